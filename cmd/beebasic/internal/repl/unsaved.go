package repl

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/tokenizer"
)

// unsavedFolder holds a copy of each program that would have been lost. The
// files' names are times, so that the last is the newest.
const unsavedFolder = "unsaved"

func (r *REPL) hasProgram() bool {
	const empty = len("\r\xFF")
	return len(r.Machine.Program()) > empty
}

// noteProgram remembers the program, in case BREAK clears it.
func (r *REPL) noteProgram() {
	if r.hasProgram() {
		r.latest = r.Machine.Program()
	}
}

// noteBoot is called after BREAK. Any new program has come from the disc.
func (r *REPL) noteBoot() {
	if program := r.Machine.Program(); r.hasProgram() && !bytes.Equal(program, r.latest) {
		r.saved = program
	}
}

// noteSaving works out whether the program is safely in a file, after a typed
// line that found the program before. If in doubt, it is not.
func (r *REPL) noteSaving(line string, before []byte, succeeded bool) {
	keyword, _ := r.firstKeyword(line)
	if strings.HasPrefix(strings.ToUpper(strings.TrimSpace(line)), "*SAVETEXT") {
		keyword = "SAVE"
	}
	switch after := r.Machine.Program(); {
	case keyword == "NEW":
		r.latest = nil
	case r.SavesAreLost:
	case keyword == "SAVE" && succeeded,
		(keyword == "LOAD" || keyword == "CHAIN") && (succeeded || !bytes.Equal(before, after)),
		keyword == "RUN" && bytes.Equal(before, r.saved): // it may have chained another
		r.saved = after
	}
}

// keepUnsaved copies a program that is about to be lost, and says how to get it back.
func (r *REPL) keepUnsaved(advice string) {
	r.noteProgram()
	program := r.latest
	if program == nil || bytes.Equal(program, r.saved) {
		return
	}
	text, err := r.Settings.Tokens.List(program, tokenizer.ListOptions{})
	if err == nil {
		program = []byte(text)
	}
	path, err := keepCopy(program)
	if err == nil {
		r.Terminal.Println("The unsaved program is kept in " + report.Printable(path) + "; " + advice + ".")
		return
	}
	r.Terminal.Println("The unsaved program cannot be kept (" + report.Printable(err.Error()) + "), so here it is:")
	for line := range strings.Lines(text) {
		r.Terminal.Println(strings.TrimSuffix(line, "\n"))
	}
}

func keepCopy(data []byte) (path string, err error) {
	if path, newest := newestCopy(); bytes.Equal(data, newest) {
		return path, nil
	}
	folder, err := ownPath(unsavedFolder)
	if err == nil {
		err = os.MkdirAll(folder, 0o700)
	}
	if err != nil {
		return "", err
	}
	path = filepath.Join(folder, time.Now().UTC().Format("2006-01-02-150405.000")+".bas")
	return path, os.WriteFile(path, data, 0o600)
}

// newestCopy returns nil data if there is none.
func newestCopy() (path string, data []byte) {
	folder, _ := ownPath(unsavedFolder)
	files, _ := os.ReadDir(folder)
	if len(files) == 0 {
		return "", nil
	}
	path = filepath.Join(folder, files[len(files)-1].Name())
	data, _ = os.ReadFile(path)
	return path, data
}

// recoverProgram is OLD for a machine that has never had a program. It loads
// the newest copy, and reports whether it did.
func (r *REPL) recoverProgram() bool {
	const page, firstLength = 0x18, 3
	if r.Machine.Peek(uint16(r.Machine.Peek(page))<<8+firstLength) != 0 {
		return false
	}
	path, data := newestCopy()
	if len(data) == 0 || r.Machine.Load(data) != nil {
		return false
	}
	r.Terminal.Println("Loaded the unsaved program from " + report.Printable(path) + ".")
	return true
}
