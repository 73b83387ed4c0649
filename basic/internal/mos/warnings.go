package mos

import "fmt"

// maxWarnings bounds the memory of a program that earns a new warning in each
// turn of a loop.
const maxWarnings = 100

// warnings tell the host's user of things that no program can see.
type warnings struct {
	// OnWarning, if not nil, is given each different warning once.
	OnWarning func(message string)

	given map[string]bool
}

func (o *OS) warnOfGarbledLetter() {
	if letter := o.page.TakeGarbled(); letter != 0 {
		o.Warn("%q was printed after MODE and came out as something else: the BBC Micro has no accented letters", letter)
	}
}

// Warn gives a warning, formatted as by fmt.Sprintf, unless the machine has
// given it before. It may be called during a run or between runs.
func (o *OS) Warn(format string, args ...any) {
	if o.OnWarning == nil || len(o.given) >= maxWarnings {
		return
	}
	message := fmt.Sprintf(format, args...)
	if o.given[message] {
		return
	}
	if o.given == nil {
		o.given = map[string]bool{}
	}
	o.given[message] = true
	o.flush() // so that the warning follows the output that led to it
	o.OnWarning(message)
}
