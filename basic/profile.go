package basic

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/beebasic/beebasic/basic/internal/compile"
	"github.com/beebasic/beebasic/basic/internal/interp"
)

// A LineTime is the share of the runs so far that one line took.
type LineTime struct {
	Position
	Statements int64         // how many were begun in the line
	Time       time.Duration // by the machine's clock, leaving out the FNs and PROCs that it called

	// Walked is how often one of its statements was hot, but was left to the slower
	// tier. WhyWalked gives the latest reason, for people to read.
	Walked    int64
	WhyWalked string
}

// Profile returns the lines that have run, slowest first. It is empty unless
// Config.Profile is set.
func (m *Machine) Profile() []LineTime {
	if m.profile == nil {
		return nil
	}
	lines := make([]LineTime, 0, len(m.profile.lines))
	for line := range maps.Values(m.profile.lines) {
		lines = append(lines, *line)
	}
	slices.SortFunc(lines, func(a, b LineTime) int {
		return cmp.Or(cmp.Compare(b.Time, a.Time), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Text, b.Text))
	})
	return lines
}

// profile gives the time from the start of one statement to the start of the
// next to the line of the first.
type profile struct {
	m          *Machine
	lines      map[Position]*LineTime
	statements map[uint16]profiled
	current    *LineTime
	since      time.Duration
}

// profiled ties a statement to its line, for as long as the same text is there.
type profiled struct {
	line  *LineTime
	start [8]byte
}

// maxProfiled bounds the lines of a program that keeps rewriting itself.
const maxProfiled = 1 << 16

func (m *Machine) startProfile() {
	m.profile = &profile{m: m, lines: map[Position]*LineTime{}, statements: map[uint16]profiled{}}
	m.core.Profile = m.profile.Begin
	if !m.config.WalkerOnly {
		compile.AttachObserved(m.core, compile.Hot, m.profile)
	}
}

// Begin is told of each statement, by either tier.
func (p *profile) Begin(addr uint16) {
	p.charge()
	if p.current = p.lineOf(addr); p.current != nil {
		p.current.Statements++
	}
}

// Walked implements [compile.Observer].
func (p *profile) Walked(addr uint16, why compile.Reason) {
	if line := p.lineOf(addr); line != nil {
		line.Walked, line.WhyWalked = line.Walked+1, string(why)
	}
}

// lineOf returns the line of a statement, or nil if the statement is empty.
func (p *profile) lineOf(addr uint16) *LineTime {
	core := p.m.core
	text := core.Slice(addr, 256)
	if interp.EndsStatement(text[0]) {
		return nil
	}
	var start [8]byte
	copy(start[:], text)
	s, known := p.statements[addr]
	if !known || s.start != start && len(p.lines) < maxProfiled {
		at := p.m.position(core.PlaceOf(addr))
		at.Column = min(at.Column, 1)
		if p.lines[at] == nil {
			p.lines[at] = &LineTime{Position: at}
		}
		s = profiled{p.lines[at], start}
		p.statements[addr] = s
	}
	return s.line
}

// pause ends a run, after which the program may be edited.
func (p *profile) pause() {
	p.charge()
	clear(p.statements)
}

func (p *profile) charge() {
	now := p.m.core.OS.Now()
	if p.current != nil {
		p.current.Time += now - p.since
	}
	p.current, p.since = nil, now
}
