package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestMissingNodeIsNamed(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := build(t.Context(), t.TempDir()); err == nil || !strings.Contains(err.Error(), "Node.js") {
		t.Errorf("got %v", err)
	}
}

func TestExamplesAreThere(t *testing.T) {
	for _, path := range examples {
		if _, err := os.Stat(filepath.Join("..", "..", path)); err != nil {
			t.Error(err)
		}
	}
}
