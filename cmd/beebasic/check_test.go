package main

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestCheckCommand(t *testing.T) {
	inFolder(t, map[string]string{
		"good.bas": "n=0\nWHILE n<2\nn+=1\nENDWHILE\n",
		"bad.bas":  "#!/usr/bin/env beebasic\n\nIF RND THEN P.(1\nprint\n",
	})
	same(t, "a good program", succeed(t, "check", "good.bas"), "")
	same(t, "its JSON", succeed(t, "check", "--json", "good.bas"), "[]\n")
	same(t, "a bad one", obey(nil, "check", "good.bas", "bad.bas"), outcome{1, "bad.bas:3:17: Missing )\n" +
		"bad.bas:4:1: Mistake; keywords are written in capitals, as in PRINT; --lowercase accepts any case\n", ""})
	if got := obey(nil, "check", "--basic", "2", "good.bas"); got.status != 1 || !strings.Contains(got.stdout, "--basic 5 runs it") {
		t.Errorf("in the wrong version: %+v", got)
	}
	var findings []finding
	check(t, json.Unmarshal([]byte(obey(nil, "check", "--json", "--lowercase", "bad.bas").stdout), &findings))
	if len(findings) != 1 || findings[0].BASICLine == nil {
		t.Fatalf("got %+v", findings)
	}
	same(t, "the BASIC line", *findings[0].BASICLine, 10)
	findings[0].BASICLine = nil
	same(t, "the finding", findings[0], finding{File: "bad.bas", Line: 3, Column: 17, Version: 2, Message: "Missing )"})
	refuse(t, 1, []string{"check", "absent.bas", "good.bas"}, "absent.bas")
	refuse(t, 2, []string{"check"}, "needs a FILE")
}

func TestChoosingTheVersion(t *testing.T) {
	inFolder(t, map[string]string{
		"block.bas":  "IF 0 THEN\nPRINT \"no\"\nENDIF\nPRINT \"yes\"\n",
		"shapes.bas": "MODE 1:COLOR 1:MOVE 0,0:PLOT 101,200,200:A%=POINT(99,99):MODE 7:PRINT ;A%",
		"sys.bas":    "PRINT \"started\"\nSYS \"OS_Exit\"\n",
	})
	same(t, "a block", succeed(t, "block.bas"), "yes\n")
	same(t, "a shape in BASIC IV", strings.TrimSpace(succeed(t, "shapes.bas")), "3")
	refuse(t, 1, []string{"--basic", "2", "block.bas"}, "warning: ENDIF in line 30 belongs to BASIC V")
	same(t, "a refusal", obey(nil, "sys.bas"),
		outcome{1, "", "sys.bas:2:1: SYS needs RISC OS or BBC BASIC for Windows, and cannot be run here\n"})
}

func TestStoredProgramOfBASICV(t *testing.T) {
	const listing = "   10n=0\n   20WHILE n<2\n   30IF n THEN\n   40PRINT ;n\n   50ELSE\n   60EXIT WHILE\n   70ENDIF\n   80ENDWHILE\n40000PRINT ;n\n"
	inFolder(t, map[string]string{"p.bas": listing})
	succeed(t, "tokenise", "-o", "p,ffb", "p.bas")
	if !strings.Contains(contentsOf(t, "p,ffb"), "\xC8\x95 n<2") {
		t.Error("WHILE is not stored as BASIC V's token")
	}
	same(t, "listed", succeed(t, "list", "p,ffb"), listing)
	same(t, "run", succeed(t, "p,ffb"), "0\n")
	same(t, "indented", succeed(t, "list", "--indent", "p,ffb"), "   10 n=0\n   20 WHILE n<2\n   30   IF n THEN\n   40     PRINT ;n\n"+
		"   50   ELSE\n   60     EXIT WHILE\n   70   ENDIF\n   80 ENDWHILE\n40000 PRINT ;n\n")
}

func TestListingKeepsItsVersion(t *testing.T) {
	const line = "#!/usr/bin/env -S beebasic --basic 5\n"
	for listing, start := range map[string]string{
		"   10SYS 1\n":                        "",
		"   10IF A% SYS 1\n   20PRINT 0.05\n": line,
	} {
		inFolder(t, map[string]string{"p.bas": listing})
		succeed(t, "tokenise", "--basic", "5", "-o", "first", "p.bas")
		same(t, "listed", succeed(t, "list", "first"), start+listing)
		same(t, "listed with the flag", succeed(t, "list", "--basic", "5", "first"), listing)
		same(t, "tokenised again", obey(strings.NewReader(start+listing), "tokenise", "-o", "-", "-").stdout, contentsOf(t, "first"))
	}
	same(t, "run", strings.TrimSpace(succeed(t, "-e", line+"PRINT 0.05")), "0.05")
}
