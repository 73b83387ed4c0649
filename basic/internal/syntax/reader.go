package syntax

import (
	"bytes"

	"github.com/beebasic/beebasic/tokenizer"
)

// A Reader reads tokenised text from any offset. The text may be one line, or a
// whole program, in which BASIC V can then continue a line with a backslash.
// Every error is an [*Error].
type Reader struct {
	Version tokenizer.Version
	Text    []byte
}

// read runs f on a parser, and catches its failure.
func (r Reader) read(at int, f func(*parser)) (err error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			err = failure
		default:
			panic(failure)
		}
	}()
	f(&parser{Reader: r, edition: EditionOf(r.Version), at: at, passed: at})
	return nil
}

// Expression reads an expression, and stops at whatever cannot continue it.
func (r Reader) Expression(at int) (n *Node, err error) {
	err = r.read(at, func(p *parser) { n = p.expression() })
	return n, err
}

// Variable reads a variable, an element, a whole array or an indirection.
func (r Reader) Variable(at int) (n *Node, err error) {
	err = r.read(at, func(p *parser) { n = p.reference() })
	return n, err
}

// Statement reads one statement. With an error it returns the items that came
// before the fault, and End is the next delimiter after the start.
func (r Reader) Statement(at int) (s Statement, err error) {
	if err = r.read(at, func(p *parser) { p.statement(&s) }); err != nil {
		p := parser{Reader: r, edition: EditionOf(r.Version), at: s.From}
		p.skipStatement()
		s.End = p.at
	}
	return s, err
}

// Parameters reads what follows the name in a DEF, and returns the offset of the
// first statement.
func (r Reader) Parameters(at int) (list []Parameter, body int, err error) {
	err = r.read(at, func(p *parser) {
		if p.accept('(') {
			for more := true; more; more = p.accept(',') {
				isReturn := p.edition == V && p.accept(tokenizer.RETURN)
				list = append(list, Parameter{p.reference(), isReturn})
			}
			p.expect(')')
		}
		body = p.at
	})
	return list, body, err
}

// RoutineName returns the FN or PROC token at an offset and the name after it, or
// nil if they are not there.
func (r Reader) RoutineName(at int) []byte {
	if at >= len(r.Text) || r.Text[at] != tokenizer.FN && r.Text[at] != tokenizer.PROC {
		return nil
	}
	if end := skipWhile(r.Text, at+1, isRoutineChar); end > at+1 {
		return r.Text[at:end:end]
	}
	return nil
}

func (p *parser) statement(s *Statement) {
	token, size := p.token()
	s.From, s.Body, s.End = p.at, p.at, p.at
	if p.atEnd() {
		return
	}
	if p.edition == V {
		token, size = p.keyword5(token, size)
	}
	k := Statements.Find(p.edition, token)
	switch {
	case k == nil || size == 1 && token < ' ':
		k = Statements.Find(p.edition, tokenizer.LET)
	case token != tokenizer.PROC:
		p.pass(size)
	}
	s.Keyword, s.Body = k.Token, p.at
	p.follow(k.pattern(), &s.Items)
	if !p.open && !p.atEnd() {
		p.unexpected()
	}
	s.End, s.Open = p.at, p.open
}

// keyword5 finds the statements of BASIC V that do not start with their own token.
func (p *parser) keyword5(token Token, size int) (Token, int) {
	if tokenizer.PTR <= token && token <= tokenizer.HIMEM {
		return token + tokenizer.PTRSet - tokenizer.PTR, size
	}
	word := p.rest()[:p.span(p.at, IsNameChar)]
	after := bytes.TrimLeft(p.rest()[len(word):], " ")
	if len(after) == 0 {
		return token, size
	}
	switch next, _ := p.Version.TokenAt(after); {
	case string(word) == words[EXIT] && (next == tokenizer.FOR || next == tokenizer.REPEAT || next == tokenizer.WHILE):
		return EXIT, len(word)
	case string(word) == words[PRIVATE] && IsNameChar(after[0]):
		return PRIVATE, len(word)
	}
	return token, size
}

// assigns reads what follows the variable of an assignment.
func (p *parser) assigns(items *[]*Node) {
	target := (*items)[0]
	op := p.peek()
	if k := Operators.Find(p.edition, Token(op)); p.edition == V && k != nil && k.Level != LevelRelation && p.byteAt(p.at+1) == '=' {
		*items = append(*items, &Node{Form: Mark, Token: k.Token, From: p.at, To: p.at + 2})
		p.pass(2)
	} else if op == '=' {
		*items = append(*items, p.mark('='))
	} else {
		p.failAt(target.From, "Mistake")
	}
	want := target.Type()
	if p.edition == V && string(target.Text) == "@%" {
		want = Unknown // it takes a format such as "F8.2"
	}
	*items = append(*items, wanted(want, p.expression()))
	for target.Form == Array && p.peek() == ',' {
		*items = append(*items, p.mark(','), wanted(want, p.expression()))
	}
}

// dim reads an array and its bounds, as an Element, or a variable and a size.
func (p *parser) dim(items *[]*Node) {
	p.peek()
	// DIM lets a name hold an @, which nothing else can then read.
	if p.span(p.at, isRoutineChar) == 0 || isDigit(p.char()) {
		p.failAt(p.at, "Bad DIM")
	}
	n := p.reference()
	if n.Form == Array || n.Form != Element && n.Type() == String {
		p.failAt(n.From, "Bad DIM")
	}
	n.Assigned = true
	if *items = append(*items, n); n.Form == Element {
		return
	}
	if p.edition == V && p.sees(tokenizer.LOCAL) {
		*items = append(*items, p.mark(tokenizer.LOCAL))
	}
	*items = append(*items, wanted(Number, p.expression()))
}

// target reads a tokenised line number, or an expression in place of one.
func (p *parser) target() *Node {
	if p.peek() != tokenizer.LineNumber {
		return wanted(Number, p.expression())
	}
	if len(p.rest()) < 4 {
		p.unexpected()
	}
	from := p.at
	return p.finish(&Node{Form: Line, Text: p.take(4)[1:]}, from)
}

// targets reads the list of an ON. Only the entry that is chosen has to make
// sense, and BASIC does not look at what follows it.
func (p *parser) targets(items *[]*Node) {
	for {
		if !p.atEnd() && p.peek() != ',' {
			*items = append(*items, p.target())
		}
		if p.peek() != ',' {
			p.skipStatement()
			return
		}
		*items = append(*items, p.mark(','))
	}
}
