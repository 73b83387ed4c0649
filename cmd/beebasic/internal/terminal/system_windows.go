package terminal

import (
	"image"
	"io"
	"os"

	"golang.org/x/sys/windows"
)

// linerReadsStdin is false, for here the line editor would read the console itself.
const linerReadsStdin = false

func keySource(f *os.File) io.Reader { return console{f} }

func enableSequences(f *os.File) bool {
	var mode uint32
	console := windows.Handle(f.Fd())
	return windows.GetConsoleMode(console, &mode) == nil &&
		windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}

func cellSize(*os.File) image.Point { return image.Point{} }

// Windows has no job control.

func inForeground(*os.File) bool  { return true }
func watchStops(chan<- os.Signal) {}
func requestStop()                {}
func stopJob()                    {}
