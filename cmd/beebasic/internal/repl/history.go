package repl

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

const (
	maxHistory     = 1000 // lines
	maxHistoryLine = 2048 // bytes, which is more than BASIC could accept
)

// A history is the lines of earlier runs, and the file that keeps them. Each
// line is appended at once, so that runs at the same time all add theirs. A
// file that cannot be used is no reason to trouble the user.
type history struct {
	path  string // or ""
	lines []string
	last  string
}

// ownPath returns the place of one of the command's own files.
func ownPath(name string) (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", err
	}
	return filepath.Join(folder, "beebasic", name), nil
}

func openHistory() *history {
	h := new(history)
	var err error
	if h.path, err = ownPath("history"); err != nil {
		return h
	}
	data, _ := os.ReadFile(h.path)
	for line := range strings.Lines(string(data)) {
		h.last = report.Printable(strings.TrimRight(line, "\r\n"))
		h.lines = append(h.lines, h.last)
	}
	all := len(h.lines)
	if h.lines = h.lines[max(all-maxHistory, 0):]; all > 2*maxHistory {
		disc.ReplaceFile(h.path, []byte(strings.Join(h.lines, "\n")+"\n"))
	}
	return h
}

// add reports whether a line was worth keeping.
func (h *history) add(line string) bool {
	if strings.TrimSpace(line) == "" || line == h.last || len(line) > maxHistoryLine {
		return false
	}
	if h.last = line; h.path == "" {
		return true
	}
	os.MkdirAll(filepath.Dir(h.path), 0o700)
	if f, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		f.WriteString(line + "\n")
		f.Close()
	}
	return true
}
