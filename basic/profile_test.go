package basic_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic"
)

const profiled = `10 FOR I%=1 TO 500
20 REM once a pass
30 x=FNhalf(I%):IF I% AND 1 THEN GOSUB 70 ELSE PRINT;
40 WIDTH 0
50 NEXT:END
60 DEF FNhalf(n)=n/2
70 ?&2A=0:RETURN`

func profileOf(t *testing.T, config basic.Config) []basic.LineTime {
	config.Profile = true
	r := newRig(t, config, profiled)
	r.wantRun("")
	return r.Profile()
}

func TestProfileSaysWhatWasNotCompiled(t *testing.T) {
	reasons := map[int]string{40: "a keyword", 70: "the system's memory"}
	for _, line := range profileOf(t, basic.Config{}) {
		want, walked := reasons[line.Line]
		if walked != (line.Walked > 100) || !strings.Contains(line.WhyWalked, want) {
			t.Errorf("line %d was walked %d times, because %q", line.Line, line.Walked, line.WhyWalked)
		}
	}
}

func TestProfileIsTheSameOnEitherTier(t *testing.T) {
	compiled := profileOf(t, basic.Config{})
	for i := range compiled {
		compiled[i].Walked, compiled[i].WhyWalked = 0, ""
	}
	if diff := cmp.Diff(profileOf(t, basic.Config{WalkerOnly: true}), compiled); diff != "" {
		t.Errorf("-walker +compiled:\n%s", diff)
	}
}
