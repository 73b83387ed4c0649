package interp

import "runtime"

// maxNesting bounds the Go stack. It allows more nesting than fits on the BASIC
// stack, so only a program that has poked its pointers can reach it.
const maxNesting = 40000

// On WebAssembly, Go's calls also take room on the host's stack, which is small.
// That stack is emptied whenever the goroutine yields.
const (
	smallHostStack = runtime.GOARCH == "wasm"
	yieldEvery     = 64 // levels of nesting
)

// Enter counts one more level of the Go calls that a program has caused.
func (m *Machine) Enter() {
	if m.nesting++; m.nesting > maxNesting {
		m.nestedTooDeeply()
	}
	if smallHostStack && m.nesting%yieldEvery == 0 {
		runtime.Gosched()
	}
}

// Leave undoes Enter.
func (m *Machine) Leave() { m.nesting-- }

func (m *Machine) nestedTooDeeply() { m.fatal("No room: expressions or calls are nested too deeply") }

// A level is how far the Go calls have nested. Whatever catches an unwinding goes
// back to its own.
type level struct{ nesting, depth int }

func (m *Machine) level() level { return level{m.nesting, m.Depth} }

func (m *Machine) backTo(l level) { m.nesting, m.Depth = l.nesting, l.depth }
