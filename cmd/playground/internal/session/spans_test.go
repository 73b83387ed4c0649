package session

import (
	"fmt"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/tokenizer"
)

func TestSpansFollowTheTokeniser(t *testing.T) {
	tests := []struct {
		version    tokenizer.Version
		line, want string
	}{
		{tokenizer.BASIC2, ` 10 P."IF":G.20`, ` l{10} k{P.}s{"IF"}:k{G.}l{20}`},
		{tokenizer.BASIC2, `TOTAL=total+&FFAND1.5`, `k{TO}TAL=total+n{&FFA}ND1n{.5}`},
		{tokenizer.BASIC2, `IF a*2 THEN *CAT:END`, `k{IF} a*n{2} k{THEN} m{*CAT:END}`},
		{tokenizer.BASIC2, `DEFPROCEND:REM PRINT £`, `k{DEF}k{PROC}r{END}:k{REM}c{ PRINT £}`},
		{tokenizer.BASIC2, `TIME=TIME:DATA TO,1`, `k{TIME}=k{TIME}:k{DATA}s{ TO,1}`},
		{tokenizer.BASIC2, `[LDA #1 \ OR NOT:RTS`, `[LDA #n{1} c{\ OR NOT}:RTS`},
		{tokenizer.BASIC2, `WHILE "open`, `WHILE s{"open}`},
		{tokenizer.BASIC5, `WHILE x:COLOR 1:OTHERWISE`, `k{WHILE} x:k{COLOR} n{1}:k{OTHERWISE}`},
	}
	for _, test := range tests {
		var got strings.Builder
		for _, s := range spansOf(test.line, test.version) {
			if text := string([]rune(test.line)[s.from:s.to]); s.kind == plain {
				got.WriteString(text)
			} else {
				fmt.Fprintf(&got, "%c{%s}", "ksnclrm"[s.kind], text)
			}
		}
		if got.String() != test.want {
			t.Errorf("got  %s\nwant %s", &got, test.want)
		}
	}
}

func FuzzSpans(f *testing.F) {
	f.Add("10 P.\"😀\":GOTO 99999:\u018D\u01C8\\ \"", byte(3))
	f.Fuzz(func(t *testing.T, line string, version byte) {
		at := 0
		for _, s := range spansOf(line, tokenizer.Version(version%4)) {
			if s.from != at || s.to <= s.from || s.to > len(line) {
				t.Fatalf("span %v does not follow %d", s, at)
			}
			at = s.to
		}
	})
}
