// Package examples_test runs the BASIC programs in this folder, and the examples
// in the README and docs. The recordings in testdata and the pictures agree with
// the original ROMs, but for the font and the script words.bas.
package examples_test

import (
	"bytes"
	"errors"
	"flag"
	"image"
	"image/png"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic"
)

var update = flag.Bool("update", false, "redraw the pictures in docs/images")

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

// load returns a machine that holds a program, and what it will print.
func load(t *testing.T, source string, config basic.Config) (*basic.Machine, *strings.Builder) {
	t.Helper()
	output := new(strings.Builder)
	config.Stdout = output
	m, err := basic.New(config)
	if err == nil {
		err = m.Load([]byte(source))
	}
	if err != nil {
		t.Fatal(err)
	}
	return m, output
}

func run(t *testing.T, source string, config basic.Config) (*basic.Machine, *strings.Builder) {
	t.Helper()
	m, output := load(t, source, config)
	if err := m.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	return m, output
}

func TestEveryProgramIsListed(t *testing.T) {
	programs := glob(t, "*.bas")
	index := read(t, "README.md")
	for _, name := range programs {
		if !strings.Contains(index, "("+name+")") {
			t.Errorf("README.md does not list %s", name)
		}
	}
}

func TestOutput(t *testing.T) {
	for name, version := range map[string]int{
		"mandelbrot": 2, "maze": 2, "crc": 2, "statement": 2, "function": 2, "round": 2, "sudoku": 5, "monopoly": 5,
	} {
		t.Run(name, func(t *testing.T) {
			_, output := run(t, read(t, name+".bas"), basic.Config{Version: version})
			if diff := cmp.Diff(read(t, "testdata/"+name+".out"), output.String()); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestPictures(t *testing.T) {
	for program, picture := range map[string]string{"raytrace.bas": "demo.png", "teletext.bas": "teletext.png"} {
		t.Run(program, func(t *testing.T) {
			m, _ := run(t, read(t, program), basic.Config{})
			got, path := m.Screen().Image(true), "../docs/images/"+picture
			if *update {
				var file bytes.Buffer
				encoder := png.Encoder{CompressionLevel: png.BestCompression}
				if err := errors.Join(encoder.Encode(&file, got), os.WriteFile(path, file.Bytes(), 0o644)); err != nil {
					t.Fatal(err)
				}
			}
			file, err := os.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			defer file.Close()
			want, err := png.Decode(file)
			if err != nil {
				t.Fatal(err)
			}
			if want, ok := want.(*image.Paletted); !ok || !bytes.Equal(got.Pix, want.Pix) {
				t.Errorf("the screen differs from %s; -update redraws it", path)
			}
		})
	}
}

func TestNewWordsOutliveTheirPrograms(t *testing.T) {
	for _, test := range []struct{ program, line, want string }{
		{"statement.bas", `IF 1 BOX "" ELSE BOX "b"`, "++\n||\n++\n"},
		{"statement.bas", "BOX 1", "\nBOX needs a string\n"},
		{"statement.bas", "BOXER", "\nMistake\n"},
		{"function.bas", "PRINT ROMAN$ 3999", "MMMCMXCIX\n"},
		{"function.bas", "PRINT ROMAN$ 4000", "\nNot from 1 to 3999\n"},
		{"function.bas", "PRINT GREEK$", "\nNo such variable\n"},
		{"crc.bas", "CALL crc32,sum%", "\nGive a string and an integer\n"},
	} {
		m, output := run(t, read(t, test.program), basic.Config{ReportErrors: true})
		if err := m.Run(t.Context()); err != nil { // which must not install a second handler
			t.Fatal(err)
		}
		output.Reset()
		if err := m.Exec(t.Context(), test.line); output.String() != test.want {
			t.Errorf("%s printed %q, with the error %v", test.line, output, err)
		}
	}
}

func TestWords(t *testing.T) {
	const text = "The cat, the hat;\nTHE CAT sat"
	_, output := run(t, read(t, "words.bas"), basic.Config{Stdin: strings.NewReader(text), Args: []string{"2"}})
	want := []string{"3", "the", strings.Repeat("#", 40), "2", "cat", strings.Repeat("#", 26)}
	if diff := cmp.Diff(want, strings.Fields(output.String())); diff != "" {
		t.Error(diff)
	}
	if _, output := run(t, read(t, "words.bas"), basic.Config{}); output.Len() > 0 {
		t.Errorf("with no input it printed %q", output)
	}
}

func TestRoundHasNoGaps(t *testing.T) {
	var samples []int16
	run(t, read(t, "round.bas"), basic.Config{OnAudio: func(s []int16) { samples = append(samples, s...) }})
	const seconds = 40 // 160 quavers
	if len(samples) < seconds*basic.SampleRate {
		t.Fatalf("the program ended after %d samples", len(samples))
	}
	for i, second := range slices.Collect(slices.Chunk(samples[:seconds*basic.SampleRate], basic.SampleRate)) {
		if slices.Max(second) < 1000 {
			t.Errorf("second %d is silent", i)
		}
	}
}

// TestSnake steers to three apples and then into the wall.
func TestSnake(t *testing.T) {
	var m *basic.Machine
	variable := func(name string) int {
		v, _ := m.Get(name) // 0 until the program has set it
		return v.Int()
	}
	var moves []time.Duration
	lastHead := 0
	play := func(now time.Duration) {
		if head := variable("head%"); head != lastHead && variable("due%") != 0 && variable("score%") < 3 {
			moves, lastHead = append(moves, now), head
			m.Press(towardsApple(m, uint16(variable("board%")), head))
		}
	}
	m, output := load(t, strings.Replace(read(t, "snake.bas"), "-TIME-1", "-1", 1), basic.Config{OnFrame: play, MaxSteps: 1e6})
	m.Press(' ')
	if err := m.Run(t.Context()); err != nil || variable("best%") < 3 || !strings.Contains(output.String(), "Game over") {
		t.Fatalf("the game ended with %v and the screen\n%s", err, m.Screen().Text())
	}
	if pace := (moves[len(moves)-1] - moves[0]) / time.Duration(len(moves)-1); pace < 120*time.Millisecond || pace > 160*time.Millisecond {
		t.Errorf("a model B takes %v for a move", pace)
	}
}

// towardsApple returns the cursor key of the best move in snake.bas.
func towardsApple(m *basic.Machine, board uint16, head int) (key byte) {
	const width, empty, apple, leftKey = 40, 0, 5, 0x8C
	square := func(at int) byte { return m.Peek(board + uint16(at)) }
	target := 0
	for target < 30*width && square(target) != apple {
		target++
	}
	nearest := math.MaxInt
	for i, way := range []int{-1, 1, width, -width} {
		next := head + way
		dx, dy := next%width-target%width, next/width-target/width
		if distance := dx*dx + dy*dy; distance < nearest && (square(next) == empty || square(next) == apple) {
			nearest, key = distance, leftKey+byte(i)
		}
	}
	return key
}
