package basic

import (
	"errors"
	"fmt"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/mos"
)

// fitSockets puts in the sideways RAM, and then each ROM in the highest socket
// that is free. The socket of the original's filing system is left empty.
func fitSockets(os *mos.OS, ram []int, roms [][]byte, large bool) error {
	const filingSocket = 14
	if large && len(ram)+len(roms) > 0 {
		return errors.New("sideways RAM and ROMs need the model B's memory: large memory has no room for them")
	}
	for _, socket := range ram {
		if socket < 0 || socket >= mos.BASICSocket {
			return fmt.Errorf("there is no socket %d for sideways RAM: it must be from 0 to %d", socket, mos.BASICSocket-1)
		}
		os.FitRAM(byte(socket))
	}
	socket := filingSocket
	for i, image := range roms {
		for socket--; slices.Contains(ram, socket); {
			socket--
		}
		switch {
		case len(image) > board.WindowSize:
			return fmt.Errorf("ROM %d has %d bytes, but a socket holds %d", i+1, len(image), board.WindowSize)
		case !mos.HasHeader(image):
			return fmt.Errorf(`ROM %d is not a paged ROM: its header does not lead to a zero byte and "(C)"`, i+1)
		case socket < 0:
			return fmt.Errorf("there is no socket left for ROM %d", i+1)
		}
		os.FitROM(byte(socket), image)
	}
	return nil
}
