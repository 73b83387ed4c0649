package generate

import (
	"bytes"
	"regexp"
	"strings"
	"testing"
)

func TestProgramsRepeatAndCanBeTyped(t *testing.T) {
	for _, options := range []Options{{}, {Version: 1}, {Tiers: true}, {Version: 5}, {Version: 5, Tiers: true}} {
		for seed := range uint64(100) {
			keys := Program(seed, options)
			if !bytes.Equal(keys, Program(seed, options)) || bytes.Equal(keys, Program(seed+1, options)) {
				t.Fatalf("%+v: the seed %d does not decide the program", options, seed)
			}
			for line := range strings.SplitSeq(string(keys), "\r") {
				if len(line) > 238 || strings.ContainsAny(line, "{|}\n"+labelMark+hereMark) {
					t.Fatalf("%+v, seed %d: cannot type %q", options, seed, line)
				}
			}
		}
	}
}

func TestEveryRuleIsUsed(t *testing.T) {
	used := map[string]bool{"before": true, "program": true, "after": true, "fragile": true}
	reference := regexp.MustCompile(`\{(\w+)[ }]`)
	for _, choices := range grammar() {
		for _, c := range choices {
			for _, lines := range [][]string{c.text, c.definition, c.answers} {
				for _, match := range reference.FindAllStringSubmatch(strings.Join(lines, ""), -1) {
					used[match[1]] = true
				}
			}
		}
	}
	for name := range grammar() {
		if !used[name] {
			t.Errorf("nothing refers to the rule %s", name)
		}
	}
}
