package main

import (
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTableComparesWithTheFasterPeer(t *testing.T) {
	got := table([]string{"us", "a", "b"}, []row{{"one", []float64{1, 2, 3}}, {"two", []float64{0.5, 9, 4}}})
	want := `| program | us | a | b | times as fast as the faster peer |
|---|--:|--:|--:|--:|
| one | 1.000 | 2.000 | 3.000 | 2.00 |
| two | 0.500 | 9.000 | 4.000 | 8.00 |
| geometric mean | | | | **4.00** |
`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestMissingCommandIsNotTimed(t *testing.T) {
	err := run(io.Discard, "../../../testdata/bench/fib.bas", 1, []string{"peer=./no-such-peer"})
	if err == nil || !strings.Contains(err.Error(), "no-such-peer") {
		t.Errorf("got the error %v, want one that names the command", err)
	}
}
