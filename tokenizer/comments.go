package tokenizer

import "bytes"

// A commentFinder follows a listing, one tokenised item at a time, to tell its
// comments from the text that has a meaning.
type commentFinder struct {
	assembler bool // between "[" and "]", which may be lines apart
	remark    bool // in an assembler comment, which a colon ends
}

// isComment reports whether an item is in a comment. The tokeniser was in state before it.
func (f *commentFinder) isComment(item []byte, state State) bool {
	switch c := item[0]; {
	case c == ':':
		f.remark = false
	case f.remark:
	case c == '\\' || c == ';' && f.assembler: // the assembler skips whatever follows an instruction
		f.remark = true
	case (c == '[' || c == ']') && state&MidStatement == 0:
		f.assembler = c == '['
	case c == ']':
		f.assembler = false
	default:
		return c == REM || c == '*' && bytes.HasPrefix(bytes.TrimLeft(item, "* "), []byte("|"))
	}
	return f.remark
}
