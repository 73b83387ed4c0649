package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// Keyword evaluates the function whose token PTRB has just passed.
func (m *Machine) Keyword(token byte) Value {
	switch token {
	case tokenizer.FN:
		return m.fn()
	case tokenizer.RND:
		if m.followsB('(') {
			return m.Function(token, m.lastArgument())
		}
		return IntValue(m.Random())
	case tokenizer.TO:
		if !m.followsB('P') {
			return m.noSuchVariable(m.Bytes[m.B().Addr()] > 'P')
		}
		return IntValue(int32(m.Word(heap.TOP)))
	case tokenizer.LEFTS, tokenizer.RIGHTS:
		m.ToText(m.Expression())
		return m.leftOrRight(token)
	case tokenizer.MIDS:
		return m.mid()
	case tokenizer.INSTR:
		return m.instr()
	case tokenizer.STRINGS:
		return m.repeatString()
	case tokenizer.STRS:
		hex := m.acceptB('~')
		return m.str(m.operand(), hex)
	case tokenizer.POINT:
		return m.point()
	case tokenizer.PTR, tokenizer.EXT, tokenizer.BGET, tokenizer.EOF:
		return IntValue(m.ChannelFunction(token, m.channel()))
	case tokenizer.OPENIN:
		if m.Dialect.NoOpenInOrOSCLI {
			return m.noSuchVariable(true)
		}
	}
	if token > tokenizer.EOF {
		return m.noSuchVariable(true)
	}
	if n, ok := m.constantFunction(token); ok {
		return n
	}
	return m.Function(token, m.operand())
}

// constantFunction evaluates a function that takes no argument, if token is one.
func (m *Machine) constantFunction(token byte) (v Value, ok bool) {
	var n uint16
	switch token {
	case tokenizer.PI:
		return Value{Type: Real, Real: fp40.Pi(), oddCode: m.Dialect.PiCode}, true
	case tokenizer.TRUE:
		return IntValue(-1), true
	case tokenizer.FALSE:
	case tokenizer.TIME:
		m.OS.Word(wordReadClock, heap.IntA)
		return IntValue(m.Int(heap.IntA)), true
	case tokenizer.PAGE:
		n = m.Page()
	case tokenizer.LOMEM:
		n = m.Word(heap.LOMEM)
	case tokenizer.HIMEM:
		n = m.Word(heap.HIMEM)
	case tokenizer.COUNT:
		return IntValue(m.Count()), true
	case tokenizer.ERL:
		n = m.Word(heap.ERL)
	case tokenizer.ERR:
		return IntValue(m.ErrorCode()), true
	case tokenizer.POS:
		x, _, _ := m.OS.Byte(byteReadCursor, 0, 0)
		n = uint16(x)
	case tokenizer.VPOS:
		_, y, _ := m.OS.Byte(byteReadCursor, 0, 0)
		n = uint16(y)
	case tokenizer.GET:
		key, _ := m.OS.ReadChar()
		n = uint16(key)
	case tokenizer.GETS:
		key, _ := m.OS.ReadChar()
		return m.charValue(key), true
	default:
		return v, false
	}
	return IntValue(int32(n)), true
}

// Function applies a function that takes one argument.
func (m *Machine) Function(token byte, v Value) Value {
	switch token {
	case tokenizer.ABS, tokenizer.SGN, tokenizer.INT:
		v, err := absSgnInt(m.Dialect.Floats, token, m.needNumber(v))
		m.Check(err)
		return v
	case tokenizer.NOT:
		return IntValue(^m.toInt(v))
	case tokenizer.RND:
		return m.Rnd(m.toInt(v))
	case tokenizer.ASC:
		return IntValue(Asc(m.ToText(v)))
	case tokenizer.LEN:
		return IntValue(int32(len(m.ToText(v))))
	case tokenizer.VAL:
		return m.val(m.ToText(v))
	case tokenizer.EVAL:
		return m.eval(m.ToText(v))
	case tokenizer.CHRS:
		return m.charValue(byte(m.toInt(v)))
	case tokenizer.USR:
		return m.usr(m.toInt(v))
	case tokenizer.ADVAL:
		n := m.toInt(v)
		x, y, _ := m.OS.Byte(byteADVAL, byte(n), byte(n>>8))
		return IntValue(int32(word(x, y)))
	case tokenizer.INKEY, tokenizer.INKEYS:
		return m.inkey(token, m.toInt(v))
	case tokenizer.OPENIN, tokenizer.OPENOUT, tokenizer.OPENUP:
		return m.open(token, m.ToText(v))
	}
	x := m.ToReal(v)
	result, err := RealFunction(token)(m.Dialect.Floats, x)
	if err == fp40.ErrAccuracyLost {
		m.SetAccumulator(RealValue(x))
		m.trap(dialect.AccuracyLost, conditions{a: m.Bytes[heap.FPA+2], returns: 1})
	}
	if err == fp40.ErrNegativeRoot && token != tokenizer.SQR {
		m.Raise(dialect.ArcRange)
	}
	m.Check(err)
	v = RealValue(result)
	if (token == tokenizer.ASN || token == tokenizer.ATN) && x.Sign() < 0 {
		v.oddCode = m.Dialect.NegativeAngleCode
	}
	return v
}

// RealFunction returns the function from reals to reals that a token names, or
// nil.
func RealFunction(token byte) func(fp40.Version, fp40.Float) (fp40.Float, error) {
	switch token {
	case tokenizer.SQR:
		return fp40.Version.Sqr
	case tokenizer.LN:
		return fp40.Version.Ln
	case tokenizer.LOG:
		return fp40.Version.Log
	case tokenizer.EXP:
		return fp40.Version.Exp
	case tokenizer.SIN:
		return fp40.Version.Sin
	case tokenizer.COS:
		return fp40.Version.Cos
	case tokenizer.TAN:
		return fp40.Version.Tan
	case tokenizer.ASN:
		return fp40.Version.Asn
	case tokenizer.ACS:
		return fp40.Version.Acs
	case tokenizer.ATN:
		return fp40.Version.Atn
	case tokenizer.DEG:
		return fp40.Version.Deg
	case tokenizer.RAD:
		return fp40.Version.Rad
	}
	return nil
}

// absSgnInt is ABS, SGN or INT: the functions that can take an integer as it is.
func absSgnInt(floats fp40.Version, token byte, v Value) (Value, error) {
	switch {
	case token == tokenizer.SGN:
		return IntValue(int32(v.AsReal().Sign())), nil
	case token == tokenizer.ABS && v.Type == Integer:
		return IntValue(max(v.Int, -v.Int)), nil
	case token == tokenizer.ABS:
		return RealValue(v.Real.Abs()), nil
	case v.Type == Integer:
		return v, nil
	}
	n, err := floats.Floor(v.Real)
	return IntValue(n), err
}

func (m *Machine) val(text []byte) Value {
	m.Bytes[heap.StrA+len(text)] = 0
	v, err := Val(m.Dialect.Floats, text)
	m.Check(err)
	return v
}

// eval tokenises text on the BASIC stack and evaluates it there.
func (m *Machine) eval(text []byte) Value {
	m.Bytes[heap.StrA+len(text)] = cr
	m.Bytes[heap.StrALength]++
	m.pushString()
	addr, resume := m.Word(heap.Stack)+1, m.B()
	state := tokenizer.MidStatement
	if m.Dialect.EvalStartsStatement {
		state = 0
	}
	m.TokeniseAt(addr, state)
	m.charge(EvalCost(m.lineAt(addr)))
	m.CheckEscape()
	m.SetB(Cursor{Base: addr})
	v := m.Expression()
	m.PopString()
	m.SetB(resume)
	return v
}

// EvalCost is what EVAL takes over a tokenised expression. It has to pay, for
// EVALs that nest can do any amount of work in one statement.
func EvalCost(text []byte) int64 { return evalByteCost * int64(len(text)) }

// evalByteCost is about what a byte of an ordinary expression costs to tokenise and evaluate.
const evalByteCost = 400

func (m *Machine) inkey(token byte, limit int32) Value {
	key, status, _ := m.OS.Byte(byteINKEY, byte(limit), byte(limit>>8))
	switch {
	case token == tokenizer.INKEY && status == 0:
		return IntValue(int32(key))
	case token == tokenizer.INKEY:
		return IntValue(-1)
	case status == 0:
		return m.charValue(key)
	}
	return m.TextValue(nil)
}
