package main

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func TestDefaultScript(t *testing.T) {
	var output strings.Builder
	err := simulate(t.Context(), defaultScript, &output)
	if want := "0:00 15 C\n6:00 19 C\n12:00 24 C\n18:00 21 C\n9 switches, 13.5 kWh\n"; err != nil || output.String() != want {
		t.Errorf("printed %q, with the error %v; want %q", &output, err, want)
	}
}

func TestBadScripts(t *testing.T) {
	for script, want := range map[string]string{
		"10 END": "at 0:00: No such FN/PROC",
		"10 DEF PROChour(h):PROCvent(10*h):ENDPROC": "at 11:00: the vent cannot be 110% open at line 10",
	} {
		if err := simulate(t.Context(), []byte(script), io.Discard); err == nil || err.Error() != want {
			t.Errorf("%s: got %v, want %s", script, err, want)
		}
	}
	if err := simulate(t.Context(), []byte("REPEAT UNTIL FALSE"), io.Discard); !errors.Is(err, basic.ErrStepLimit) {
		t.Errorf("an endless script gave %v", err)
	}
}
