package report

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

const (
	maxValues = 8
	maxQuoted = 40 // characters of a string
)

// notOfValues are the errors that no variable's value can have caused.
var notOfValues = []string{"Mistake", "Syntax error", "EOF"}

// Details returns what the machine can add about an error that has just happened:
// the values in the statement, and what was wrong with a subscript, DIM or name.
func (r Run) Details(e *basic.Error) (lines []string) {
	if r.Machine == nil || e.Text == "" || e.Message == "Escape" {
		return nil
	}
	uses := r.usesIn(statementAt(e.Position))
	if values := r.values(uses); values != nil && !slices.Contains(notOfValues, e.Message) {
		lines = append(lines, "where "+strings.Join(values, ", "))
	}
	var cause string
	switch e.Message {
	case "Subscript", "Subscript out of range":
		cause = first(uses, r.badSubscript)
	case "Bad DIM", "DIM space", "Bad DIM statement", "No room for this DIM", "No room for this dimension":
		cause = first(uses, r.badDimension)
	default:
		cause = r.nearestName(e, uses)
	}
	if cause != "" {
		lines = append(lines, cause)
	}
	return lines
}

func first(uses []use, explain func(use) string) string {
	for _, u := range uses {
		if text := explain(u); text != "" {
			return text
		}
	}
	return ""
}

func (r Run) values(uses []use) (list []string) {
	for _, u := range uses {
		subscripts, known := r.subscriptsOf(u)
		value, err := r.Machine.Get(u.name, subscripts...)
		if u.routine || u.declared || u.assigned || !known || err != nil {
			continue
		}
		text := Assignment(basic.Named{Name: element(u.name, subscripts), Value: value})
		if !slices.Contains(list, text) && len(list) < maxValues {
			list = append(list, text)
		}
	}
	return list
}

// subscriptsOf evaluates subscripts again, if that can change nothing.
func (r Run) subscriptsOf(u use) (subscripts []int, known bool) {
	for _, text := range u.subscripts {
		if !u.pure {
			return nil, false
		}
		value, err := r.evaluate(text)
		if err != nil || value.Kind() == basic.StringKind {
			return nil, false
		}
		subscripts = append(subscripts, value.Int())
	}
	return subscripts, !u.array || subscripts != nil
}

// evaluate leaves ERL and the pointer to the last error as the user's own error set them.
func (r Run) evaluate(expression string) (basic.Value, error) {
	for _, addr := range []uint16{0x08, 0xFD} {
		defer r.Machine.Poke(addr, r.Machine.Peek(addr), r.Machine.Peek(addr+1))
	}
	return r.Machine.Eval(context.Background(), expression)
}

func element(name string, subscripts []int) string {
	if subscripts == nil {
		return name
	}
	texts := make([]string, len(subscripts))
	for i, n := range subscripts {
		texts[i] = strconv.Itoa(n)
	}
	return name + "(" + strings.Join(texts, ",") + ")"
}

// Bounds returns an array as its DIM would be written.
func Bounds(m *basic.Machine, name string) string { return "DIM " + element(name, m.Dimensions(name)) }

func (r Run) badSubscript(u use) string {
	if !u.array || r.Machine.Dimensions(u.name) == nil {
		return ""
	}
	subscripts, known := r.subscriptsOf(u)
	if !known {
		return fmt.Sprintf("the bounds of %s() are those of %s", u.name, Bounds(r.Machine, u.name))
	}
	if _, err := r.Machine.Get(u.name, subscripts...); err == nil {
		return ""
	}
	return fmt.Sprintf("%s is outside %s", element(u.name, subscripts), Bounds(r.Machine, u.name))
}

func (r Run) badDimension(u use) string {
	highest, known := r.subscriptsOf(u)
	if !u.declared || !known || !u.atCaret {
		return ""
	}
	size := 4.0
	if !strings.ContainsAny(u.name, "%$") {
		size = 5
	}
	if !u.array {
		size = 1
	}
	for _, n := range highest {
		if size *= float64(n) + 1; n < 0 && u.array {
			return fmt.Sprintf("%s has a subscript below zero", element(u.name, highest))
		}
	}
	const varTop, stack = 2, 4 // BASIC's pointers
	pointer := func(addr uint16) int { return int(r.Machine.Peek(addr)) | int(r.Machine.Peek(addr+1))<<8 }
	if free := pointer(stack) - pointer(varTop); size >= float64(free) {
		return fmt.Sprintf("there is not enough memory: this needs %.0f bytes, and %d are free", size, free)
	}
	if u.array && r.Machine.Dimensions(u.name) != nil {
		return fmt.Sprintf("%s() exists already, from %s", u.name, Bounds(r.Machine, u.name))
	}
	return ""
}

// Assignment returns a variable and its value, with a long string cut short.
func Assignment(v basic.Named) string {
	if text := []rune(v.Value.String()); len(text) > maxQuoted {
		return fmt.Sprintf("%s = %s… (%d characters)", v.Name, Literal(basic.String(string(text[:maxQuoted]))), len(text))
	}
	return v.Name + " = " + Literal(v.Value)
}

// Assignments returns a list of variables on one line.
func Assignments(list []basic.Named) string {
	texts := make([]string, len(list))
	for i, v := range list {
		texts[i] = Assignment(v)
	}
	return strings.Join(texts, ", ")
}

// Literal returns a value as BASIC could read it.
func Literal(v basic.Value) string {
	if v.Kind() != basic.StringKind {
		return v.String()
	}
	var parts []string
	for _, r := range v.String() {
		const otherCodes = 0x100 // see basic.String
		switch last := len(parts) - 1; {
		case r < ' ' || r == 0x7F || r >= otherCodes:
			parts = append(parts, fmt.Sprintf("CHR$%d", r%otherCodes))
		case last >= 0 && parts[last][0] == '"':
			parts[last] = strings.TrimSuffix(parts[last], `"`) + quoted(r)
		default:
			parts = append(parts, `"`+quoted(r))
		}
	}
	if parts == nil {
		return `""`
	}
	return strings.Join(parts, "+")
}

// quoted returns a character of a string, and the closing quote.
func quoted(r rune) string {
	if r == '"' {
		return `"""`
	}
	return string(r) + `"`
}
