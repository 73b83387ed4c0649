package interp

import (
	"iter"
	"slices"

	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A CallRing remembers the calls in progress. The frames in memory cannot be
// followed through an FN's half-evaluated caller.
type CallRing struct {
	mem   *heap.Memory
	calls []callRecord // its length is a power of two
	depth uint
}

type callRecord struct {
	site  uint16 // the FN or PROC token
	saved uint16 // the last variable that the call has saved on the BASIC stack
	count byte   // of its parameters and LOCAL variables
}

// The ring grows to hold more calls than the BASIC stack can. It goes round only
// for machine code that abandons calls.
const smallestRing, largestRing = 16, 8192

// maxReported is the number of calls that a report of an error names.
const maxReported = 64

// Push records a call whose FN or PROC token is at addr, once its frame is whole.
func (r *CallRing) Push(addr uint16) {
	if r.depth == uint(len(r.calls)) {
		r.grow()
	}
	*r.at(r.depth) = callRecord{addr, r.mem.Word(heap.Stack), r.mem.Bytes[FrameLocals]}
	r.depth++
}

func (r *CallRing) grow() {
	if len(r.calls) < largestRing {
		r.calls = slices.Concat(r.calls, make([]callRecord, max(len(r.calls), smallestRing)))
	}
}

func (r *CallRing) at(depth uint) *callRecord { return &r.calls[depth&uint(len(r.calls)-1)] }

// NoteLocals records that the innermost call has saved more variables.
func (r *CallRing) NoteLocals() {
	if r.depth > 0 {
		call := r.at(r.depth - 1)
		call.saved, call.count = r.mem.Word(heap.Stack), r.mem.Bytes[FrameLocals]
	}
}

// Pop forgets the innermost call.
func (r *CallRing) Pop() {
	if r.depth > 0 {
		r.depth--
	}
}

// Depth returns the number of calls in progress.
func (r *CallRing) Depth() int { return int(r.depth) }

// outwards yields the calls, innermost first.
func (r *CallRing) outwards() iter.Seq[callRecord] {
	return func(yield func(callRecord) bool) {
		for i := range min(r.depth, uint(len(r.calls))) {
			if !yield(*r.at(r.depth - 1 - i)) {
				return
			}
		}
	}
}

// CallSites returns the FN and PROC tokens of the innermost calls, innermost first.
func (m *Machine) CallSites() (sites []Place) {
	for call := range m.Calls.outwards() {
		if token := m.Bytes[call.site]; token != tokenizer.FN && token != tokenizer.PROC {
			continue
		}
		place := m.PlaceOf(call.site)
		if place.Text == nil { // in the string of an EVAL
			place = newPlace(-1, m.lineAt(call.site), 0)
		}
		if sites = append(sites, place); len(sites) == maxReported {
			break
		}
	}
	return sites
}
