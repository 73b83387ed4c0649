package report

import (
	"fmt"
	"strings"
	"time"

	"github.com/beebasic/beebasic/basic"
)

const maxProfiled = 20

// Profile returns a table of the first of lines, which are sorted slowest first.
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
	}
	if rest := len(lines) - maxProfiled; rest > 0 {
		table = append(table, fmt.Sprintf("and %d more", rest))
	}
	return join(table)
}
