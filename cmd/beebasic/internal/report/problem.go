package report

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// Problem returns the one line that describes what a check has found.
func (r Run) Problem(p basic.Problem) string {
	line, column := r.Locate(p)
	message := strings.Join(append([]string{p.Message}, r.Advice(p.Hint)...), "; ")
	return join([]string{fmt.Sprintf("%s:%d:%d: %s", r.File, line, column, message)})
}

// Locate returns a problem's line and column in the file. A tokenised file has
// only its BASIC line numbers, and columns as LIST shows them after the number.
func (r Run) Locate(p basic.Problem) (line, column int) {
	line, column = p.FileLine, p.FileColumn
	if line == 0 {
		line = max(p.Line, 0)
	}
	if column == 0 {
		column = max(p.Column, 1)
	}
	return line, column
}
