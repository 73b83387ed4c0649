package tokenizer

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"
)

// TestTokeniseAsTheROMs replays lines that were given to the original ROMs.
func TestTokeniseAsTheROMs(t *testing.T) {
	data, err := os.ReadFile("testdata/recorded.txt")
	if err != nil {
		t.Fatal(err)
	}
	for row := range strings.Lines(string(data)) {
		if row[0] == '#' {
			continue
		}
		var rom int
		var state State
		var text, want string
		if _, err := fmt.Sscanf(row, "%d %d %q %x", &rom, &state, &text, &want); err != nil {
			t.Fatalf("%s: %v", row, err)
		}
		v := map[int]Version{1: BASIC1, 2: BASIC2, 4: BASIC4, 5: BASIC5}[rom]
		if got := v.Stored(v.Tokenise(nil, []byte(text), state)); string(got) != want {
			t.Errorf("BASIC %d, state %d, %q: got %X, want %X", rom, state, text, got, want)
		}
	}
}

func TestTokeniseStopsAtCarriageReturn(t *testing.T) {
	got := BASIC2.Tokenise([]byte("PI"), []byte("PI\rPI"), MidStatement)
	if want := "PI\xAF\rPI"; string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

const typicalLine = `FOR I%=1 TO 10:PRINT TAB(I%);LEFT$(name$,I%);SIN(angle*2.5):NEXT:GOTO 100`

func TestTokeniseDoesNotAllocate(t *testing.T) {
	dst, text := make([]byte, 0, 256), []byte(typicalLine)
	if n := testing.AllocsPerRun(10, func() { BASIC2.Tokenise(dst, text, LineNumbers) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestEveryKeywordIsFoundAndNamed(t *testing.T) {
	for v, count := range map[Version]int{BASIC2: 126, BASIC1: 124, BASIC4: 128, BASIC5: 161} {
		rows := v.Keywords()
		if len(rows) != count {
			t.Errorf("version %d has %d keywords, want %d", v, len(rows), count)
		}
		for _, k := range rows {
			state := MidStatement
			if PTRSet <= k.Token && k.Token <= HIMEMSet {
				state = 0
			}
			want := bytes.TrimLeft([]byte{k.Prefix, k.Token}, "\x00")
			if got := v.Tokenise(nil, []byte(k.Name), state); !bytes.Equal(got, want) {
				t.Errorf("%s is stored as %X, want %X", k.Name, got, want)
			}
			token, n := v.TokenAt(want)
			if got := v.Spelling(token); n != len(want) || got != k.Name && k.Name != "COLOR" {
				t.Errorf("%X is spelt %q, want %q", want, got, k.Name)
			}
		}
	}
	if got := BASIC1.Name(OSCLI) + BASIC2.Name(LineNumber) + BASIC2.Name('A'); got != "" {
		t.Errorf("bytes that are not keywords are named %q", got)
	}
}

func TestLineNumbersRoundTrip(t *testing.T) {
	for n := range uint16(BASIC5.MaxLine() + 1) {
		b := BASIC5.EncodeLine(n)
		if got := DecodeLineNumber(b); got != n || (b[0]|b[1]|b[2])&0x80 != 0 || b[0]&b[1]&b[2]&0x40 == 0 {
			t.Fatalf("%d is coded as %X and read as %d", n, b, got)
		}
	}
}

func TestCharactersRoundTrip(t *testing.T) {
	for code := range 256 {
		r := ToRune(byte(code))
		if b, ok := FromRune(r); !ok || int(b) != code {
			t.Errorf("%d is shown as %q and read as %d, %v", code, r, b, ok)
		}
	}
}

func BenchmarkTokenise(b *testing.B) {
	dst, text := make([]byte, 0, 256), []byte(typicalLine)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		BASIC2.Tokenise(dst, text, LineNumbers)
	}
}
