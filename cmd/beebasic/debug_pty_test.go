//go:build unix

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/creack/pty"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/debugger"
)

// TestSessionsInTheManual types the page's sessions at a terminal, which must show
// what the page does.
func TestSessionsInTheManual(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir(), size: pty.Winsize{Rows: 60, Cols: 80}}
	var shown strings.Builder
	blocks := regexp.MustCompile("(?ms)^```(console|session)\n(.*?)^```$").FindAllStringSubmatch(contentsOf(t, "../../docs/debugging.md"), -1)
	for _, block := range blocks {
		for _, file := range regexp.MustCompile(`(?ms)^\$ cat (\S+)\n(.*?)^\$ `).FindAllStringSubmatch(block[2], -1) {
			check(t, os.WriteFile(filepath.Join(home.home, file[1]), []byte(file[2]), 0o666))
		}
		if block[1] == "session" {
			shown.WriteString(block[2])
		}
	}
	sessions := 0
	for _, step := range regexp.MustCompile(`(?m)^\$ `).Split(shown.String(), -1) {
		if command, screen, _ := strings.Cut(step, "\n"); strings.HasPrefix(command, "beebasic") {
			home.start(t, strings.Fields(command)[1:]...).follow(screen)
			sessions++
		}
	}
	same(t, "sessions", sessions, 3)
}

// follow types what comes after each prompt of a transcript, once all before it shows.
func (u *user) follow(transcript string) {
	u.t.Helper()
	for _, at := range regexp.MustCompile(`(?m)^(>|\(debug\) )(.*)\n`).FindAllStringSubmatchIndex(transcript, -1) {
		u.seeLast(strings.TrimSpace(transcript[:at[3]]))
		u.press(transcript[at[4]:at[5]] + "\r")
	}
	u.see(strings.TrimSpace(transcript))
}

// command types a line at the debugger, and waits for its answer.
func (u *user) command(keys, lines string) {
	u.t.Helper()
	u.press(keys)
	u.seeLast(lines + "\n" + strings.TrimSpace(debugger.Label))
}

func TestDebuggerInATerminal(t *testing.T) {
	t.Parallel()
	u := start(t, "--debug", "-e", "10 INPUT n", "-e", `20 PRINT "busy"`, "-e", "30 IF n GOTO 30", "-e", "40 PRINT FNf(n)", "-e", "50 DEF FNf(x)=1/x")
	u.seeLast("line 10: INPUT n\n(debug)")
	u.press("cont\t\r")
	u.seeLast("?")
	u.press("7\r")
	u.seeLast("busy")
	u.press(ctrlC)
	u.seeLast("(debug)")
	u.see("line 30: IF n GOTO 30")
	u.command("p n\r", "7")
	u.command("set n=0\r", "set n=0")
	u.command("c\r", "where x = 0")
	u.see("Division by zero, in FNf(x = 0)")
	u.command(up+up+up+"+2\r", "p n+2\n2")
	u.press(ctrlD)
	u.exits(statusFailed)
}

func TestContinueInTheREPL(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t, "-i", "-e", `10 PROCwait(3):PRINT "over":END`, "-e", `20 DEF PROCwait(n):STOP:PRINT "waiting":REPEAT UNTIL n=0:ENDPROC`)
	u.reply("PRINT ;n\r", "3")
	u.press("CONT\r")
	u.seeLast("waiting")
	u.press(escape)
	u.see("Escape at line 20")
	u.seeLast(">")
	u.reply("*WHERE\r", "in PROCwait(n = 3), called at line 10")
	u.reply("n=0\r", ">n=0")
	u.reply("CONT\r", "over")
	u.press(ctrlD)
	u.exits(0)
}
