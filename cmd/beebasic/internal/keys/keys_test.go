package keys

import (
	"image"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func typed(codes ...rune) (keys []Key) {
	for _, code := range codes {
		keys = append(keys, Typed(code))
	}
	return keys
}

func TestDecode(t *testing.T) {
	for input, want := range map[string][]Key{
		"a£\xE9\b":                       typed('a', '£', 'é', Backspace),
		"\r\n\n\r":                       typed(Return, Return, Return),
		"\x1B":                           typed(Escape),
		"\x1B\x1B[A\x1BOD\x1B[3~":        typed(Escape, Up, Left, Delete),
		"\x1BOLD":                        typed(Escape, 'O', 'L', 'D'),
		"\x1BOP\x1B[20~\x1B[21~\x1B[24~": typed(F0+1, F9, F0, Break),
		"\x1B[1\x03":                     typed(Interrupt),
		"\x1B[1;6C":                      {{Code: Right, Base: Right, Shift: true, Control: true}},
		"\x1B[200~\t\x1B[201~\t":         {{Code: ' ', Base: ' ', Pasted: true}, Typed('\t')},
		"\x1B[59;2;58u":                  {{Code: ':', Base: ';', Shift: true}},
		"\x1B[99;5u":                     {{Code: Interrupt, Base: 'c', Control: true}},
		"\x1B[57441;1:3u":                {{Code: ShiftKey, Base: ShiftKey, Released: true}},
		"\x1B[1089::99;5u":               {{Code: Interrupt, Base: 'c', Control: true}},
		"\x1B[1103::122;1;1103u":         {{Code: 'я', Base: 'z'}},
		"\x1B[106::99;5u":                {{Code: '\n', Base: 'j', Control: true}},
		"\x1B[93;5u\x1B[92;5u":           {{Code: 0x1D, Base: ']', Control: true}, {Code: 0x1C, Base: '\\', Control: true}},
		"\x1B[57417u\x1B[57420u\x1B[57414u\x1B[57400;129;49u": typed(Left, Down, Return, '1'),
		"\x1B[[A\x1B[[E":                   typed(F0+1, F0+5),
		"\x1B\x7F":                         {{Code: Backspace, Base: Backspace, Control: true}},
		"\x1Bx":                            nil,
		"\x1B[57358u\x1B[2~\x1B[5~\x1B[6~": typed(CapsLockKey, CapsLockKey, ControlKey, ShiftKey),
		"\x1B[57359u\x1B[99999999999u\x00": nil,
	} {
		for _, size := range []int{len(input), 1} {
			var d Decoder
			var got []Key
			for chunk := range slices.Chunk([]byte(input), size) {
				got = append(got, d.Decode(chunk)...)
			}
			if diff := cmp.Diff(want, append(got, d.Flush()...)); diff != "" {
				t.Errorf("%q in pieces of %d (-want +got):\n%s", input, size, diff)
			}
		}
	}
}

func TestAnswers(t *testing.T) {
	for input, want := range map[string]Features{
		"\x1B_Gi=31;OK\x1B\\\x1B[?0u\x1B[6;20;9t\x1B[?62;22c": {Kitty: true, Releases: true, Cell: image.Pt(9, 20)},
		"\x1B_Gi=31;ENOTSUPPORTED\x1B\\\x1B[?64;4c":           {Sixel: true},
		"\x1B[?2;0;1000;900S\x1B[?64;4c":                      {Sixel: true, MaxSixel: image.Pt(1000, 900)},
		"\x1B[?2;3;0S\x1B[?4;6c":                              {},
	} {
		var got []Features
		d := Decoder{Answered: func(f Features) { got = append(got, f) }}
		if keys := d.Decode([]byte(input)); keys != nil || len(got) != 1 || got[0] != want {
			t.Errorf("%q gave the keys %v and %+v, want %+v", input, keys, got, want)
		}
	}
}

func TestInkey(t *testing.T) {
	for code, want := range map[rune]int{
		' ': -99, 'z': -98, 'X': -67, '*': -73, '?': -105, 'q': -17, '0': -40, '"': -50, '£': -41, Return: -74,
		Left: -26, Right: -122, Up: -58, Down: -42, End: -106, Delete: -90, Escape: -113,
		F0: -33, F0 + 4: -21, F0 + 7: -23, F9: -120, ShiftKey: -1, CapsLockKey: -65, Home: 0, 0: 0,
	} {
		if got := Typed(code).Inkey(); got != want {
			t.Errorf("the key %#x is INKEY(%d), want %d", code, got, want)
		}
	}
}

func TestLetterWithNoCode(t *testing.T) {
	for char, want := range map[rune]byte{'ł': '?', 'я': '?', 'é': 0xE9, '’': '\''} {
		if got, _ := Typed(char).BBC(); got != want {
			t.Errorf("%q is the code %d, want %d", char, got, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("a\x1B[1;5:3A\x1B_Gi=1;OK\x1B\\\x1BO\xC3\x1B[?;c"))
	f.Fuzz(func(t *testing.T, data []byte) {
		var d Decoder
		for _, key := range append(d.Decode(data), d.Flush()...) {
			if key.BBC(); key.Inkey() < -128 {
				t.Errorf("%+v is off the keyboard", key)
			}
		}
		if d.Waiting() {
			t.Error("bytes are left after Flush")
		}
	})
}
