package tokenizer

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"
)

func FuzzTokenise(f *testing.F) {
	f.Add([]byte(typicalLine), byte(LineNumbers))
	f.Add([]byte(`fori=1to2:p."a:E.X&DEF*\`), byte(0))
	f.Fuzz(func(t *testing.T, text []byte, flags byte) {
		v, state := Version(flags>>2&3), State(flags&3)
		capitals := bytes.Clone(text)
		(&Capitaliser{Version: v}).Capitalise(capitals)
		if !bytes.EqualFold(capitals, text) {
			t.Fatalf("%q is capitalised as %q", text, capitals)
		}
		if stored := v.Tokenise(nil, text, state); len(stored) <= maxLineText {
			checkRoundTrip(t, v, oneLine(stored))
		}
	})
}

// checkRead requires a file to be refused in due form, or to be a program that
// survives listing.
func checkRead(t *testing.T, data []byte, options ReadOptions) *Program {
	p, err := BASIC2.Read(data, options)
	if err != nil {
		if _, ok := errors.AsType[*Error](err); !ok {
			t.Fatalf("error of type %T", err)
		}
		return nil
	}
	checkRoundTrip(t, BASIC2, slices.Concat(p.Bytes, p.Tail))
	return p
}

func FuzzReadListing(f *testing.F) {
	files, err := os.ReadDir("testdata/listings")
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range files {
		if !file.IsDir() {
			f.Add(sample(f, file.Name()), false)
		}
	}
	f.Add([]byte("new\nauto 5,0\nifa=b•thenp.“Ɓ”\n\x1B#keep-order\n#tail 00\nrun"), true)
	f.Fuzz(func(t *testing.T, data []byte, lowercase bool) {
		checkRead(t, data, ReadOptions{Lowercase: lowercase})
	})
}

func FuzzReadTokenised(f *testing.F) {
	for _, name := range []string{"tokenised", "tokenised-with-tail", "refused/cut-short"} {
		f.Add(sample(f, name))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !IsTokenised(data) {
			return
		}
		p := checkRead(t, data, ReadOptions{})
		if p != nil && !bytes.Equal(slices.Concat(p.Bytes, p.Tail), data) {
			t.Fatalf("%q is read as %q and %q", data, p.Bytes, p.Tail)
		}
		if _, err := BASIC2.List(data, ListOptions{Indent: true}); (err == nil) != (p != nil) {
			t.Fatalf("Read and List disagree about %q: %v", data, err)
		}
	})
}
