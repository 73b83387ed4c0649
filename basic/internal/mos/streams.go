package mos

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/filing"
)

// A stream is the *EXEC or the *SPOOL file. It is named by the address of the
// variable that holds its handle.

// openStream is *EXEC and *SPOOL. With no name they only close the old file.
func (o *OS) openStream(stream uint16, s *scanner) {
	o.closeStream(stream)
	ended := s.atEnd()
	o.setXY(s.address())
	if o.setFlag(cpu.FlagC|cpu.FlagV, false); ended {
		o.setA(0)
		return
	}
	mode, failure := byte(filing.OpenIn), errFileNotFound
	if stream == spoolHandle {
		mode, failure = filing.OpenOut, errBadCommand
	}
	handle := o.call(findv, pointing(mode, s.address())).a
	if o.ram[stream] = handle; handle == 0 {
		o.raise(failure)
	}
	o.setA(handle)
	o.CPU.Y = handle
}

func (o *OS) closeStream(stream uint16) {
	if handle := o.ram[stream]; handle != 0 {
		o.ram[stream] = 0
		o.Find(0, 0, handle)
	}
}

// onStream uses a stream's handle. If that fails the stream is dropped, or the
// error could be neither printed nor answered.
func (o *OS) onStream(stream uint16, use func(handle byte)) {
	handle := o.ram[stream]
	o.ram[stream] = 0
	use(handle)
	o.ram[stream] = handle
}

// forgetStreams is told that a file, or every file if handle is 0, is being closed.
func (o *OS) forgetStreams(handle byte) {
	for _, stream := range [...]uint16{execHandle, spoolHandle} {
		if handle == 0 || handle == o.ram[stream] {
			o.ram[stream] = 0
		}
	}
}
