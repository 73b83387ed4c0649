package main

import (
	"strings"
	"testing"
)

func TestWarningsChangeNothingElse(t *testing.T) {
	inFolder(t, map[string]string{"p.bas": "10 PRINT \"Wał\"\n20 REM →\n", "jump.bas": "10 GOTO X\n"})
	for _, c := range []struct {
		args                   []string
		stdin, output, warning string
	}{
		{[]string{"p.bas"}, "", "WaB\n", "line 1 of the file: the BBC Micro has no 'ł'"},
		{[]string{"-e", `PRINT "Wał":REM →`}, "", "WaB\n", "warning: the BBC Micro has no 'ł'"},
		{[]string{"list", "--no-numbers", "p.bas"}, "", "PRINT \"WaB\"\nREM ?\n", `have become "?"`},
		{[]string{"list", "--no-numbers", "jump.bas"}, "", "   10 GOTO X\n", "keeps its number"},
		{[]string{"-e", `INPUT "" A$:INPUT "" B$:PRINT A$;B$`}, "Łódź\nƁ\n", "?ód??\n", "no BBC code"},
		{[]string{"-e", `MODE 7:PRINT "café":PRINT "thé"`}, "", "cafi\nthi\n", "'é' was printed after MODE"},
		{[]string{"-e", `MODE 1:PRINT "café"`}, "", "caf▒\n", "'é' was printed after MODE"},
		{[]string{"-e", `MODE 1:VDU 23,233,1;1;1;1;:PRINT "café"`}, "", "caf▒\n", ""},
		{[]string{"-e", `PRINT "café":MODE 7`}, "", "café\n", ""},
		{nil, "PRINT;ASC\"Ɓ\"\n", "129\n", ""},
	} {
		got := obey(strings.NewReader(c.stdin), c.args...)
		if got.status != 0 || got.stdout != c.output || (got.stderr == "") != (c.warning == "") ||
			c.warning != "" && strings.Count(got.stderr, c.warning) != 1 {
			t.Errorf("%q gave %+v, want %q and the warning %q", c.args, got, c.output, c.warning)
		}
		same(t, "with --quiet", obey(strings.NewReader(c.stdin), append(c.args, "--quiet")...), outcome{0, c.output, ""})
	}
}

func TestLinkAsAnArgument(t *testing.T) {
	const link = "https://bbcmic.ro/#%7B%22v%22%3A1%2C%22program%22%3A%22P.%3B6%2A7%22%7D"
	same(t, "run", succeed(t, link), "42\n")
	same(t, "list", succeed(t, "list", link), "   10PRINT;6*7\n")
	refuse(t, statusFailed, []string{"https://bbcmic.ro/?t=8bqGe"}, "nothing is fetched")
}

func TestRunCarriesOnWithItsOwnKeys(t *testing.T) {
	same(t, "output", succeed(t, "-e", "*KEY 0 PRINT;7|M", "-e", "*FX 138,0,128"), "7\n")
}
