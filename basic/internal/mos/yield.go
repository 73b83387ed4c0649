package mos

import "runtime"

// yield lets other goroutines and timers run where nothing would interrupt this
// one to run them. Without it, a context could never end a busy program there.
func yield() {
	if runtime.GOARCH == "wasm" {
		runtime.Gosched()
	}
}
