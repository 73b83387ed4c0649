package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/debugger"
)

// TestDebuggerTranscripts gives each program in testdata/debug the commands of the
// transcript beside it.
func TestDebuggerTranscripts(t *testing.T) {
	t.Chdir("testdata/debug")
	programs, _ := filepath.Glob("*.bas")
	if len(programs) == 0 {
		t.Fatal("there are no programs")
	}
	for _, program := range programs {
		want, err := os.ReadFile(strings.TrimSuffix(program, "bas") + "txt")
		check(t, err)
		var commands, got strings.Builder
		for line := range strings.Lines(string(want)) {
			if command, ok := strings.CutPrefix(line, debugger.Label); ok {
				commands.WriteString(command)
			}
		}
		streams{strings.NewReader(commands.String()), &got, &got}.main([]string{"--debug", program})
		if diff := cmp.Diff(string(want), got.String()); diff != "" {
			t.Errorf("%s:\n%s", program, diff)
		}
	}
}

func TestDebuggerSharesStandardInput(t *testing.T) {
	got := obey(strings.NewReader("next\nfred\nprint a$\ncontinue\n"), "--debug", "-e", `INPUT "" a$:PRINT a$;1/0`)
	if got.status != statusFailed || got.stdout != "fred" || !strings.Contains(got.stderr, "print a$\n\"fred\"\n") {
		t.Errorf("got %+v", got)
	}
}

func TestContinueWithoutATerminal(t *testing.T) {
	const program = "10 x=1:STOP:PRINT ;x\n"
	for _, c := range []struct {
		name, typed string
		args        []string
		want        string
	}{
		{"after STOP", program + "RUN\nx=5\nCONT\n", nil, "\nSTOP at line 10\n5\n"},
		{"after an error in a typed line", program + "RUN\ny=1/0\nCONT\n", nil, "\nSTOP at line 10\n\nDivision by zero\n1\n"},
		{"after an edit", program + "RUN\n20 REM\nCONT\n", nil, "\nSTOP at line 10\n"},
		{"after a file", "*VARS\nCONT\n", []string{"-i", "-e", program}, "\nSTOP at line 10\n1\n"},
		{"from a breakpoint", "10 x=1\n20 PRINT ;x\n*BREAK 20\nRUN\nx=2\nCONT\n", nil, "2\n"},
		{"not in a program", "10 CONT=3:PRINT ;CONT\n20 *STEP\nRUN\n", nil, "3\n\nBad command at line 20\n"},
		{"not with raw keys", "CONT\r", []string{"--raw"}, ">CONT\n\r\n\rMistake\n\r>"},
	} {
		same(t, c.name, obey(strings.NewReader(c.typed), c.args...).stdout, c.want)
	}
}

func TestMistakesInDebugFlags(t *testing.T) {
	refuse(t, statusUsage, []string{"--debug"}, "needs a FILE")
	refuse(t, statusUsage, []string{"--debug", "--raw", "-e", "END"}, "--debug and --raw")
	refuse(t, statusUsage, []string{"--debug", "-i", "-e", "END"}, "--debug and --interactive")
	refuse(t, statusUsage, []string{"-i", "-"}, "standard input")
}

func TestTimeoutUnderTheDebuggerSaysWhere(t *testing.T) {
	got := obey(strings.NewReader("continue\n"), "--debug", "--timeout", "300ms", "-e", "10 GOTO 10")
	if got.status != statusTimeout || !strings.Contains(got.stderr, "timed out after 300ms\n-e:1: stopped at line 10") {
		t.Errorf("got %+v", got)
	}
}
