package board

// The sockets share one window in memory.
const (
	SocketCount = 16
	Window      = 0x8000
	WindowSize  = 0x4000
)

// Sockets are the paged ROMs and sideways RAM. The selected one is copied into
// memory, so that reading it costs no more than reading anything else.
type Sockets struct {
	window   *[WindowSize]byte
	banks    *[SocketCount]bank // nil until a second socket is used
	selected byte
}

type bank struct {
	bytes    *[WindowSize]byte // nil while it holds only zeros
	fitted   bool
	writable bool
}

// NewSockets returns sockets of which one is fitted, with the ROM that is in the window.
func NewSockets(window []byte, selected byte) Sockets {
	return Sockets{window: (*[WindowSize]byte)(window), selected: selected}
}

func (s *Sockets) bank(socket byte) *bank {
	if s.banks == nil {
		s.banks = new([SocketCount]bank)
		s.banks[s.selected].fitted = true
	}
	return &s.banks[socket%SocketCount]
}

// FitRAM puts zeroed RAM in a socket that is not selected.
func (s *Sockets) FitRAM(socket byte) { *s.bank(socket) = bank{fitted: true, writable: true} }

// FitROM puts an image in a socket that is not selected. One of 8K or less
// appears twice, as the chip would.
func (s *Sockets) FitROM(socket byte, image []byte) {
	bytes := new([WindowSize]byte)
	if copy(bytes[:], image) <= WindowSize/2 {
		copy(bytes[WindowSize/2:], image)
	}
	*s.bank(socket) = bank{bytes: bytes, fitted: true}
}

// Fitted reports whether there is anything in a socket.
func (s *Sockets) Fitted(socket byte) bool {
	if s.banks == nil {
		return socket == s.selected
	}
	return socket < SocketCount && s.banks[socket].fitted
}

// Selected is the socket that is in the window.
func (s *Sockets) Selected() byte { return s.selected }

// Select puts another socket in the window. An empty one reads as zero.
func (s *Sockets) Select(socket byte) {
	if old := s.bank(s.selected); old.bytes == nil && old.fitted && !old.writable {
		old.bytes = new(*s.window)
	}
	s.selected = socket % SocketCount
	if bytes := s.bank(socket).bytes; bytes != nil {
		*s.window = *bytes
	} else {
		clear(s.window[:])
	}
}

// Read implements [heap.Device].
func (s *Sockets) Read(addr uint16) byte { return s.window[addr%WindowSize] }

// Write changes the selected socket, if that is RAM.
func (s *Sockets) Write(addr uint16, b byte) {
	if bank := s.bank(s.selected); bank.writable {
		if bank.bytes == nil {
			bank.bytes = new([WindowSize]byte)
		}
		bank.bytes[addr%WindowSize], s.window[addr%WindowSize] = b, b
	}
}
