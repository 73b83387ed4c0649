//go:build unix

package main

import (
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
)

// A signaller is an output that sends the process its next signal for each write.
type signaller []syscall.Signal

func (s *signaller) Write(p []byte) (int, error) {
	if len(*s) == 0 {
		return len(p), nil
	}
	next := (*s)[0]
	*s = (*s)[1:]
	return len(p), syscall.Kill(os.Getpid(), next)
}

func TestSignals(t *testing.T) {
	exit = func(int) {}
	defer func() { exit = os.Exit }()
	const open, wait = `f=OPENOUT "OUT":BPUT#f,65`, `PRINT "ready":REPEAT UNTIL FALSE`
	for _, c := range []struct {
		name, handler string
		signals       signaller
		status        int
		message       string
	}{
		{"interrupt", "REM", signaller{syscall.SIGINT}, 130, "-e:3: Escape at line 30"},
		{"trapped", "ON ERROR END", signaller{syscall.SIGINT}, 0, ""},
		{"trapped for ever", "ON ERROR REM", signaller{syscall.SIGINT, syscall.SIGINT}, 130, ""},
		{"terminate", "ON ERROR REM", signaller{syscall.SIGTERM}, 143, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			inFolder(t, nil)
			var stderr strings.Builder
			status := streams{nil, &c.signals, &stderr}.main([]string{"-e", open, "-e", c.handler, "-e", wait, "--timeout", "20s"})
			message, _, _ := strings.Cut(stderr.String(), "\n")
			same(t, "status", status, c.status)
			same(t, "message", message, c.message)
			same(t, "the open file", contentsOf(t, "OUT"), "A")
		})
	}
}

func TestInterruptEndsPipedLines(t *testing.T) {
	lines := strings.NewReader("PRINT:REPEAT UNTIL FALSE\n*QUIT 5\n")
	same(t, "status", streams{lines, &signaller{syscall.SIGINT}, io.Discard}.main([]string{"--timeout", "20s"}), 130)
}

func TestClosedPipe(t *testing.T) {
	inFolder(t, nil)
	reader, writer, err := os.Pipe()
	check(t, err)
	defer writer.Close()
	reader.Close()
	var stderr strings.Builder
	status := streams{nil, writer, &stderr}.main([]string{"-e", `f=OPENOUT "OUT":BPUT#f,65:REPEAT PRINT:UNTIL FALSE`})
	same(t, "status", status, 141)
	same(t, "standard error", stderr.String(), "")
	same(t, "the open file", contentsOf(t, "OUT"), "A")
}
