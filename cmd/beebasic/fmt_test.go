package main

import (
	"strings"
	"testing"
)

func TestFmtCommand(t *testing.T) {
	const untidy, tidy = "REM é\nWHILE RND\nP.1\n\nENDW.\n", "REM é\nWHILE RND\n  PRINT1\n\nENDWHILE\n"
	inFolder(t, map[string]string{"a.bas": untidy, "b.bas": tidy, "bad.bas": "P.\nP.→\n"})
	same(t, "printed", succeed(t, "fmt", "a.bas"), tidy)
	same(t, "piped", obey(strings.NewReader(untidy), "fmt"), outcome{stdout: tidy})
	same(t, "checked", obey(nil, "fmt", "--check", "a.bas", "b.bas"), outcome{1, "a.bas\n", ""})
	same(t, "the file so far", contentsOf(t, "a.bas"), untidy)

	refuse(t, 1, []string{"fmt", "-w", "bad.bas", "a.bas"}, "bad.bas:2", "no BBC code")
	same(t, "a file that cannot be read", contentsOf(t, "bad.bas"), "P.\nP.→\n")
	same(t, "the file after it", contentsOf(t, "a.bas"), tidy)
	same(t, "checked again", succeed(t, "fmt", "--check", "a.bas", "b.bas"), "")

	refuse(t, 2, []string{"fmt", "-w"}, "needs a FILE")
	refuse(t, 2, []string{"fmt", "-w", "--check", "a.bas"}, "cannot go with")
}

func TestFmtKeepsTheMeaning(t *testing.T) {
	inFolder(t, map[string]string{"top.bas": "REP.\nP.TOP\nU.1\n", "two.bas": "W.40\nA%+=1\n"})
	got := obey(nil, "fmt", "top.bas")
	if got.stdout != "REPEAT\nPRINTTOP\nUNTIL1\n" || !strings.Contains(got.stderr, "not indented, for line 20") {
		t.Errorf("got %+v", got)
	}
	same(t, "forced", succeed(t, "fmt", "--force", "top.bas"), "REPEAT\n  PRINTTOP\nUNTIL1\n")
	same(t, "in the version that is named", succeed(t, "fmt", "--basic", "2", "two.bas"), "WIDTH40\nA%+=1\n")
}
