package interp

import (
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// Cost is syntax.Cost for BASIC II.
func Cost(text []byte) int64 { return syntax.Cost(tokenizer.BASIC2, text) }

// SkipsLine is syntax.SkipsLine.
func SkipsLine(ch byte) bool { return syntax.SkipsLine(ch) }
