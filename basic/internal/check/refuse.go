package check

import (
	"github.com/beebasic/beebasic/tokenizer"
)

func (p *program) foreign(s *step) string {
	if s.fault == nil && s.Keyword != '*' || p.usesExtension(s) {
		return ""
	}
	return foreign(newStatement(p.listed(p.Bytes[s.From:s.End])))
}

// findForeign names the first thing that cannot be run. That is a refusal if the
// program must come to it, and otherwise a warning, for it may test first.
func (p *program) findForeign(c *Choice, fixed bool) {
	certain, warnedOfMode := p.certain(), false
	for i := range p.steps {
		s := &p.steps[i]
		if !s.reached {
			continue
		}
		switch message := p.foreign(s); {
		case message != "" && certain[i] && !fixed && s.Keyword != '*':
			c.Refusal = &Problem{Place: p.place(s.From), Message: message}
			return
		case message != "":
			c.warn("line %d: %s", p.number(s), message)
			return
		case s.Keyword == tokenizer.MODE && s.fault == nil && !warnedOfMode:
			// From 128 up, a MODE asks for the Master's shadow screen.
			if mode, ok := constant(s.Items[0]); ok && mode&0x7F > 7 {
				c.warn("line %d: MODE %d needs %s or Windows, and is MODE %d here", p.number(s), mode, riscOS, mode%8)
				warnedOfMode = true
			}
		}
	}
}

// certain marks the steps that run one after another from the start, as far as the
// first that gives a choice.
func (p *program) certain() []bool {
	return spread(len(p.steps), []int{0}, func(i int) []int {
		if s := &p.steps[i]; len(s.next) == 1 && s.fault == nil {
			return s.next
		}
		return nil
	})
}
