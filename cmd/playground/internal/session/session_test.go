package session

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// A page uses a session as the worker does.
type page struct {
	Session
	t      *testing.T
	status status
	text   string
}

func newPage(t *testing.T) *page {
	p := &page{t: t}
	t.Cleanup(func() {
		if p.process != nil {
			p.process.Stop()
		}
	})
	return p
}

func send[Request any](p *page, name string, request Request, data []byte) (reply, file []byte) {
	p.t.Helper()
	encoded, _ := json.Marshal(request)
	reply, file, err := p.Call(name, encoded, data)
	if err != nil {
		p.t.Fatalf("%s: %v", name, err)
	}
	return reply, file
}

// until ticks until a new status has a state.
func (p *page) until(state string) {
	p.t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); {
		var c changes
		reply, _ := send(p, "tick", nothing(nil), nil)
		if err := json.Unmarshal(reply, &c); err != nil {
			p.t.Fatal(err)
		}
		if c.Text != nil {
			p.text = *c.Text
		}
		if c.Status != nil && c.Status.State == state {
			p.status = *c.Status
			return
		}
	}
	p.t.Fatalf("it never became %s; the screen is\n%s", state, p.text)
}

// untilTrue runs the machine on, and leaves its news for the next tick.
func (p *page) untilTrue(condition func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(time.Minute); !condition(); p.runSlice() {
		if time.Now().After(deadline) {
			p.t.Fatalf("the wait never ended; the screen is\n%s", p.machine.Screen().Text())
		}
	}
}

func (p *page) run(text, state string) {
	p.t.Helper()
	send(p, "start", starting{program{Text: text}, "run"}, nil)
	p.until(state)
}

func (p *page) wantScreen(text string) {
	p.t.Helper()
	if diff := cmp.Diff(text, p.text); diff != "" {
		p.t.Errorf("the screen: -want +got\n%s", diff)
	}
}

func TestErrorIsPlacedInTheTextAsTyped(t *testing.T) {
	p := newPage(t)
	p.run("10 DIM a(9):a(1)=7\n\n 20 P.\"£\":P.missing:END", "ready")
	if e := p.status.Error; e == nil || e.Line != 3 || e.Column < 12 || e.Column > 19 {
		t.Errorf("the error is %+v", e)
	}
	if diff := cmp.Diff([]variable{{"a(9)", "0 7 0 0 …"}}, p.status.Variables); diff != "" {
		t.Error(diff)
	}
}

func TestStopGivesThePrompt(t *testing.T) {
	p := newPage(t)
	p.run("10 ON ERROR GOTO 30\n20 n=6:PRINT \"LOOP\";\n30 GOTO 30", "running")
	p.untilTrue(func() bool { return p.machine.Screen().Text() == "LOOP\n" })
	send(p, "stop", nothing(nil), nil)
	p.until("ready")
	send(p, "type", typing{Text: "PRINT;n*7\n", Pasted: true}, nil)
	p.until("ready")
	p.wantScreen("LOOP\n>PRINT;n*7\n42\n>\n")
}

func TestPromptHasTheEditedProgram(t *testing.T) {
	p := newPage(t)
	p.run(`PRINT "OLD"`, "ready")
	send(p, "edit", editing{program: program{Text: `PRINT "NEW"`}}, nil)
	send(p, "type", typing{Text: "RUN\n"}, nil)
	p.until("ready")
	p.wantScreen("OLD\n>RUN\nNEW\n>\n")
}

func TestBreakpointsAndSteps(t *testing.T) {
	p := newPage(t)
	send(p, "breakpoints", []int{9, 3}, nil)
	p.run("PROCa(2):END\nDEF PROCa(n)\n  P.n:n=3\nENDPROC", "paused")
	want := status{State: "paused", Place: &place{3, 2}, Calls: []string{"PROCa"}, Variables: []variable{{"n", "2"}}}
	if diff := cmp.Diff(want, p.status); diff != "" {
		t.Error(diff)
	}
	send(p, "resume", "over", nil)
	if p.until("paused"); *p.status.Place != (place{3, 6}) {
		t.Errorf("stepped to %v", p.status.Place)
	}
}

func TestSavedDiscBoots(t *testing.T) {
	author, p := newPage(t), newPage(t)
	author.run("", "ready")
	_, image := send(author, "save", saving{program{Text: `MODE 7:PRINT "BOOTED"`}, "ssd"}, nil)
	send(p, "open", opening{Name: "game.ssd"}, image)
	send(p, "start", starting{Action: "boot"}, nil)
	p.until("ready")
	p.wantScreen("BOOTED\n>\n")
}

func TestShiftBreakKeepsWhatWasWrittenToTheDisc(t *testing.T) {
	const shift, text = -1, `MODE 7:IF OPENIN "SCORE" THEN PRINT "KEPT" ELSE CLOSE#OPENOUT "SCORE"`
	p := newPage(t)
	image, err := bootableDisc(program{Text: text})
	if err != nil {
		t.Fatal(err)
	}
	send(p, "open", opening{Name: "game.ssd"}, image)
	send(p, "start", starting{Action: "boot"}, nil)
	p.until("ready")
	p.wantScreen(">\n")
	send(p, "hold", holding{shift, true}, nil)
	send(p, "break", nothing(nil), nil)
	p.until("ready")
	p.wantScreen("KEPT\n>\n")
}

func TestCapsLockIsTheMachines(t *testing.T) {
	p := newPage(t)
	p.run("INPUT a$:*FX 202,48\nINPUT b$", "running")
	send(p, "type", typing{Text: "loud"}, nil)
	send(p, "type", typing{Text: " pasted\n", Pasted: true}, nil)
	p.untilTrue(func() bool { return !p.capsLock() })
	send(p, "type", typing{Text: "soft "}, nil)
	send(p, "capsLock", nothing(nil), nil)
	send(p, "type", typing{Text: "again\n"}, nil)
	p.until("ready")
	p.wantScreen("?LOUD pasted\n?soft AGAIN\n>\n")
}

func TestBreakpointsFollowAnEdit(t *testing.T) {
	p := newPage(t)
	p.run("A=1", "ready")
	send(p, "edit", editing{program{Text: "A=1\n\nB=2"}, []int{3}}, nil)
	send(p, "type", typing{Text: "RUN\n"}, nil)
	if p.until("paused"); *p.status.Place != (place{3, 0}) {
		t.Errorf("paused at %v", p.status.Place)
	}
}

func TestSavedFilesComeBackAsAZipWithAChoice(t *testing.T) {
	p := newPage(t)
	p.run(`PRINT "TWIN":OSCLI "SAVE ONE 1900 "+STR$~TOP:OSCLI "SAVE TWO 1900 "+STR$~TOP`, "ready")
	_, archive := send(p, "save", saving{Format: "zip"}, nil)
	got, err := p.drive.open(opening{Name: "saved.zip"}, archive)
	if diff := cmp.Diff(opened{Choices: []string{"ONE", "TWO"}}, got); diff != "" || err != nil {
		t.Fatal(diff, err)
	}
	got, err = p.drive.open(opening{Name: "saved.zip", Pick: "TWO"}, archive)
	if err != nil || got.Text == nil || !strings.Contains(*got.Text, `PRINT "TWIN"`) || got.Medium != "saved.zip/TWO" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestCheckNumbersAndMeasuresTheLines(t *testing.T) {
	got, err := check(program{Text: "CLS\n\n55 END\nCLG"})
	want := findings{BASIC: 2, Marks: []mark{}, Bytes: 18, Numbers: [][2]int{{1, 10}, {3, 55}, {4, 65}}}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestExamplesPassTheChecker(t *testing.T) {
	paths, _ := filepath.Glob("../../examples/*.bas")
	if len(paths) == 0 {
		t.Fatal("there are no examples")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if found, _ := check(program{Text: string(text)}); len(found.Marks) > 0 {
			t.Errorf("%s: %+v", path, found)
		}
	}
}

func TestBadCallsAreRefused(t *testing.T) {
	for call, cause := range map[[2]string]string{
		{"stop", "null"}:                      "switched on",
		{"start", `{"settings":{"basic":3}}`}: "version 3",
		{"edit", "["}:                         "JSON",
	} {
		if _, _, err := new(Session).Call(call[0], []byte(call[1]), nil); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want %q", call, err, cause)
		}
	}
}
