package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A row has a program's time under each command.
type row struct {
	program string
	seconds []float64
}

// speedUp compares the first command with the fastest of the others.
func (r row) speedUp() float64 { return slices.Min(r.seconds[1:]) / r.seconds[0] }

func table(names []string, rows []row) string {
	hasPeers := len(names) > 1
	if hasPeers {
		names = append(slices.Clone(names), "times as fast as the faster peer")
	}
	var text strings.Builder
	fmt.Fprintf(&text, "| program | %s |\n|---|%s\n", strings.Join(names, " | "), strings.Repeat("--:|", len(names)))
	logSum := 0.0
	for _, r := range rows {
		fmt.Fprintf(&text, "| %s |", r.program)
		for _, s := range r.seconds {
			fmt.Fprintf(&text, " %.3f |", s)
		}
		if hasPeers {
			fmt.Fprintf(&text, " %.2f |", r.speedUp())
			logSum += math.Log(r.speedUp())
		}
		text.WriteByte('\n')
	}
	if hasPeers {
		fmt.Fprintf(&text, "| geometric mean |%s **%.2f** |\n", strings.Repeat(" |", len(names)-1), math.Exp(logSum/float64(len(rows))))
	}
	return text.String()
}
