package manual_test

import (
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/internal/manual"
)

func TestExamplesPrintWhatTheySay(t *testing.T) {
	for _, e := range manual.Samples() {
		var out strings.Builder
		config := basic.Config{Version: map[string]int{"BASIC IV": 4, "BASIC V": 5}[e.Section], Stdout: &out, MaxSteps: 1e6}
		err := basic.Run(t.Context(), e.Program, config)
		if got := strings.TrimRight(out.String(), " \n"); err != nil || got != e.Output {
			t.Errorf("%s in %s prints %q, want %q; %v", e.Name, e.Section, got, e.Output, err)
		}
		if problems, err := basic.Check([]byte(e.Program), config); err != nil || len(problems) > 0 {
			t.Errorf("%s in %s has the problems %v; %v", e.Name, e.Section, problems, err)
		}
	}
}
