// Compare types generated programs at beebasic and at a reference machine, and
// prints those on which the two differ.
//
//	go run ./basic/internal/cmd/compare [flags] COMMAND [ARGUMENT...]
//
// The command is a model B just switched on, with PAGE at &1900 and an empty
// disc. It reads key codes from its standard input, writes each byte that reaches
// OSWRCH to its standard output, and exits with status 0 when the keys run out.
// Any other status means that it crashed or hung. With no command, the programs
// are only printed.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/beebasic/beebasic/basic/internal/generate"
)

func main() {
	var c campaign
	flag.Uint64Var(&c.first, "from", 0, "the first `seed`")
	flag.Uint64Var(&c.count, "count", 1000, "how many programs to compare")
	flag.IntVar(&c.version, "basic", 2, "the `version` of BASIC, which the command must also have")
	flag.BoolVar(&c.walkerOnly, "walker", false, "turn the compiler off")
	flag.BoolVar(&c.shrink, "shrink", true, "cut each program that differs down to what matters")
	flag.Parse()
	c.command = flag.Args()

	switch differing, err := c.run(os.Stdout); {
	case err != nil:
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(2)
	case differing > 0:
		os.Exit(1)
	}
}

// A campaign compares the programs of a range of seeds.
type campaign struct {
	machines
	first, count uint64
	shrink       bool
}

// run reports on w, and returns how many programs differ.
func (c *campaign) run(w io.Writer) (differing int, err error) {
	var counts [verdicts]int
	for seed := c.first; seed < c.first+c.count; seed++ {
		keys := generate.Program(seed, generate.Options{Version: c.version})
		if len(c.command) == 0 {
			printKeys(w, keys)
			continue
		}
		result, err := c.compare(keys)
		if err != nil {
			return 0, fmt.Errorf("seed %d: %w", seed, err)
		}
		if counts[result.verdict]++; result.verdict != same {
			fmt.Fprintf(w, "seed %d: %s\n", seed, result.verdict)
		}
		if result.verdict == different || result.verdict == crashed {
			c.explain(w, keys, result)
		}
	}
	for v, n := range counts {
		if n > 0 {
			fmt.Fprintf(w, "%d %s\n", n, verdict(v))
		}
	}
	return counts[different], nil
}

func (c *campaign) explain(w io.Writer, keys []byte, result comparison) {
	if c.shrink && result.verdict == different { // waiting for a hang at each try is too slow
		keys = generate.Shrink(keys, func(fewer []byte) bool {
			r, err := c.compare(fewer)
			if err != nil || r.verdict != result.verdict || r.symptom() != result.symptom() {
				return false
			}
			result = r
			return true
		})
		printKeys(w, keys)
	}
	reference, ours := result.excerpts()
	fmt.Fprintf(w, "reference: %q\nbeebasic:  %q\n\n", reference, ours)
}

func printKeys(w io.Writer, keys []byte) {
	fmt.Fprintf(w, "%s", bytes.ReplaceAll(keys, []byte("\r"), []byte("\n")))
}
