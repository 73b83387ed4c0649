package heap_test

import (
	"strings"
	"testing"

	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

const lomem, himem = 0x2000, 0x2400

func newMemory() *heap.Memory {
	m := heap.New(0x8000)
	m.SetWord(heap.HIMEM, himem)
	m.ResetStacks()
	m.ResetHeap(lomem)
	return m
}

func create(t *testing.T, m *heap.Memory, name string, kind heap.Type) heap.Variable {
	t.Helper()
	addr, ok := m.Create([]byte(name), kind.Size())
	if !ok {
		t.Fatalf("no room for %s", name)
	}
	return heap.Variable{Addr: addr, Type: kind}
}

func TestFindTellsNamesApart(t *testing.T) {
	m := newMemory()
	want := map[string]uint16{"abc": 0, "c": 0, "\xA4b": 0}
	for _, name := range []string{"ab", "a", "a%", "a$", "a(", "A", "b", "\xA4a", "\xF2a"} {
		want[name] = create(t, m, name, heap.Real).Addr
	}
	for name, addr := range want {
		if got, err := m.Find([]byte(name)); got != addr || err != nil {
			t.Errorf("Find(%q) = &%X, %v; want &%X", name, got, err, addr)
		}
	}
	m.ResetHeap(lomem)
	for name := range want {
		if got, _ := m.Find([]byte(name)); got != 0 {
			t.Errorf("%q survived ResetHeap", name)
		}
	}
}

func TestDocumentedAddresses(t *testing.T) {
	head := func(name string) uint16 { return newMemory().Link([]byte(name)) }
	got := [...]uint16{heap.Resident('@'), heap.Resident('Z'), head("A"), head("z"), head("\xF2p"), head("\xA4f")}
	if want := [...]uint16{0x400, 0x468, 0x482, 0x4F4, 0x4F6, 0x4F8}; got != want {
		t.Errorf("got %X, want %X", got, want)
	}
}

func TestCircularList(t *testing.T) {
	m := newMemory()
	create(t, m, "a", heap.Real)
	m.PokeWord(lomem, lomem)
	if _, err := m.Find([]byte("ab")); err != heap.ErrCircular {
		t.Errorf("got %v", err)
	}
}

func TestCreateWithNoRoom(t *testing.T) {
	m := newMemory()
	first := create(t, m, "a", heap.Real)
	m.SetWord(heap.Stack, m.Word(heap.VarTop)+9) // which the next block would just reach
	if _, ok := m.Create([]byte("ab"), 5); ok {
		t.Error("the heap met the stack")
	}
	kept, _ := m.Find([]byte("a"))
	if lost, _ := m.Find([]byte("ab")); lost != 0 || kept != first.Addr {
		t.Errorf("afterwards a is at &%X and ab at &%X", kept, lost)
	}
}

func TestStringsGrow(t *testing.T) {
	m := newMemory()
	a, b := create(t, m, "a$", heap.String), create(t, m, "b$", heap.String)
	for _, step := range []struct {
		v       heap.Variable
		length  int
		inPlace bool
		used    uint16 // of the heap
	}{
		{a, 7, true, 7},
		{a, 8, true, 9}, // to 16: from 8 characters, there are 8 spare
		{a, 16, true, 0},
		{b, 1, true, 1},
		{a, 17, true, 25}, // no longer at the top
		{a, 26, false, 34},
		{a, 250, true, 221},
		{a, 0, true, 0},
	} {
		before, text := m.Word(heap.VarTop), strings.Repeat("x", step.length)
		if !m.Fits(step.v, step.length) {
			m.Grow(step.v, m.PlanGrowth(step.v, step.length, step.inPlace))
		}
		m.SetString(step.v, []byte(text))
		if used, got := m.Word(heap.VarTop)-before, m.String(step.v); used != step.used || string(got) != text {
			t.Errorf("%+v used %d bytes, and reads %q", step, used, got)
		}
	}
}

func TestStaticString(t *testing.T) {
	m, v := newMemory(), heap.Variable{Addr: 0x900, Type: heap.StaticString}
	if got := m.String(v); len(got) != 0 {
		t.Errorf("with no carriage return it reads %q", got)
	}
	m.SetString(v, []byte("text"))
	if got := m.String(v); string(got) != "text" || m.Bytes[0x904] != '\r' || !m.Fits(v, 255) {
		t.Errorf("it reads %q", got)
	}
}

func TestArray(t *testing.T) {
	const grid = heap.Array(lomem) // DIM grid(2,300)
	m := newMemory()
	m.PokeBytes(lomem, []byte{5, 3, 0, 45, 1})
	if n, rows, columns := m.Dimensions(grid), m.Extent(grid, 0), m.Extent(grid, 1); n != 2 || rows != 3 || columns != 301 {
		t.Errorf("%d dimensions, %d by %d", n, rows, columns)
	}
	for subscript, want := range map[int32]bool{-1: false, 0: true, 300: true, 301: false, 0x10000: false} {
		if m.InRange(grid, 1, subscript) != want {
			t.Errorf("InRange(%d) is not %v", subscript, want)
		}
	}
	if got := m.Element(grid, heap.Real, 10); got.Addr != lomem+5+50 {
		t.Errorf("element 10 is at &%X", got.Addr)
	}
}

func TestStack(t *testing.T) {
	m := newMemory()
	push := func(size uint16) uint16 {
		if !m.Lower(size) {
			t.Fatal("no room")
		}
		return m.Word(heap.Stack)
	}
	v := heap.Variable{Addr: 0x1234, Type: heap.String}
	m.PokeInt(push(4), -7)
	m.PokeReal(push(5), fp40.Pi())
	m.PokeBytes(push(3), []byte("\x02hi"))
	m.PokeInt(push(4), v.Packed())
	if m.PopVariable() != v || string(m.PopString()) != "hi" || m.PopReal() != fp40.Pi() || m.PopInt() != -7 || m.Word(heap.Stack) != himem {
		t.Error("what was popped is not what was pushed")
	}
	if !m.Lower(himem-lomem) || m.Lower(1) {
		t.Error("the stack must reach the top of the heap, and go no further")
	}
}

func TestTextIsCutAt255(t *testing.T) {
	m := newMemory()
	m.SetText([]byte(strings.Repeat("x", 300)))
	if got := m.Text(); len(got) != 255 || m.Bytes[heap.InputBuffer] != 0 {
		t.Errorf("StrA has %d bytes", len(got))
	}
}

func TestFindTellsSimilarNamesApart(t *testing.T) {
	m := heap.New(0x8000)
	m.SetWord(heap.Stack, 0x7C00)
	m.ResetHeap(0x2000)
	const letters = "abcdefghijkl"
	values := map[string]uint16{}
	for n := len(letters); n > 0; n-- {
		for _, name := range []string{letters[:n] + "%", letters[:n]} {
			values[name], _ = m.Create([]byte(name), 5)
		}
	}
	values["ab$"], values[letters+"m"] = 0, 0
	for name, want := range values {
		// Find may look at the bytes after a name, if it can.
		padded := []byte(name + "%%%%%%%%%%")
		for _, key := range [][]byte{padded[:len(name)], padded[:len(name):len(name)]} {
			if got, err := m.Find(key); got != want || err != nil {
				t.Errorf("Find(%s) = &%X, %v; want &%X", name, got, err, want)
			}
		}
	}
}
