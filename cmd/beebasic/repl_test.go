//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/creack/pty"
)

const (
	up, down, right, left = "\x1B[A", "\x1B[B", "\x1B[C", "\x1B[D"
	escape, ctrlC, ctrlD  = "\x1B", "\x03", "\x04"
)

func (s setup) repl(t *testing.T, args ...string) *user {
	t.Helper()
	u := s.start(t, args...)
	u.seeLast(">")
	return u
}

// reply types keys, and waits for the lines that they give before the next prompt.
func (u *user) reply(keys, lines string) {
	u.t.Helper()
	u.press(keys)
	u.seeLast(lines + "\n>")
}

func TestEditingAndHistory(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir()}
	u := home.repl(t)
	u.seeLast(banner("2") + "\n>")
	u.reply("RINT;6*x\x7F8\x1B[HP\x1B[F"+left+"\x1B[3~7\r", ">PRINT;6*7\n42")
	u.reply("PRINT \"café £\"\r", "café £")
	u.reply(up+up+"+1\r", ">PRINT;6*7+1\n43")
	u.reply("abandoned"+escape, ">abandoned\nEscape")
	u.press(ctrlD)
	u.exits(0)

	u = home.repl(t)
	u.reply(up+up+up+down+"\r", "café £")
	u.press("*QUIT 3\r")
	u.exits(3)
}

func TestCompletionAndEdit(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.reply("10\tpri\t FNd\r20 END\r30 DEF FNdouble=\"twice\"\rRUN\r", ">RUN\nNo such FN/PROC at line 10")
	u.press("edit 10\r")
	u.seeLast(">10 PRINT FNd")
	u.reply("\t\rRUN\r", ">10 PRINT FNdouble\n>RUN\ntwice")
	u.reply("EDIT 1\r", "No such line")
	u.reply("*he\t 4\r", "not then assigned to.")
	u.reply("exit\r", "*QUIT or Ctrl-D leaves")
	u.press("print 1\r")
	u.see("Mistake\nhint: keywords are written in capitals")
}

func TestPaste(t *testing.T) {
	t.Parallel()
	var listing strings.Builder
	for n := 1; n <= 300; n++ {
		fmt.Fprintf(&listing, "%d\tA=A+%[1]d\n", n)
	}
	listing.WriteString("400 REPEAT a=INKEY(-1):UNTIL TIME>9\n410 *FX 15\n420 INPUT B$\n430 *FX 15\n440 INPUT C\n" +
		"450 PRINT B$;A+C\nTIME=0\nRUN\n£é\n7\nPRINT \"after\"\nPRINT \"unfin")
	for name, paste := range map[string]string{
		"plain":     strings.ReplaceAll(listing.String(), "\n", "\r"),
		"CRLF":      strings.ReplaceAll(listing.String(), "\n", "\r\n"),
		"bracketed": "\x1B[200~" + listing.String() + "\x1B[201~",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := setup{}.repl(t)
			u.press(paste)
			u.seeLast("?£é\n?7\n£é45157\n>PRINT \"after\"\nafter\n>PRINT \"unfin")
		})
	}
}

func TestEscapeStopsAProgram(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	for i, key := range []string{escape, ctrlC} {
		u.press(fmt.Sprintf("10 PRINT;%d*11:REPEAT UNTIL FALSE\rRUN\r", i+1))
		u.seeLast(fmt.Sprint((i + 1) * 11))
		u.reply(key, "Escape at line 10")
	}
}

func TestSecondCtrlCKeepsTheProgram(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.press("10 ON ERROR REM\r20 IF ERR<>17 PRINT \"ready\"\r30 GOTO 30\rRUN\r")
	u.seeLast("ready")
	u.reply(ctrlC+ctrlC, "ready\nEscape")
	u.reply("LIST 30\r", "   30 GOTO 30")
}

func TestTwoCtrlCsLeaveThePrompt(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.press(ctrlC + ctrlC)
	u.exits(130)
}

func TestTimeoutAtThePrompt(t *testing.T) {
	t.Parallel()
	start(t, "--timeout", "300ms").exits(124)
}

func TestMachineSeesThePrompt(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	long := strings.Repeat("x", 70)
	u.reply("PRINT STRING$(70,\"x\");:p=POS:c=COUNT\r", "\n"+long)
	u.reply("PRINT;p;\" \";c;\" \";VPOS;CHR$?&7C00\r", "\n30 70 4>")
}

func TestKeysFromTheMachine(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir()}
	check(t, os.WriteFile(filepath.Join(home.home, "keys"), []byte("10 PRINT;5\rRUN\r"), 0o666))
	u := home.repl(t)
	u.reply("*EXEC keys\r", "RUN\n5")
	u.reply("*KEY 1 PRINT;1+1|M\r\x1BOP", ">PRINT;1+1\n2")
	u.reply("*FX 138,0,129\r", "129\n>PRINT;1+1\n2")
	u.press("AUTO\rREM new\r")
	u.seeLast("   10 REM new\n   20")
	u.reply(escape, "Escape")
}

func TestPromptReturnsBelowThePicture(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.press("MODE 4:PRINT TAB(2,1);\"label\"\r")
	u.await("a new screen", func() bool { return u.screen() == "\n  label\n>" })
	u.reply("PRINT;2+2\r", "  label\n>PRINT;2+2\n4")
}

func TestDiscBootsIntoTheREPL(t *testing.T) {
	t.Parallel()
	image, err := filepath.Abs("../../basic/disc/testdata/prices.ssd")
	check(t, err)
	u := start(t, image)
	u.see("Pie costs £3")
	u.seeLast(">")
	u.press(ctrlD)
	u.exits(0)
}

func TestNarrowTerminal(t *testing.T) {
	t.Parallel()
	u := setup{size: pty.Winsize{Rows: 24, Cols: 10}}.repl(t)
	u.reply("P.;78\x7F"+left+"\r", ">P.;7\n7")
	u.press(ctrlD)
	u.exits(0)
}
