package session

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/beebasic/beebasic/basic"
)

type status struct {
	State     string     `json:"state"`
	Error     *mark      `json:"error,omitempty"`
	Warnings  []string   `json:"warnings,omitempty"`
	Place     *place     `json:"place,omitempty"`
	Calls     []string   `json:"calls,omitempty"`
	Variables []variable `json:"variables,omitempty"`
}

type variable struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

func (s *Session) takeStatus() *status {
	now := &status{State: s.state(), Warnings: s.warnings}
	if s.warnings = nil; now.State == "running" {
		return now
	}
	now.Error, s.failure = s.failure, nil
	if s.paused {
		now.Place = new(s.locate(s.process.Where()))
		for _, frame := range s.machine.Frames() {
			now.Calls = append(now.Calls, frame.Name)
		}
	}
	now.Variables = s.variables()
	return now
}

func (s *Session) variables() (all []variable) {
	if c, ok := s.process.Registers(); ok && s.paused {
		all = append(all, variable{"6502", fmt.Sprintf("PC=%04X A=%02X X=%02X Y=%02X P=%02X S=%02X", c.PC, c.A, c.X, c.Y, c.P, c.S)})
	}
	for _, v := range s.machine.Variables() {
		all = append(all, variable{v.Name, show(v.Value)})
	}
	for _, name := range s.machine.Arrays() {
		all = append(all, s.array(name))
	}
	return all
}

// array shows an array's size and its first few elements.
func (s *Session) array(name string) variable {
	const shown = 4
	highest := s.machine.Dimensions(name)
	var sizes, elements []string
	for _, n := range highest {
		sizes = append(sizes, strconv.Itoa(n))
	}
	for at := make([]int, len(highest)); len(at) > 0; at[len(at)-1]++ {
		value, err := s.machine.Get(name, at...)
		if err != nil || len(elements) == shown {
			if err == nil || len(at) > 1 {
				elements = append(elements, "…")
			}
			break
		}
		elements = append(elements, show(value))
	}
	return variable{name + "(" + strings.Join(sizes, ",") + ")", strings.Join(elements, " ")}
}

func show(v basic.Value) string {
	if v.Kind() == basic.StringKind {
		return `"` + strings.ReplaceAll(v.String(), `"`, `""`) + `"`
	}
	return v.String()
}

// locate finds a position in the editor, unless the text has changed since it was loaded.
func (s *Session) locate(p basic.Position) place {
	if s.edited.Text != s.loaded.Text {
		return place{}
	}
	return placeOf(p, strings.Split(s.loaded.Text, "\n"), dialects[s.version].tokens)
}

func (s *Session) setBreakpoints(lines []int) error {
	// Once the text has changed, its lines are not those of the running program.
	if s.breakpoints = lines; s.process != nil && s.edited.Text == s.loaded.Text {
		s.placeBreakpoints()
	}
	return nil
}

func (s *Session) placeBreakpoints() {
	var list []basic.Breakpoint
	for _, line := range slices.Sorted(slices.Values(s.breakpoints)) {
		list = append(list, basic.Breakpoint{FileLine: line})
	}
	// Those after the end of the program have no place.
	for s.process.SetBreakpoints(list...) != nil && len(list) > 0 {
		list = list[:len(list)-1]
	}
}

func (s *Session) pause() { s.paused = s.state() != "ready" }

func (s *Session) resume(step string) error {
	if how, ok := map[string]basic.Step{"in": basic.StepIn, "over": basic.StepOver, "out": basic.StepOut}[step]; ok {
		s.process.Step(how)
	}
	s.paused, s.lastRan = false, time.Now()
	return nil
}
