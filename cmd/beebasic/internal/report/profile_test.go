package report_test

import (
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

func TestProfileRemarksOnlyOnLinesOftenWalked(t *testing.T) {
	got := report.Profile([]basic.LineTime{
		{Statements: 1000, Walked: 970, WhyWalked: "often"},
		{Statements: 1000, Walked: 2, WhyWalked: "seldom"},
	})
	if !strings.Contains(got, "970  not compiled: often") || strings.Contains(got, "seldom") {
		t.Errorf("the table is:\n%s", got)
	}
}
