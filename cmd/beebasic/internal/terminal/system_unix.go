//go:build unix

package terminal

import (
	"image"
	"io"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// linerReadsStdin is true where the line editor can be given its keys.
const linerReadsStdin = true

func keySource(f *os.File) io.Reader { return f }

func enableSequences(*os.File) bool { return true }

func cellSize(f *os.File) image.Point {
	size, err := unix.IoctlGetWinsize(int(f.Fd()), unix.TIOCGWINSZ)
	if err != nil || size.Col == 0 || size.Row == 0 {
		return image.Point{}
	}
	return image.Pt(int(size.Xpixel/size.Col), int(size.Ypixel/size.Row))
}

func inForeground(f *os.File) bool {
	owner, err := unix.IoctlGetInt(int(f.Fd()), unix.TIOCGPGRP)
	ours, _ := unix.Getpgid(0)
	return err != nil || owner == ours
}

// hasJobControl is false if there is no shell that could continue a stopped job.
func hasJobControl() bool {
	session, _ := unix.Getsid(0)
	group, _ := unix.Getpgid(0)
	return session != group
}

func watchStops(stops chan<- os.Signal) {
	if hasJobControl() {
		signal.Notify(stops, unix.SIGTSTP)
	}
}

// requestStop does what Ctrl-Z does in a terminal that is not raw.
func requestStop() {
	if hasJobControl() {
		unix.Kill(0, unix.SIGTSTP)
	}
}

// stopJob returns when the process has been stopped and continued.
func stopJob() {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	unix.Kill(os.Getpid(), unix.SIGSTOP)
	select { // this thread may run on for a moment
	case <-continued:
	case <-time.After(time.Second):
	}
}
