// Package syntax states the grammar of BBC BASIC once, and reads tokenised text
// by it without running anything.
//
// The table of keywords (statements.go and functions.go) gives each keyword its
// dialects, operands, result, effects and cost. A [Reader] follows that table to
// make a small tree of one statement or expression, for the compiler and the
// checker, and [Cost] prices a statement from it. The walker alone reads bytes
// for itself, as the ROM does.
package syntax

import "github.com/beebasic/beebasic/tokenizer"

// A Token is a keyword, a character, or one of the codes below.
type Token = tokenizer.Token

// The operators that are written with more than one character.
const (
	LessOrEqual = iota + 1
	NotEqual
	GreaterOrEqual
	ShiftLeft         // <<
	ShiftRight        // >>
	ShiftRightLogical // >>>
)

// The words that have no token, and are stored as letters.
const (
	EXIT = iota + 0x10
	PRIVATE
	BY
)

// The functions that are written as another's token and one more byte.
const (
	TOP      = tokenizer.TO<<8 | 'P'
	HexSTRS  = tokenizer.STRS<<8 | '~'
	FileGETS = tokenizer.GETS<<8 | '#'
	TIMES    = tokenizer.TIME<<8 | '$'
	REPORTS  = tokenizer.REPORT<<8 | '$'
	SUMLEN   = tokenizer.FunctionPrefix<<8 | tokenizer.LEN
)

// A Form is the kind of a Node.
type Form byte

// The forms.
const (
	Constant    Form = iota // Text is as written; Token is '&', '%' or 0 for decimal
	Quoted                  // Text is what follows the opening quote, with the closing one
	Line                    // a tokenised line number: see Node.LineNumber
	Variable                // Text is the name, with any % or $
	Element                 // Text is the name and "("; the parts are the subscripts
	Array                   // a whole array; Text is the name and "("
	Indirection             // Token is ?, !, $ or |; of two parts, the first ends at the operator
	Sign                    // Token is + or -
	Brackets                // around the one part
	Operation               // Token is the operator, which is '.' for a matrix product
	Function                // Token is in the table; the parts are the arguments
	Call                    // Token is FN or PROC; Text is that token and the name
	Mark                    // punctuation, or a keyword within a statement, in Token
)

// A Node is an expression, a part of one, or a mark between two.
type Node struct {
	Form     Form
	Want     Type // what the statement or function needs here
	Assigned bool // the statement gives this variable a value
	Token    Token
	From, To int    // offsets in the text, without the spaces around
	Text     []byte // shares the memory of the text
	Parts    []*Node
}

// LineNumber returns the number in a node of the form Line.
func (n *Node) LineNumber() uint16 { return tokenizer.DecodeLineNumber([3]byte(n.Text)) }

// IsMark reports whether n is the given mark.
func (n *Node) IsMark(token Token) bool { return n.Form == Mark && n.Token == token }

// Walk calls visit for n and then for all that is inside it.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, part := range n.Parts {
		part.Walk(visit)
	}
}

// A Statement is a keyword and what follows it.
type Statement struct {
	// Keyword is 0 if the statement is empty, and LET for any assignment, whose
	// second item is the mark '=' or else the operator of +=, -= and the like.
	Keyword Token
	// Items are the operands and marks, in the order of the keyword's pattern.
	Items []*Node

	From int // the offset of the first byte that is not a space
	Body int // past the keyword's token; the same as From for PROC, or if there is none
	End  int // of the colon, ELSE or carriage return, unless Open
	// Open says that another statement starts at End, with no colon before it, as
	// after REPEAT, THEN or the condition of an IF.
	Open bool
}

// Operands returns the items that are not marks.
func (s *Statement) Operands() []*Node { return operands(s.Items) }

// Has reports whether a mark is among the items.
func (s *Statement) Has(mark Token) bool {
	for _, item := range s.Items {
		if item.IsMark(mark) {
			return true
		}
	}
	return false
}

func operands(items []*Node) []*Node {
	list := make([]*Node, 0, len(items))
	for _, item := range items {
		if item.Form != Mark {
			list = append(list, item)
		}
	}
	return list
}

// A Parameter is a variable in the brackets of a DEF.
type Parameter struct {
	*Node
	Return bool
}

// An Error says where text stops following the grammar.
type Error struct {
	At      int    // the offset
	Message string // much as BASIC II would put it
}

func (e *Error) Error() string { return e.Message }

// A Type is what is known of a value without running the program.
type Type byte

// The types.
const (
	Unknown Type = iota
	Number       // an integer or a real
	Integer
	Real
	String
)

// Fits reports whether a value of type t may be one that is wanted.
func (t Type) Fits(want Type) bool {
	return t == Unknown || want == Unknown || (t == String) == (want == String)
}

// Type returns the type of the value, or of the elements if n is an array.
func (n *Node) Type() Type {
	switch n.Form {
	case Constant, Line:
		return Number
	case Quoted:
		return String
	case Variable:
		return typeOf(n.Text[len(n.Text)-1])
	case Element, Array:
		return typeOf(n.Text[len(n.Text)-2])
	case Indirection:
		return typeOf(byte(n.Token))
	case Brackets, Sign:
		return n.Parts[0].Type()
	case Function:
		if n.Token == tokenizer.SUM {
			return n.Parts[0].Type()
		}
		return Functions.Find(V, n.Token).Result
	case Operation:
		if n.Token != '+' {
			return Number
		}
		// The right part is the shallower, and tells as much as the left.
		if t := n.Parts[1].Type(); t == String {
			return String
		} else if t != Unknown {
			return Number
		}
	}
	return Unknown
}

// typeOf returns the type that a name's last character or an indirection gives.
func typeOf(ch byte) Type {
	switch ch {
	case '$':
		return String
	case '%', '?', '!':
		return Integer
	}
	return Real
}
