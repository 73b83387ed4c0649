package sound

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// A player makes the calls that BASIC's statements would, and logs the chip's state.
type player struct {
	*System
	now  int
	last [Channels]voice
	rows []row
}

// A row is a channel's state at the end of a centisecond in which it changed.
type row struct{ Time, Channel, Divider, Attenuation int }

func newPlayer(sink func([]int16)) *player {
	ram := new([65536]byte)
	copy(ram[bellChannel:], []byte{3, 0x90, 100, 6})
	p := &player{System: New(ram, sink)}
	p.last = p.chip.voices
	return p
}

func (p *player) wait(centiseconds int) {
	for range centiseconds {
		for number := range Channels {
			i := p.channel(number).voice()
			if v, was := p.chip.voices[i], p.last[i]; v.divider != was.divider || v.attenuation != was.attenuation {
				p.rows = append(p.rows, row{p.now, number, int(v.divider), int(v.attenuation)})
			}
		}
		p.last = p.chip.voices
		p.Advance(1)
		p.now++
	}
}

func note(channel, amplitude, pitch, duration int) [8]byte {
	return [8]byte{0: byte(channel), 1: byte(channel >> 8), 2: byte(amplitude), 4: byte(pitch), 6: byte(duration)}
}

func (p *player) sound(channel, amplitude, pitch, duration int) {
	for !p.Sound(note(channel, amplitude, pitch, duration)) {
		p.wait(1)
	}
}

// run obeys statements whose arguments are constants.
func (p *player) run(program string) {
	for _, statement := range strings.FieldsFunc(program, func(r rune) bool { return r == ':' || r == '\n' }) {
		n := numbers(statement)
		switch {
		case strings.Contains(statement, "SOUND"):
			p.sound(n[0], n[1], n[2], n[3])
		case strings.Contains(statement, "ENVELOPE"):
			var block [14]byte
			for i := range block {
				block[i] = byte(n[i])
			}
			p.Envelope(block)
		case strings.Contains(statement, "INKEY"):
			p.wait(n[0])
		case strings.Contains(statement, "VDU 7"):
			p.Bell()
		case strings.Contains(statement, "*FX 15,"):
			flushAll(p.System)
		case strings.Contains(statement, "*FX 21,"):
			p.Flush(n[1] - 4)
		case strings.Contains(statement, "*FX"):
			p.ram[muted+n[0]-210] = byte(n[1])
		default:
			panic("unknown statement " + statement)
		}
	}
}

func numbers(text string) (all []int) {
	for _, digits := range numberPattern.FindAllString(text, -1) {
		n, _ := strconv.ParseInt(strings.Replace(digits, "&", "0x", 1), 0, 0)
		all = append(all, int(n))
	}
	return all
}

var (
	numberPattern  = regexp.MustCompile(`&[0-9A-F]+|-?\d+`)
	headingPattern = regexp.MustCompile(`(?m)^\d+\. (.*)$`)
	programPattern = regexp.MustCompile(`(?m)^    \d+ ([A-Z*].*)$`)
	rowPattern     = regexp.MustCompile(`(?m)(?:^|\|) *(\d+) +([0-3]) +n?(\d+) +(\d+)\b`)
)

// loops stands in for the recorded programs that use FOR.
var loops = map[string]func(*player){
	"The sixteen loudnesses": func(p *player) {
		for v := 0; v >= -15; v-- {
			p.sound(1, v, 100-v, 1)
		}
	},
	"The kinds of noise (pitches above 7 too)": func(p *player) {
		for pitch := range 10 {
			p.sound(0, -15, pitch, 2)
		}
	},
	"Noise that follows channel 1": func(p *player) {
		p.run("SOUND 0,-15,3,6:SOUND 0,-15,7,6")
		for pitch := 100; pitch <= 220; pitch += 40 {
			p.sound(1, 0, pitch, 3)
		}
	},
	"Queueing: SOUND waits while its queue is full, so channel 2 starts late": func(p *player) {
		for i := 1; i <= 9; i++ {
			p.sound(1, -15, i*8, 4)
		}
		p.sound(2, -15, 200, 2)
	},
}

// recordings returns the text of each section of a file, by title.
func recordings(t *testing.T, file string) map[string]string {
	data, err := os.ReadFile("testdata/" + file)
	if err != nil {
		t.Fatal(err)
	}
	sections := map[string]string{}
	bodies := headingPattern.Split(string(data), -1)[1:]
	for i, heading := range headingPattern.FindAllStringSubmatch(string(data), -1) {
		sections[heading[1]] = bodies[i]
	}
	if len(sections) == 0 {
		t.Fatalf("%s has no recordings", file)
	}
	return sections
}

const pitchTable = "The pitch table"

func TestRecordings(t *testing.T) {
	for _, file := range []string{"recordings.txt", "random.txt"} {
		for title, text := range recordings(t, file) {
			if title != pitchTable {
				t.Run(title, func(t *testing.T) { checkRecording(t, title, text) })
			}
		}
	}
}

func checkRecording(t *testing.T, title, text string) {
	p := newPlayer(nil)
	if loop, ok := loops[title]; ok {
		loop(p)
		p.wait(200)
	} else {
		for _, line := range programPattern.FindAllStringSubmatch(text, -1) {
			p.run(line[1])
		}
	}
	for i := len(p.rows) - 1; i >= 0; i-- {
		p.rows[i].Time -= p.rows[0].Time
	}
	var want []row
	for _, cells := range rowPattern.FindAllString(text, -1) {
		n := numbers(cells)
		want = append(want, row{n[0], n[1], n[2], n[3]})
	}
	slices.SortFunc(want, func(a, b row) int { return (a.Time-b.Time)*Channels + a.Channel - b.Channel })
	if diff := cmp.Diff(want, p.rows); diff != "" {
		t.Errorf("chip state (-want +got):\n%s", diff)
	}
}

func TestPitchTable(t *testing.T) {
	var want []int
	for line := range strings.Lines(recordings(t, "recordings.txt")[pitchTable]) {
		if n := numbers(line); len(n) == 17 {
			want = append(want, n[1:]...)
		}
	}
	for channel := 1; channel < Channels; channel++ {
		var got []int
		for pitch := range 256 {
			p := newPlayer(nil)
			p.run(fmt.Sprintf("SOUND %d,-15,%d,1:X=INKEY(1)", channel, pitch))
			got = append(got, int(p.chip.voices[p.channel(channel).voice()].divider)-(channel-1))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("channel %d (-want +got):\n%s", channel, diff)
		}
	}
}
