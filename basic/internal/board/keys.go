package board

import "sync/atomic"

// A key's number has its row in the high four bits and its column in the low four.
const (
	KeyCount   = 128
	keyColumns = 16
)

// Keys by their numbers. Row 0 has only SHIFT and CTRL, and causes no interrupt.
const (
	ShiftKey, ControlKey = 0x00, 0x01
	FirstTypingKey       = 0x10
	EscapeKey            = 0x70
)

// Keys is the keyboard's matrix. Its methods are safe from any goroutine.
type Keys struct {
	rows         [2]atomic.Uint64 // four in each
	escapeTested atomic.Bool
}

// Set presses or releases a key.
func (k *Keys) Set(key byte, down bool) {
	if rows, bit := &k.rows[key/64%2], uint64(1)<<(key%64); down {
		rows.Or(bit)
	} else {
		rows.And(^bit)
	}
}

// Down reports whether a key is down.
func (k *Keys) Down(key byte) bool { return k.rows[key/64%2].Load()>>(key%64)&1 != 0 }

// Test is Down, on behalf of a program.
func (k *Keys) Test(key byte) bool {
	down := k.Down(key)
	if down && key == EscapeKey {
		k.escapeTested.Store(true)
	}
	return down
}

// EscapeSeen reports whether Test has found Escape down since the last call.
func (k *Keys) EscapeSeen() bool { return k.escapeTested.Swap(false) }

// Scan finds a key that is down, from a number up and other than one, in the
// order in which the operating system looks: by columns, from the last.
func (k *Keys) Scan(from, except byte) (key byte, ok bool) {
	columns := k.columns()
	for column := byte(keyColumns); column > 0; column-- {
		for key = column - 1; key < KeyCount && columns>>(column-1)&1 != 0; key += keyColumns {
			if key >= from && key != except && k.Down(key) {
				return key, true
			}
		}
	}
	return 0, false
}

// columns has a bit for each column in which a key is down, outside row 0.
func (k *Keys) columns() uint16 {
	rows := k.rows[0].Load()>>keyColumns | k.rows[1].Load()
	return uint16(rows | rows>>16 | rows>>32 | rows>>48)
}
