//go:build linux || darwin

package mos

import (
	"os"
	"syscall"
	"time"
	"unsafe"
)

// wouldBlock waits for a while, and reports whether a Read of f would still
// have to wait. If that cannot be found out, it is false.
func wouldBlock(f *os.File, wait time.Duration) (blocks bool) {
	conn, err := f.SyscallConn()
	if err != nil {
		return false
	}
	conn.Control(func(fd uintptr) {
		var set syscall.FdSet
		const wordSize = 8 * unsafe.Sizeof(set.Bits[0])
		if fd/wordSize >= uintptr(len(set.Bits)) {
			return
		}
		word, timeout := &set.Bits[fd/wordSize], syscall.NsecToTimeval(int64(wait))
		*word = 1 << (fd % wordSize)
		err := selectReadable(int(fd)+1, &set, &timeout)
		blocks = err == syscall.EINTR || err == nil && *word == 0
	})
	return blocks
}
