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

func TestWindowsTokensAreRefused(t *testing.T) {
	file := windowsFile("\xC7 \xC6(a())", "\xE7x\x8C", "\x10\xC7", "\x8B", "\x0Ea:\xF1\"\xC7\":\xF4\xC7", "\xCD", "\xCE")
	for _, v := range []Version{BASIC2, BASIC5} {
		if _, err := v.Read(file, ReadOptions{}); err == nil || !strings.Contains(err.Error(), "BBC BASIC for Windows") {
			t.Errorf("version %d gives %v", v, err)
		}
	}
}

func TestZ80ProgramIsNotTakenForWindows(t *testing.T) {
	if _, err := BASIC2.Read(windowsFile("\t\xF1\"\x01\"", "\xF4\xCE", "*\x02"), ReadOptions{}); err != nil {
		t.Error(err)
	}
}
