//go:build !linux && !darwin

package mos

import (
	"os"
	"time"
)

// wouldBlock cannot tell here, so a Read is left to wait.
func wouldBlock(*os.File, time.Duration) bool { return false }
