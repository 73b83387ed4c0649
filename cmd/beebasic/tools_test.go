package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

const tokenisedLoop = "\r\x00\x0A\x0B\xE3I=1\xB82\x20\r\x00\x14\x06\xF1I\r\x00\x1E\x05\xED\r\xFF"

func TestListAndTokenise(t *testing.T) {
	inFolder(t, map[string]string{"LOOP": tokenisedLoop + "\xA9\x00", "lower.bas": "print", "open.bas": "a=OPENIN a$"})
	check(t, os.WriteFile("loop.bas", []byte(succeed(t, "list", "LOOP")), 0o666))
	succeed(t, "tokenise", "-o", "AGAIN", "loop.bas")
	same(t, "round trip", contentsOf(t, "AGAIN"), contentsOf(t, "LOOP"))

	indented := succeed(t, "--indent", "list", "LOOP")
	if !regexp.MustCompile(`10 ?FORI.*\n +20 {2,}PRINTI\n +30 ?NEXT`).MatchString(indented) {
		t.Errorf("not indented:\n%s", indented)
	}
	same(t, "lower case", succeed(t, "tokenize", "lower.bas", "--lowercase", "-o", "-"), "\r\x00\x0A\x05\xF1\r\xFF")
	same(t, "BASIC I", succeed(t, "--basic", "1", "tokenise", "open.bas", "-o", "-"), "\r\x00\x0A\x0Aa=\xAD a$\r\xFF")

	refuse(t, 1, []string{"tokenise", "-o", "AGAIN", "absent"}, "absent: ")
	same(t, "output after a failure", contentsOf(t, "AGAIN"), contentsOf(t, "LOOP"))
}

func TestDisassemblyAssemblesAgain(t *testing.T) {
	code := make([]byte, 0x300)
	rand.NewChaCha8([32]byte{}).Read(code)
	for _, origin := range []string{"0900", "1900", "3000", "7000", "8000"} {
		for _, layout := range []string{"--dense", "--dense=false"} {
			inFolder(t, map[string]string{"CODE": string(code), "CODE.inf": "$.CODE FFFF" + origin + " 0"})
			got := obey(nil, "disassemble", "CODE", layout)
			same(t, "with --origin", obey(strings.NewReader(string(code)), "disassemble", "-", layout, "--origin", "&"+origin), got)
			_, advice, _ := strings.Cut(got.stderr, "run it with")
			succeed(t, append(strings.Fields(advice), "-e", got.stdout, "-e", "*SAVE AGAIN "+origin+" +300")...)
			if contentsOf(t, "AGAIN") != string(code) {
				t.Errorf("at &%s with %s, the code differs", origin, layout)
			}
		}
	}
	refuse(t, 0, []string{"disassemble", "CODE", "--origin", "0xFC00"}, "cannot be assembled again")
	refuse(t, 1, []string{"disassemble", "CODE", "--origin", "0xFF00"}, "run past &FFFF")
}

func TestMakeAndBootADisc(t *testing.T) {
	inFolder(t, map[string]string{
		"!BOOT": "CHAIN \"menu\"\r", "menu.bas": `PRINT "Welcome"`,
		"code.bin": "\x60", "code.bin.inf": "M.CODE FF0900 FF0901 L", "too-long-a-name": "x",
	})
	succeed(t, "disc", "create", "d.ssd", "--title", "DEMO", "--boot", "exec", "--tracks", "40", "!BOOT", "menu.bas")
	succeed(t, "disc", "add", "d.ssd", "code.bin", "code.bin.inf")
	succeed(t, "disc", "add", "d.ssd", "too-long-a-name", "--name", "DATA", "--load", "&3000", "--exec", "&3003")
	same(t, "catalogue", succeed(t, "disc", "list", "d.ssd"), `Drive 0: "DEMO", boot option 3 (exec), 400 sectors, 100864 bytes free
Name        Load     Exec      Bytes
$.DATA      00003000 00003003      1
M.CODE    L FFFF0900 FFFF0901      1
$.menu      FFFF1900 FFFF8023     17
$.!BOOT     00000000 00000000     13
`)
	same(t, "boot", succeed(t, "d.ssd"), "Welcome\n")

	before := contentsOf(t, "d.ssd")
	refuse(t, 1, []string{"disc", "create", "d.ssd"}, "d.ssd exists already; --force")
	refuse(t, 1, []string{"disc", "add", "d.ssd", "menu.bas"}, "$.menu is on the disc already; --force")
	refuse(t, 1, []string{"disc", "add", "d.ssd", "--force", "menu.bas", "too-long-a-name"}, "--name gives another")
	refuse(t, 1, []string{"disc", "add", "d.ssd", "--force", "menu.bas", "./menu.bas"}, "would both be $.menu")
	refuse(t, 1, []string{"disc", "add", "d.ssd", "--force", "code.bin"}, "locked")
	refuse(t, 1, []string{"disc", "add", "d.ssd", "--drive", "2", "menu.bas"}, "drive 2")
	refuse(t, 2, []string{"disc", "create", "d.ssd", "--force", "--title", "THIRTEEN LONG"}, "--title")
	succeed(t, "--disc", "d.ssd", "-e", "*DELETE DATA")
	same(t, "image after refusals and a run", contentsOf(t, "d.ssd") == before, true)

	succeed(t, "--disc", "d.ssd", "--write-disc", "-e", "*DELETE DATA")
	refuse(t, 1, []string{"--disc", "d.ssd", "-e", "*DELETE DATA"}, "Not found")
	succeed(t, "disc", "create", "d.ssd", "--force", "--title", "BLANK")
	if shown := succeed(t, "d.ssd"); !strings.Contains(shown, "BLANK") {
		t.Errorf("a disc with no boot option shows:\n%s", shown)
	}
}

func TestExtract(t *testing.T) {
	inFolder(t, map[string]string{"out/MENU": "mine"})
	image, err := disc.New(disc.DSD, 80)
	check(t, err)
	front, _ := image.Side(0)
	back, _ := image.Side(1)
	for _, name := range []string{"MENU", "W.POEM", "A/B", "AAAAAAA", "M.inf", "M"} {
		check(t, front.Write(disc.Entry{Name: name, Load: 0x900}, []byte(name)))
	}
	check(t, back.Write(disc.Entry{Name: "MENU"}, []byte("back")))
	hostile := strings.Replace(string(image.Bytes()), "AAAAAAA", "../../x", 1)
	check(t, os.WriteFile("d.dsd", []byte(hostile), 0o666))

	refuse(t, 1, []string{"disc", "extract", "d.dsd", "-o", "out"}, "MENU exists already; --force")
	refuse(t, 1, []string{"disc", "extract", "d.dsd", "NONE"}, "there is no file NONE")
	written, _ := filepath.Glob("out/*")
	same(t, "files after a refusal", len(written), 1)
	same(t, "the file that was there", contentsOf(t, "out/MENU"), "mine")

	succeed(t, "disc", "extract", "d.dsd", "-o", "out", "--force")
	for name, want := range map[string]string{
		"MENU": "MENU", "W.POEM": "W.POEM", "A%2FB": "A/B", "$.%2E%2E%2F%2E%2E%2Fx": "AAAAAAA", "M%2Einf": "M.inf",
		"M.inf": "$.M 00000900 00000000 00000001\n", "drive2.files/MENU": "back",
	} {
		same(t, name, contentsOf(t, "out/"+name), want)
	}

	succeed(t, "disc", "extract", "d.dsd", "menu", "--drive", "2")
	same(t, "one file of drive 2", contentsOf(t, "MENU"), "back")
	succeed(t, "disc", "create", "e.ssd", "out/A%2FB")
	same(t, "name and address put back", strings.Contains(succeed(t, "disc", "list", "e.ssd"), "$.A/B       00000900"), true)
}

func TestExtractFromADamagedDisc(t *testing.T) {
	inFolder(t, map[string]string{"FIRST": "whole", "SECOND": strings.Repeat("x", 1000)})
	succeed(t, "disc", "create", "d.ssd", "FIRST", "SECOND")
	check(t, os.Truncate("d.ssd", 4*256))
	refuse(t, 1, []string{"disc", "extract", "d.ssd", "--dir", "out"}, "SECOND")
	same(t, "the whole file", contentsOf(t, "out/FIRST"), "whole")
}
