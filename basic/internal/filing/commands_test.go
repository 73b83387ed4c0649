package filing

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

// replay obeys the ">*" lines of a transcript and returns what the screen would show.
// In a transcript, the byte at each address is the low byte of seven times that address.
func replay(t *testing.T, s *System, transcript string) string {
	var screen strings.Builder
	answer := regexp.MustCompile(`(?m)[?:] ([YN])$`)
	for _, part := range strings.Split("\n"+transcript, "\n>*")[1:] {
		command, shown, _ := strings.Cut(part, "\n")
		keys := ""
		for _, match := range answer.FindAllStringSubmatch(shown, -1) {
			keys += match[1]
		}
		var (
			name, out                 string
			start, length, exec, load uint32
			option                    byte
			err                       error
		)
		if n, _ := fmt.Sscanf(command, "SAVE %s %X+%X %X %X", &name, &start, &length, &exec, &load); n == 5 {
			data := make([]byte, length)
			for i := range data {
				data[i] = byte((int(start) + i) * 7)
			}
			err = s.Save(name, load, exec, data)
		} else if n, _ := fmt.Sscanf(command, "OPT 4,%d", &option); n == 1 {
			err = s.SetBootOption(option)
		} else {
			out, err = try(t, s, command+"\r"+keys)
		}
		screen.WriteString(">*" + command + "\n" + out)
		if e, ok := errors.AsType[*Error](err); ok {
			screen.WriteString("\n" + e.Message + "\n")
		}
	}
	return screen.String()
}

// The transcript was recorded from the DFS 1.20 ROM with a blank 40-track disc.
func TestCommandsMatchDFS(t *testing.T) {
	transcript, err := os.ReadFile("testdata/dfs.txt")
	check(t, err)
	got := replay(t, New(Image(blankDisc(t, disc.SSD, 40), "")), string(transcript))
	equal(t, got, string(transcript))
}

// The transcript was recorded from the same ROM with two blank 40-track discs.
func TestUtilitiesMatchDFS(t *testing.T) {
	transcript, err := os.ReadFile("testdata/utilities.txt")
	check(t, err)
	blank := Image(blankDisc(t, disc.SSD, 40), "")
	equal(t, replay(t, New(Pair(blank, blank)), string(transcript)), string(transcript))
}

func TestCommandsOnEveryVolume(t *testing.T) {
	onEveryVolume(t, func(t *testing.T, s *System) {
		check(t, s.Save("Code", 0xFFFF0900, 0x903, []byte("abc")))
		save(t, s, "W.TEXT", "one\rtwo")
		star(t, s, "RENAME code B.Prog")
		star(t, s, "ACCESS B.* L")
		star(t, s, "TITLE Mine")
		_, catalogue, _ := strings.Cut(star(t, s, "."), "\n\n")
		equal(t, catalogue, "\n  B.Prog     L        W.TEXT       \n")
		equal(t, star(t, s, "i. b.prog")[:34], "B.Prog     L  FF0900 000903 000003")
		equal(t, star(t, s, "LIST W.TEXT"), "0001 one\n0002 two\n")
		for _, line := range []string{"DELETE B.PROG", "RENAME B.PROG X"} {
			_, err := try(t, s, line)
			fails(t, err, 195, "Locked")
		}
		_, err := try(t, s, "RENAME W.TEXT b.prog")
		fails(t, err, 196, "Exists")
		star(t, s, "DIR B")
		star(t, s, "ACCESS PROG")
		equal(t, load(t, s, "PROG"), "abc")
		star(t, s, "DELETE PROG")
		_, err = try(t, s, "INFO *")
		fails(t, err, 214, "Not found")
	})
}

func TestCommandsRefuseOpenFiles(t *testing.T) {
	s := New(new(Memory))
	open(t, s, "OUT", OpenOut)
	for _, line := range []string{"DELETE OUT", "RENAME OUT X", "ACCESS * L", "TYPE OUT", "DUMP OUT"} {
		_, err := try(t, s, line)
		fails(t, err, 194, "Open")
	}
}

func TestOtherCommandsAreLeftAlone(t *testing.T) {
	for _, line := range []string{"", "INFOZ", "DELETED X", "GAME", "G.GAME", "CATALOGUE", "/CAT", "£"} {
		if found, err := New(nil).Command(line, new(console)); found || err != nil {
			t.Errorf("Command(%q) = %v, %v", line, found, err)
		}
	}
}

func TestHostNamesInCommands(t *testing.T) {
	s := New(Folder(makeFolder(t, files{
		"a-rather-long-name.bas": "one\ntwo\n", "b.bas": "", "data.txt": "", "zed": "", "zed.inf": "ZED 1 2 L",
		".hidden": "", "sub/x": "", "日本": "",
	}), ""))
	_, catalogue, _ := strings.Cut(star(t, s, "CAT"), "\n\n")
	equal(t, catalogue, "    a-rather-long-name.bas    \n    data.txt            zed      L \n    ??         \n\n  b.bas        \n")
	equal(t, star(t, s, "INFO *.BAS"), "$.a-rather-long-name.bas     000000 000000 000008 000\nb.bas         000000 000000 000000 000\n")
	equal(t, star(t, s, "TYPE a-rather-long-name.bas"), "one\ntwo\n\n")
}

type failingWriter struct {
	console
	writes int
}

func (w *failingWriter) Write([]byte) (int, error) {
	w.writes++
	return 0, io.ErrClosedPipe
}

func TestOutputStopsAtTheWritersError(t *testing.T) {
	s := New(new(Memory))
	save(t, s, "BIG", strings.Repeat("x", 10000)+"\rmore\r")
	for _, line := range []string{"CAT", "INFO *", "TYPE BIG", "LIST BIG", "DUMP BIG"} {
		var w failingWriter
		if _, err := s.Command(line, &w); err != io.ErrClosedPipe || w.writes != 1 {
			t.Errorf("*%s: %v after %d writes", line, err, w.writes)
		}
	}
}
