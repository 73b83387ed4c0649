package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// Expression evaluates the expression at PTRB, and leaves PTRB at the first
// character after it that is not a space.
func (m *Machine) Expression() Value {
	v := m.operation(LevelOr)
	m.backB()
	return v
}

// expressionA evaluates the expression at PTRA, which does not move.
func (m *Machine) expressionA() Value {
	m.StartB()
	return m.Expression()
}

// IntExpression evaluates an expression at PTRB as an integer.
func (m *Machine) IntExpression() int32 { return m.toInt(m.Expression()) }

// intExpressionA evaluates an integer at PTRA and passes it.
func (m *Machine) intExpressionA() int32 {
	n := m.toInt(m.expressionA())
	m.catchUpA()
	return n
}

// operation evaluates operands and operators of at least the given level. It
// passes the character that ends them, and keeps it in m.ahead.
func (m *Machine) operation(lowest Level) Value {
	left := m.Factor()
	m.ahead = m.NextB()
	// The ROM has a routine for each level, and never goes back to a tighter
	// one. So a comparison cannot be compared again, and "a"+"b"*2 stops at *.
	highest := LevelPower
	for level := levels[m.ahead]; level >= lowest && level <= highest; level = levels[m.ahead] {
		next := m.Bytes[heap.OffsetB]
		op, size := m.OperatorAt(m.ahead, m.atB(next), m.atB(next+1))
		m.Bytes[heap.OffsetB] += size - 1
		if left.Type == String {
			left = m.stringOperation(op, level)
		} else {
			left = m.numberOperation(op, level, left)
		}
		if highest = level; level == LevelRelation {
			highest--
		}
	}
	return left
}

func (m *Machine) numberOperation(op Operator, level Level, left Value) Value {
	left, err := op.Stacked(m.Dialect.Floats, left)
	m.Check(err)
	m.Push(left)
	var right Value
	if level == LevelPower {
		right = m.operand()
		m.ahead = m.NextB()
	} else {
		right = m.operation(level + 1)
	}
	result, err := op.Apply(m.Dialect.Floats, m.PopValue(left.Type), right)
	m.Check(err)
	return result
}

func (m *Machine) stringOperation(op Operator, level Level) Value {
	if op != '+' && (level != LevelRelation || op.IsShift()) {
		m.Raise(dialect.TypeMismatch)
	}
	m.pushString()
	if level == LevelRelation {
		right := m.ToText(m.operation(LevelSum))
		return IntValue(Truth(op.Holds(bytes.Compare(m.PopString(), right))))
	}
	if level = LevelPower; m.Dialect.Structured {
		level = LevelProduct
	}
	m.ToText(m.operation(level))
	return m.prepend(m.PopString())
}

// prepend puts text in front of StrA.
func (m *Machine) prepend(left []byte) Value {
	right := m.Text()
	if len(left)+len(right) > MaxString {
		m.Raise(dialect.StringTooLong)
	}
	copy(m.Bytes[heap.StrA+len(left):], right)
	m.SetText(left)
	m.Bytes[heap.StrALength] += byte(len(right))
	return Value{Type: String}
}

// Factor evaluates the single item at PTRB.
func (m *Machine) Factor() Value {
	ch := m.NextB()
	if len(m.replay.values) > 0 {
		if v, ok := m.replayedFactor(); ok {
			return v
		}
	}
	switch ch {
	case '-':
		return m.Negate(m.unsignedOperand(m.NextB()))
	case '+':
		return m.unsigned(m.NextB())
	case '"':
		return m.quoted()
	}
	return m.unsigned(ch)
}

// operand is Factor for a function or an operator that takes its type from the
// processor's flags.
func (m *Machine) operand() Value {
	if m.Dialect.AbsLooksLikeString && m.PeekB() == tokenizer.ABS {
		return m.unsignedOperand(m.NextB())
	}
	return m.Factor()
}

func (m *Machine) unsignedOperand(ch byte) Value {
	if ch != tokenizer.ABS || !m.Dialect.AbsLooksLikeString {
		return m.unsigned(ch)
	}
	m.Enter()
	v := m.operand()
	m.Leave()
	if v.Type == Integer && v.Int>>30 == 0 {
		return Value{Type: String}
	}
	return m.Function(tokenizer.ABS, v)
}

// IntFactor evaluates a factor as an integer.
func (m *Machine) IntFactor() int32 { return m.toInt(m.operand()) }

// RealFactor evaluates a factor as a real.
func (m *Machine) RealFactor() fp40.Float { return m.ToReal(m.operand()) }

// Negate is unary minus.
func (m *Machine) Negate(v Value) Value {
	if m.needNumber(v).Type == Integer {
		return IntValue(-v.Int)
	}
	return RealValue(v.Real.Neg())
}

// unsigned evaluates the factor whose first character PTRB has just passed.
func (m *Machine) unsigned(ch byte) (v Value) {
	if len(m.replay.values) > 0 { // a known part may follow a sign
		if v, ok := m.replayedFactor(); ok {
			return v
		}
	}
	m.Enter()
	switch evaluate := m.edition.functions[ch]; {
	case evaluate != nil:
		v = evaluate(m)
	case ch >= tokenizer.OPENIN:
		v = m.Keyword(ch)
	case ch >= '.' && ch < '?':
		m.backB()
		var found bool
		if v, found = m.Number(); !found {
			m.unexpected = m.B().Addr()
			m.Bytes[heap.OffsetB]++
			v = m.noSuchVariable(false)
		}
	case ch == '&':
		v = m.hexadecimal()
	case ch == '(':
		v = m.lastArgument()
	default:
		m.backB()
		v = m.variableValue()
	}
	m.Leave()
	return v
}

// lastArgument evaluates an expression and passes the bracket that closes it.
func (m *Machine) lastArgument() Value {
	v := m.Expression()
	if m.NextB() != ')' {
		m.Raise(dialect.MissingBracket)
	}
	return v
}

// comma passes the comma that must come next at PTRB.
func (m *Machine) comma() {
	if ch := m.NextB(); ch != ',' {
		m.trap(dialect.MissingComma, conditions{a: ch})
	}
}

func (m *Machine) intAfterComma() int32 {
	m.comma()
	return m.IntExpression()
}

func (m *Machine) variableValue() Value {
	v, found := m.lookUp()
	switch {
	case found == Found:
		return m.Read(v)
	case found == wholeArray:
		m.Raise(dialect.ArrayReference)
	case found != Invalid && m.Extensions != nil:
		if result, ok := m.extensionFunction(); ok {
			return result
		}
	}
	switch {
	case found == missingArray:
		m.unknownArray()
	case found == Missing && m.Bytes[heap.OPT]&2 == 0: // a label on the assembler's first pass
		m.Bytes[heap.OffsetB] = m.nameEnd
		return IntValue(int32(m.Word(heap.Resident('P'))))
	}
	return m.noSuchVariable(found == Invalid)
}

func (m *Machine) noSuchVariable(invalid bool) Value {
	return m.supplied(dialect.NoSuchVariable, conditions{x: m.nameEnd, carry: invalid})
}

// supplied raises an error from which a handler may return a factor's value.
func (m *Machine) supplied(f dialect.Fault, c conditions) Value {
	c.returns, c.rts = 1, true
	m.trap(f, c)
	return m.Accumulator(TypeOf(m.CPU.A))
}
