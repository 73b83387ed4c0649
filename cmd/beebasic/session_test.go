//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func pasted(text string) string { return "\x1B[200~" + text + "\x1B[201~" }

func (s setup) write(t *testing.T, name, data string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(s.home, name), []byte(data), 0o666))
}

func TestWordKeys(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.reply("PRINT;1 oops\x1B\x7F+2\r", ">PRINT;1 +2\n3")
}

func TestAutoHasEditing(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.press("AU.100,5\rRINT 1\x1B[HP\r*FX 0\r")
	u.seeLast("  100 PRINT 1\n  105 *FX 0\n  110")
	u.reply(escape, "Escape")
	u.reply("LIST\r", "  100PRINT 1\n  105*FX 0")
	u.reply("AUTO 1,0\r", "Silly")
}

func TestPastedPrograms(t *testing.T) {
	t.Parallel()
	const loop = "FOR I=1 TO 2\n  PRINT;I*7\nNEXT\n"
	u := setup{}.repl(t)
	u.reply(pasted("A=4\nFOR I=1 TO 2:A=A*I:NEXT\nPRINT;A\n"), ">PRINT;A\n8")
	u.reply(pasted(loop+"RUN\n"), ">RUN\n7\n14")
	u.reply(pasted("https://bbcmic.ro/#%7B%22v%22%3A1%2C%22program%22%3A%22P.%3B6%2A7%22%7D"), "to LIST or RUN.")
	u.see("The unsaved program is kept")
	u.reply("RUN\r", "42")
	u.reply(strings.ReplaceAll(loop, "\n", "\r"), "to LIST or RUN.")
	u.reply("LIST 30\r", "   30NEXT")
	u.reply(pasted("INPUT A\n21\nPRINT;A*2\n"), ">PRINT;A*2\n42")
	u.reply(pasted("INPUT A\nPRINT;A*2\n"), "to LIST or RUN.")
	u.reply(pasted("IF A THEN\nPRINT 1\nELSE\nPRINT 2\nENDIF\nRUN\n"), "start with --basic 5 to run it")
}

func TestUnsavedProgramIsKept(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir()}
	u := home.repl(t)
	u.reply("10 PRINT \"mine\"\r", "\"mine\"")
	u.process.Process.Signal(syscall.SIGHUP)
	u.exits(129)
	u.see("The unsaved program is kept")

	u = home.repl(t)
	u.reply("OLD\rRUN\r", "mine")
	u.press("SAVE \"P\"\r" + ctrlD)
	if u.exits(0); u.sent("is kept") {
		t.Error("a copy was kept of a program that had been saved")
	}
}

func TestBreak(t *testing.T) {
	t.Parallel()
	const f12 = "\x1B[24~"
	u := setup{}.repl(t)
	u.press("10 *FX 200,1\r20 PRINT \"ready\":REPEAT UNTIL FALSE\rRUN\r")
	u.seeLast("ready")
	u.press(f12)
	u.see("BBC Computer\n")
	u.reply("OLD\rLIST 10\r*KEY 10 PRINT;6*7|M\r", "   10 *FX 200,1\n>*KEY 10 PRINT;6*7|M")
	u.reply("half"+f12, ">PRINT;6*7\n42")
	u.press("\x1B[24;5~")
	u.see("BBC Computer 32K")
	u.press(ctrlD)
	u.exits(0)
	u.see("The unsaved program is kept")
}

func TestKeysWithControlCodes(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.reply("*KEY 1 oops|UPRINT;1|MPRINT;2|M\r", "|M")
	u.reply("\x1BOP", ">PRINT;1\n1\n>PRINT;2\n2")
	u.reply("*KEY 2 |FPRINT;3|M\rOSCLI \"FX 138,0,130\":VDU 21\r", "PRINT;3\n3")
}

func TestPromptHonoursRDCHV(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	// The routine makes a star of each x.
	u.reply("P%=&900:[OPT 2:JSR !&210 AND &FFFF:PHP:CMP #120:BNE P%+4:LDA #42:PLP:RTS:]:?&210=0:?&211=9\r", "&211=9")
	u.reply("PRINT;6x7\r", ">PRINT;6*7\n42")
}

func TestBootedDiscHasCapsLockAndTheOriginalSpeed(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir()}
	home.write(t, "!BOOT", "TIME=0:FOR I=1 TO 300:NEXT:PRINT \"slow \";TIME>10\r")
	image := filepath.Join(home.home, "d.ssd")
	succeed(t, "disc", "create", "--boot", "exec", image, filepath.Join(home.home, "!BOOT"))
	u := home.start(t, image)
	u.seeLast("slow -1\n>")
	u.reply("print;1\r", ">PRINT;1\n1")
	u = home.repl(t, "--caps-lock=false", image)
	u.reply("REM a\r", ">REM a")
}

func TestWarningWaitsForThePicture(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", `MODE 7:PRINT "café":a=INKEY(10):PRINT "ready";:a=GET`)
	if u.see("ready"); u.sent("warning") {
		t.Error("the warning was written over the picture")
	}
	u.press(" ")
	u.exits(0)
	u.see("ready\nbeebasic: warning: 'é'")
}

func TestSixelKeepsToTheLimit(t *testing.T) {
	t.Parallel()
	s := setup{answer: "\x1B[6;20;10t\x1B[?2;0;1000;1000S\x1B[?62;4c"}
	s.size.Rows, s.size.Cols = 70, 200
	s.start(t, "-e", "MODE 1:DRAW 1279,0:a=GET").receive(`q"1;1;960;780`)
}

func TestSignalsEndARunWhoseTerminalIsStuck(t *testing.T) {
	t.Parallel()
	home := setup{home: t.TempDir()}
	u := home.start(t, "-e", `BPUT#OPENOUT "OUT",65`, "-e", "ON ERROR REM", "-e", `REPEAT PRINT "flood":UNTIL FALSE`)
	u.see("flood")
	u.lock.Lock() // so that nothing reads the terminal
	for range 2 {
		time.Sleep(300 * time.Millisecond)
		u.process.Process.Signal(syscall.SIGINT)
	}
	select {
	case <-u.exited:
		same(t, "status", u.process.ProcessState.ExitCode(), 130)
		same(t, "the open file", contentsOf(t, filepath.Join(home.home, "OUT")), "A")
	case <-time.After(patience):
		t.Error("the process is still there")
	}
	u.lock.Unlock()
}

func TestOldPipeWire(t *testing.T) {
	t.Parallel()
	s, sound := withPlayers(t)
	aplay := filepath.Join(s.home, "aplay")
	script := strings.Replace(contentsOf(t, aplay), "\n", "\ncase $* in *--raw*) exit 1; esac\n", 1)
	check(t, os.Remove(aplay))
	writeScript(t, filepath.Join(s.home, "pw-cat"), script)
	s.start(t, "-e", "SOUND 1,-15,53,2").exits(0)
	if len(contentsOf(t, sound)) == 0 {
		t.Error("nothing was played")
	}
}

func TestStandInsForShiftControlAndCapsLock(t *testing.T) {
	t.Parallel()
	u := start(t, "--speed", "original", "-e", `FOR I=1 TO 3:READ K:PRINT "hold ";K:REPEAT UNTIL INKEY K:NEXT`, "-e", "DATA -65,-2,-1")
	for _, key := range [][2]string{{"-65", "\x1B[2~"}, {"-2", "\x1B[5~"}, {"-1", "\x1B[6~"}} {
		u.see("hold " + key[0])
		u.press(key[1])
	}
	u.exits(0)
}

func TestHabitsOfOtherPrompts(t *testing.T) {
	t.Parallel()
	u := setup{}.repl(t)
	u.reply("6*7\r", "line 6, which 6 alone deletes; PRINT shows a sum")
	u.reply("6*FX 0\r", ">6*FX 0")
	u.reply("? 6\r", "the short form of PRINT is P.")
	u.reply("ls\r", "hint: *CAT lists the files")
	u.reply("help print\r", "Ctrl-D leaves")
	u.reply("ls =1/0\r", "Division by zero")
}

func TestLaterDialectsAtThePrompt(t *testing.T) {
	t.Parallel()
	for version, name := range map[string]string{"4": "BBC BASIC IV.", "5": "BBC BASIC V."} {
		u := setup{}.repl(t, "--basic", version)
		u.see(name)
		u.reply("20 PRINT;6\rED.20\r*7\rRUN\r", ">20 PRINT;6*7\n>RUN\n42")
	}
}
