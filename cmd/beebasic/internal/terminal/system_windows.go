package terminal

import (
	"image"
	"os"

	"golang.org/x/sys/windows"
)

// linerReadsStdin is false, for here the line editor would read the console itself.
const linerReadsStdin = false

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
