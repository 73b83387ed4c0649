package terminal

import (
	"image"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/display"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

const markPastes, unmarkPastes = "\x1B[?2004h", "\x1B[?2004l"

// offerKeyboard is takeKeyboard, unless that would stop a job in the background.
func (t *Terminal) offerKeyboard() {
	if t.HasKeyboard() && t.cooked == nil && inForeground(t.in) {
		t.takeKeyboard()
	}
}

// takeKeyboard starts reading each key as it is pressed, with no echo.
func (t *Terminal) takeKeyboard() {
	if t.cooked != nil {
		return
	}
	// If this fails, so will reading, which ends the run.
	if t.cooked, _ = term.MakeRaw(int(t.in.Fd())); t.cooked != nil {
		t.writer.Write([]byte(markPastes))
	}
	t.keyboard.listen()
}

func (t *Terminal) releaseKeyboard() {
	if t.editor.close(); t.cooked != nil {
		t.writer.Write([]byte(unmarkPastes))
		term.Restore(int(t.in.Fd()), t.cooked)
		t.cooked = nil
	}
}

// reportReleases has the terminal say when keys come up, if it can.
func (t *Terminal) reportReleases(on bool) {
	if !t.features().Releases || !t.keyboard.held.expectReleases(on) {
		return
	}
	if on {
		t.out.WriteString(keys.PushKitty)
	} else {
		t.out.WriteString(keys.PopKitty)
	}
}

// askFeatures finds out, once, what the terminal can do.
func (t *Terminal) askFeatures() {
	const patience = 500 * time.Millisecond
	const saveCursor, restoreCursor, eraseBelow = "\x1B7", "\x1B8", "\x1B[J"
	if t.offerKeyboard(); t.asked || t.cooked == nil {
		return
	}
	t.asked = true
	// These two answer for themselves, not for the terminal that they are shown in.
	if name := os.Getenv("TERM"); strings.HasPrefix(name, "tmux") || strings.HasPrefix(name, "screen") {
		return
	}
	// Some terminals print a question that they do not know.
	t.out.WriteString(saveCursor + keys.Query + restoreCursor + eraseBelow)
	t.flush()
	select {
	case <-t.keyboard.answered:
	case <-time.After(patience):
	}
}

// features returns the terminal's answer, which may have come late.
func (t *Terminal) features() keys.Features {
	if t.asked {
		select {
		case <-t.keyboard.answered:
			return t.keyboard.features
		default:
		}
	}
	return keys.Features{}
}

func (t *Terminal) window() display.Window {
	w := display.Window{Cell: cellSize(t.file)}
	if w.Columns, w.Rows, _ = term.GetSize(int(t.file.Fd())); w.Columns <= 0 || w.Rows <= 0 {
		w.Columns, w.Rows = 80, 24
	}
	found := t.features()
	if w.Cell.X == 0 {
		w.Cell = found.Cell
	}
	switch {
	case t.Graphics == "blocks":
	case t.Graphics == "kitty", t.Graphics != "sixel" && found.Kitty:
		w.Protocol = display.Kitty
	case t.Graphics == "sixel", found.Sixel:
		// With no word from the terminal, keep within what xterm shows.
		if w.Protocol, w.MaxImage = display.Sixel, found.MaxSixel; !found.Sixel {
			w.MaxImage = image.Pt(1000, 1000)
		}
	}
	return w
}

// suspend gives the terminal back to the shell until the job is continued.
func (t *Terminal) suspend() {
	t.settle()
	t.releaseKeyboard()
	stopJob()
}
