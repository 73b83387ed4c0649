package interp

import (
	"bytes"
	"iter"
	"slices"

	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A CallSite is a call in progress. Its place is that of the FN or PROC token.
type CallSite struct {
	Place
	Parameters, Locals []Local
}

// A Local is a variable, and the value that it has in some call.
type Local struct {
	heap.Variable
	Argument
}

// maxReported is the number of calls that CallSites returns.
const maxReported = 64

// CallSites returns the innermost calls, innermost first.
func (m *Machine) CallSites() (sites []CallSite) {
	hidden := map[heap.Variable]Argument{} // what the calls so far have saved
	for call := range m.Calls.outwards(0) {
		var locals []Local
		for v, old := range m.savedBy(call) {
			value, ok := hidden[v]
			if v.Type != savedArray {
				if !ok {
					value = m.valueOf(v)
				}
				hidden[v] = m.savedValue(v, old)
			}
			locals = append(locals, Local{v, value})
		}
		if token := m.Bytes[call.site]; token != tokenizer.FN && token != tokenizer.PROC {
			continue
		}
		slices.Reverse(locals)
		parameters := min(int(call.parameters), len(locals))
		site := CallSite{m.PlaceOf(call.site), withoutArrays(locals[:parameters]), withoutArrays(locals[parameters:])}
		if site.Text == nil { // in the string of an EVAL
			site.Place = newPlace(-1, m.lineAt(call.site), 0)
		}
		if sites = append(sites, site); len(sites) == maxReported {
			break
		}
	}
	return sites
}

// savedArray is the type that savedBy gives to the pointer of one of BASIC V's arrays.
const savedArray = heap.Type(SavedArrayFrame)

func withoutArrays(locals []Local) []Local {
	return slices.DeleteFunc(locals, func(l Local) bool { return l.Type == savedArray })
}

// savedBy yields the variables that a call has saved, the last first, and the
// addresses of their old values. It ends early at a frame that has been damaged.
func (m *Machine) savedBy(call callRecord) iter.Seq2[heap.Variable, uint16] {
	return func(yield func(heap.Variable, uint16) bool) {
		at := call.saved
		for range call.count {
			if kind := m.frameAt(at); kind == ReturnFrame || kind == privateFrame {
				at += LinkedSize
			}
			v, old := m.Descriptor(at), at+DescriptorSize
			if at < m.Word(heap.Stack) || old >= m.Word(heap.HIMEM) {
				return
			}
			switch v.Type {
			case heap.Byte, heap.Integer, heap.Real:
				at = old + v.Type.Size()
			case heap.String, heap.StaticString:
				at = old + 1 + uint16(m.Bytes[old])
			case savedArray:
				at, old = at+SavedArraySize, at+OldArrayField
			default:
				return
			}
			if !yield(v, old) {
				return
			}
		}
	}
}

// valueOf is Read, leaving StrA and any chip alone.
func (m *Machine) valueOf(v heap.Variable) Argument {
	switch v.Type {
	case heap.Byte:
		return Argument{Value: IntValue(int32(m.Bytes[v.Addr]))}
	case heap.Integer:
		return Argument{Value: IntValue(m.Int(v.Addr))}
	case heap.Real:
		return Argument{Value: RealValue(m.Real(v.Addr))}
	}
	return Argument{Text: bytes.Clone(m.String(v))}
}

func (m *Machine) savedValue(v heap.Variable, old uint16) Argument {
	if v.Type.IsString() {
		return Argument{Text: bytes.Clone(m.Slice(old+1, int(m.Bytes[old])))}
	}
	return m.valueOf(heap.Variable{Addr: old, Type: v.Type})
}

// undoCalls gives their old values back to the parameters and LOCAL variables of
// the host's call, which will never return. BASIC itself does not.
func (m *Machine) undoCalls() {
	if m.undoTo < 0 {
		return
	}
	m.undo(m.Calls.passing)
	for call := range m.Calls.outwards(m.undoTo) {
		m.undo(call)
	}
	m.Calls.Abandon(min(m.Calls.depth, uint(m.undoTo)))
}

func (m *Machine) undo(call callRecord) {
	top := m.Word(heap.Stack)
	for v, old := range m.savedBy(call) {
		if v.Type == savedArray {
			m.PokeWord(v.Addr, m.Word(old))
		} else if v.Type != heap.String || m.MakeRoomUnseen(v, int(m.Bytes[old])) {
			m.SetWord(heap.Stack, old)
			m.Restore(v)
			m.SetWord(heap.Stack, top)
		}
	}
}
