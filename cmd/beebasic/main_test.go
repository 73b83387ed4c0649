package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// An outcome is all that a command line gave back.
type outcome struct {
	status         int
	stdout, stderr string
}

func obey(stdin io.Reader, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := streams{stdin, &stdout, &stderr}.main(args)
	return outcome{status, stdout.String(), stderr.String()}
}

// succeed returns the output of a command line that must go without complaint.
func succeed(t *testing.T, args ...string) string {
	t.Helper()
	got := obey(strings.NewReader(""), args...)
	if got.status != 0 || got.stderr != "" {
		t.Fatalf("beebasic %q: status %d: %s", args, got.status, got.stderr)
	}
	return got.stdout
}

// refuse checks that a command line fails, with each of the phrases in its message.
func refuse(t *testing.T, status int, args []string, phrases ...string) {
	t.Helper()
	got := obey(strings.NewReader(""), args...)
	if got.status != status {
		t.Errorf("beebasic %q: status %d, want %d: %s", args, got.status, status, got.stderr)
	}
	for _, phrase := range phrases {
		if !strings.Contains(got.stderr, phrase) {
			t.Errorf("beebasic %q: %q is not in the message:\n%s", args, phrase, got.stderr)
		}
	}
}

// inFolder moves the test to a new folder that holds some files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, data := range files {
		check(t, os.MkdirAll(filepath.Dir(name), 0o777))
		check(t, os.WriteFile(name, []byte(data), 0o666))
	}
}

func contentsOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %#v, want %#v", what, got, want)
	}
}
