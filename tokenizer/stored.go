package tokenizer

import "bytes"

// Stored returns what goes into the program when a numbered line is typed.
// Text is the tokenised line after its number, with no carriage return, and may
// be changed. BASIC IV and V drop the spaces at its end, and BASIC V gives an
// ELSE at its start the token BlockELSE.
func (v Version) Stored(text []byte) []byte {
	return v.markElse(v.trimEnd(text))
}

// trimEnd keeps one space of a line that has nothing else.
func (v Version) trimEnd(text []byte) []byte {
	if v != BASIC4 && v != BASIC5 || len(text) == 0 {
		return text
	}
	return text[:1+len(bytes.TrimRight(text[1:], " "))]
}

func (v Version) markElse(text []byte) []byte {
	if i := span(text, isSpace); v == BASIC5 && at(text, i) == ELSE {
		text[i] = BlockELSE
	}
	return text
}

// storeDraft is Stored for a line of a listing, whose escapes stay as they are.
func (v Version) storeDraft(d draft, state State) ([]byte, error) {
	d.text = v.trimEnd(d.text)
	text, err := v.tokeniseDraft(d, state)
	if at(d.text, span(d.text, isSpace)) == literalCode {
		return text, err
	}
	return v.markElse(text), err
}

// unstore prepares the pieces of a stored line for spell, which knows only the
// tokeniser, so that storeDraft will give the same line back.
func (v Version) unstore(text []byte, pieces []piece) {
	if len(v.trimEnd(text)) < len(text) {
		pieces[len(pieces)-1].form = escaped
	}
	if i := span(text, isSpace); v == BASIC5 {
		switch at(text, i) {
		case ELSE:
			pieces[i].form = escaped
		case BlockELSE:
			pieces[i].stored = []byte{ELSE}
		}
	}
}

// cutCommand splits a typed line, which must not be empty, after its first
// token. It gives a command as BASIC II's token, and no other keyword as one.
func (v Version) cutCommand(text []byte) (token Token, operand []byte) {
	token, n := v.TokenAt(text)
	if v == BASIC5 && (token > 0xFF || AUTO <= token && token <= SAVE) {
		if i := find(rows2, v.Spelling(token)); i >= 0 {
			return rows2[i].token, text[n:]
		}
		return StatementPrefix << 8, text[n:]
	}
	return token, text[n:]
}
