package basic_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/internal/generate"
)

func ExampleFormat() {
	tidy, _ := basic.Format([]byte("F.i=1 TO 3\nP.i\nN.\n"), basic.Config{}, basic.FormatOptions{})
	os.Stdout.Write(tidy)
	// Output:
	// FORi=1 TO 3
	//   PRINTi
	// NEXT
}

var (
	numberedLine = regexp.MustCompile(`(?m)^[0-9]+`)
	longWord     = regexp.MustCompile(`[A-Z]{4,}`)
)

// untidyListing returns the lines of a generated program, with spaces and
// abbreviations at random. Some of those fall in strings, or change the meaning.
func untidyListing(seed uint64, version int) []byte {
	random := rand.New(rand.NewPCG(seed, 0))
	var listing []byte
	for line := range bytes.FieldsFuncSeq(generate.Program(seed, generate.Options{Version: version}), func(r rune) bool { return r == '\r' || r == '\n' }) {
		number := numberedLine.Find(line)
		if number == nil {
			continue
		}
		text := longWord.ReplaceAllFunc(line[len(number):], func(word []byte) []byte {
			if random.IntN(20) > 0 {
				return word
			}
			return fmt.Appendf(nil, "%s.", word[:len(word)-1])
		})
		listing = fmt.Appendf(listing, "%s%*s%s\n", number, random.IntN(4), "", text)
	}
	return listing
}

func TestFormatKeepsWhatProgramsDo(t *testing.T) {
	seeds, changed := uint64(150), uint64(0)
	if testing.Short() {
		seeds = 15
	}
	for seed := range seeds {
		version := []int{2, 4, 5}[seed%3]
		config := basic.Config{Version: version}
		source := untidyListing(seed, version)
		once, err := basic.Format(source, config, basic.FormatOptions{})
		if _, unreadable := basic.Check(source, config); unreadable != nil {
			continue
		} else if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if twice, _ := basic.Format(once, config, basic.FormatOptions{}); !bytes.Equal(once, twice) {
			t.Errorf("seed %d: a second run changes\n%s\nto\n%s", seed, once, twice)
		}
		if before, after := behaviour(t, source, config), behaviour(t, once, config); before != after {
			t.Errorf("seed %d:\n%s\nprints %q, but\n%s\nprints %q", seed, source, before, once, after)
		}
		if bytes.Contains(once, []byte("0     ")) && !bytes.Equal(once, source) {
			changed++
		}
	}
	if changed < seeds/20 {
		t.Errorf("only %d of %d programs were deeply indented", changed, seeds)
	}
}

// behaviour returns what a program prints, and how it ends.
func behaviour(t *testing.T, source []byte, config basic.Config) string {
	var out strings.Builder
	config.Stdout, config.MaxSteps = &out, 20_000
	if e, ok := errors.AsType[*basic.Error](basic.Run(t.Context(), string(source), config)); ok {
		fmt.Fprint(&out, e.Message, e.Line)
	}
	return out.String()
}
