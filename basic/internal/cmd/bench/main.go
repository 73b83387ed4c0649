// Bench times the benchmark programs under beebasic and any peers, and prints a
// Markdown table of CPU seconds.
//
//	go run ./basic/internal/cmd/bench [flags] NAME=COMMAND...
//
// A command is split at spaces, and is given a program's path as its last
// argument. The first is the one that is compared with the fastest of the rest.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	pattern := flag.String("programs", "basic/testdata/bench/*.bas", "the `pattern` of the programs to time")
	runs := flag.Int("runs", 5, "how often to run each, keeping the shortest time")
	flag.Parse()
	if err := run(os.Stdout, *pattern, *runs, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(w io.Writer, pattern string, runs int, args []string) error {
	var names []string
	var commands [][]string
	for _, arg := range args {
		name, command, _ := strings.Cut(arg, "=")
		if strings.TrimSpace(command) == "" {
			return fmt.Errorf("%q is not NAME=COMMAND", arg)
		}
		names, commands = append(names, name), append(commands, strings.Fields(command))
	}
	paths, _ := filepath.Glob(pattern)
	switch {
	case len(commands) == 0 || runs < 1:
		return errors.New("give at least one NAME=COMMAND, and at least one run")
	case len(paths) == 0:
		return fmt.Errorf("no programs match %s", pattern)
	}
	var rows []row
	for _, path := range paths {
		seconds, err := timeProgram(path, commands, runs)
		if err != nil {
			return err
		}
		rows = append(rows, row{strings.TrimSuffix(filepath.Base(path), ".bas"), seconds})
	}
	_, err := io.WriteString(w, table(names, rows))
	return err
}

// timeProgram takes the commands in turn, so that a busy spell slows them all.
func timeProgram(path string, commands [][]string, runs int) ([]float64, error) {
	best := slices.Repeat([]float64{math.Inf(1)}, len(commands))
	for range runs {
		for i, words := range commands {
			cmd := exec.Command(words[0], append(slices.Clone(words[1:]), path)...)
			cmd.Stdout = io.Discard // through a pipe
			if err := cmd.Run(); err != nil {
				return nil, fmt.Errorf("%s: %w", cmd, err)
			}
			best[i] = min(best[i], (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds())
		}
	}
	return best, nil
}
