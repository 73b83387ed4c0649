package interp

import (
	"iter"
	"slices"

	"github.com/beebasic/beebasic/heap"
)

// A CallRing remembers the calls in progress. The frames in memory cannot be
// followed through an FN's half-evaluated caller.
type CallRing struct {
	// Entered is set by each call, for a debugger to clear.
	Entered bool

	mem   *heap.Memory
	calls []callRecord // its length is a power of two
	depth uint
	// passing is a call whose parameters are being set, which may fail half way.
	passing callRecord
}

type callRecord struct {
	site  uint16 // the FN or PROC token
	saved uint16 // the last variable that the call has saved on the BASIC stack
	// The number of its parameters, and of those and its LOCAL variables together.
	parameters, count byte
}

// The ring grows to hold more calls than the BASIC stack can. It goes round only
// for machine code that abandons calls.
const smallestRing, largestRing = 16, 8192

// Push records a call whose FN or PROC token is at addr, once its frame is whole.
func (r *CallRing) Push(addr uint16) {
	if r.depth == uint(len(r.calls)) {
		r.grow()
	}
	count := r.mem.Bytes[FrameLocals]
	*r.at(r.depth) = callRecord{addr, r.mem.Word(heap.Stack), count, count}
	r.depth, r.Entered, r.passing.count = r.depth+1, true, 0
}

// Passing records that a call is about to set the parameters that it saved at addr.
func (r *CallRing) Passing(addr uint16, count byte) {
	r.passing = callRecord{saved: addr, count: count}
}

// Abandon forgets the calls above a depth.
func (r *CallRing) Abandon(depth uint) { r.depth, r.passing.count = depth, 0 }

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

// Site returns the address of the innermost call's token. There must be a call.
func (r *CallRing) Site() uint16 { return r.at(r.depth - 1).site }

// outwards yields the calls above a depth, innermost first.
func (r *CallRing) outwards(above int) iter.Seq[callRecord] {
	return func(yield func(callRecord) bool) {
		for i := range min(r.Depth()-above, len(r.calls)) {
			if !yield(*r.at(r.depth - 1 - uint(i))) {
				return
			}
		}
	}
}
