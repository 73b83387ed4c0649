package report

import (
	"fmt"
	"strings"
	"time"

	"github.com/beebasic/beebasic/basic"
)

const maxProfiled = 20

// fewWalked statements are not worth a remark: that many may go by as a line warms up.
const fewWalked = 20

// Profile returns a table of the first of lines, which are sorted slowest first.
// Under a line that the compiler often left to the walker, it says how often, and why.
func Profile(lines []basic.LineTime) string {
	var total time.Duration
	for _, line := range lines {
		total += line.Time
	}
	table := []string{fmt.Sprintf("%6s %11s %11s  %s", "share", "seconds", "statements", "line")}
	for _, line := range lines[:min(len(lines), maxProfiled)] {
		line.Text = strings.TrimSpace(line.Text)
		text, _ := excerpt(line.Position)
		share := 100 * float64(line.Time) / float64(max(total, 1))
		table = append(table, fmt.Sprintf("%5.1f%% %11.6f %11d  %s", share, line.Time.Seconds(), line.Statements, text))
		if line.Walked >= max(fewWalked, line.Statements/20) {
			table = append(table, fmt.Sprintf("%30d  not compiled: %s", line.Walked, line.WhyWalked))
		}
	}
	if rest := len(lines) - maxProfiled; rest > 0 {
		table = append(table, fmt.Sprintf("and %d more", rest))
	}
	return join(table)
}
