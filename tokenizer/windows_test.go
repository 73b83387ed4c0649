package tokenizer

import (
	"strings"
	"testing"
)

// windowsFile stores lines with no numbers, as BBC BASIC for Windows does.
func windowsFile(lines ...string) (file []byte) {
	for _, line := range lines {
		file = append(append(append(file, byte(headerSize+len(line)), 0, 0), line...), '\r')
	}
	return append(file, z80End...)
}

func TestWindowsTokens(t *testing.T) {
	file := windowsFile("\xC7 \xC6(a())", "\xE7x\x8C", "\x10\xC7", "\x8B", "\x0Ea:\xF1\"\xC7\":\xF4\xC7", "\xCD", "\xCE")
	p, err := BASIC5.Read(file, ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "   10WHILE SUM(a())\n   20IFx•THEN\n   30EXIT•WHILE\n   40ELSE\n   50PRIVATE a:PRINT\"Ç\":REMÇ\n   60ENDIF\n   70ENDWHILE\n"
	if got, err := BASIC5.List(p.Bytes, ListOptions{}); got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := BASIC2.Read(file, ReadOptions{}); err == nil || !strings.Contains(err.Error(), "only BASIC V") {
		t.Errorf("BASIC II gives %v", err)
	}
}

func TestZ80ProgramIsNotTakenForWindows(t *testing.T) {
	if _, err := BASIC2.Read(windowsFile("\t\xF1\"\x01\"", "\xF4\xCE", "*\x02"), ReadOptions{}); err != nil {
		t.Error(err)
	}
}
