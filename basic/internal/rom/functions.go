package rom

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A function's entry is just past the point where it has read its argument.
func functionEntries() []Entry {
	of := func(t interp.Type, summary string) func(byte, dialect.Address) Entry {
		return func(token byte, a dialect.Address) Entry {
			return Entry{tokenizer.BASIC2.Name(token), a, summary, func(c *call) { c.result(c.Function(token, c.Accumulator(t))) }}
		}
	}
	ofInteger, ofReal, ofString := of(interp.Integer, "of IntA"), of(interp.Real, "of FPA"), of(interp.String, "of StrA")
	ofNumber := func(token byte, a dialect.Address) Entry {
		return Entry{tokenizer.BASIC2.Name(token), a, "of the number whose type the flags give", func(c *call) {
			c.result(c.Function(token, c.flagged()))
		}}
	}
	const noArgument = "no argument"
	plain := func(token byte, a dialect.Address) Entry {
		return Entry{tokenizer.BASIC2.Name(token), a, noArgument, func(c *call) { c.result(c.Keyword(token)) }}
	}
	return []Entry{
		ofNumber(tokenizer.ABS, at(0xAD6D, 0xAD90)),
		ofInteger(tokenizer.ADVAL, at(0xAB36, 0xAB59)),
		ofString(tokenizer.ASC, at(0xACA3, 0xACC9)),
		ofReal(tokenizer.ASN, at(0xA8DD, 0xA8CF)),
		ofReal(tokenizer.ATN, at(0xA90A, 0xA90A)),
		ofInteger(tokenizer.CHRS, at(0xB3C0, 0xB3F1)),
		ofReal(tokenizer.COS, at(0xA990, 0xA98C)),
		plain(tokenizer.COUNT, at(0xAEF7, 0xAF26)),
		ofReal(tokenizer.DEG, at(0xABC5, 0xABEA)),
		plain(tokenizer.ERL, at(0xAF9F, 0xAFCE)),
		plain(tokenizer.ERR, at(0xAFA6, 0xAFD5)),
		{"EVAL", at(0xABEE, 0xAC17), "of StrA", func(c *call) { c.typedResult(c.Function(tokenizer.EVAL, interp.Value{})) }},
		ofReal(tokenizer.EXP, at(0xAA94, 0xAAB7)),
		plain(tokenizer.FALSE, at(0xAECA, 0xAEF9)),
		plain(tokenizer.GET, at(0xAFB9, 0xAFE8)),
		plain(tokenizer.GETS, at(0xAFBF, 0xAFEE)),
		plain(tokenizer.HIMEM, at(0xAF03, 0xAF32)),
		ofNumber(tokenizer.INT, at(0xAC7B, 0xACA1)),
		ofString(tokenizer.LEN, at(0xAED6, 0xAF05)),
		ofReal(tokenizer.LN, at(0xA801, 0xA807)),
		plain(tokenizer.LOMEM, at(0xAEFC, 0xAF2B)),
		ofInteger(tokenizer.NOT, at(0xACD4, 0xACFA)),
		plain(tokenizer.PAGE, at(0xAEC0, 0xAEEF)),
		plain(tokenizer.PI, at(0xABCB, 0xABF0)),
		plain(tokenizer.POS, at(0xAB6D, 0xAB92)),
		ofReal(tokenizer.RAD, at(0xABB4, 0xABD9)),
		{"RND", at(0xAF51, 0xAF80), noArgument, func(c *call) { c.integer(c.Random()) }},
		ofInteger(tokenizer.RND, at(0xAF12, 0xAF41)),
		ofNumber(tokenizer.SGN, at(0xAB8D, 0xABB2)),
		ofReal(tokenizer.SIN, at(0xA99B, 0xA997)),
		ofReal(tokenizer.SQR, at(0xA7B7, 0xA7B7)),
		ofReal(tokenizer.TAN, at(0xA6C1, 0xA6CC)),
		plain(tokenizer.TIME, at(0xAEB4, 0xAEE3)),
		{"TOP", at(0xAEE6, 0xAF15), noArgument, func(c *call) { c.integer(int32(c.Word(heap.TOP))) }},
		{"TOP", at(0xAEE4, 0xAF13), "the same, and PTRB moves on by one", func(c *call) {
			c.Bytes[heap.OffsetB]++
			c.integer(int32(c.Word(heap.TOP)))
		}},
		plain(tokenizer.TRUE, at(0xACC4, 0xACEA)),
		ofInteger(tokenizer.USR, at(0xABD5, 0xABFE)),
		plain(tokenizer.VPOS, at(0xAB76, 0xAB9B)),
	}
}
