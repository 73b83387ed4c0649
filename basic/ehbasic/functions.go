package ehbasic

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// digits returns a function that writes a number with some bits to each digit.
func digits(bits int) func(*basic.Call) (basic.Value, error) {
	return func(c *basic.Call) (basic.Value, error) {
		n, err := whole(c)
		width := 0
		if err == nil && c.Accept(",") {
			width, err = between(c, 0, wholeBits/bits)
		}
		text := strings.ToUpper(strconv.FormatInt(int64(n&maxWhole), 1<<bits))
		if width > 0 {
			text = (strings.Repeat("0", width) + text)[len(text):]
		}
		return basic.String(text), err
	}
}

// changeCase returns a function that moves letters from one alphabet to another.
// Unlike strings.ToUpper it leaves the codes above 127 alone.
func changeCase(from, to rune) func(string) string {
	change := func(r rune) rune {
		if r >= from && r < from+26 {
			return r - from + to
		}
		return r
	}
	return func(text string) string { return strings.Map(change, text) }
}

// extreme returns MAX for a direction of +1, and MIN for -1.
func extreme(direction int) func(basic.Value, ...basic.Value) (basic.Value, error) {
	return func(first basic.Value, rest ...basic.Value) (basic.Value, error) {
		values := append([]basic.Value{first}, rest...)
		if slices.ContainsFunc(values, isString) {
			return basic.Value{}, typeMismatch()
		}
		return slices.MaxFunc(values, func(a, b basic.Value) int {
			return direction * cmp.Compare(a.Float(), b.Float())
		}), nil
	}
}
