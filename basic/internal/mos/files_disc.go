package mos

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/filing"
)

// discWord serves the OSWORD calls of DFS, and reports whether a is one.
func (o *OS) discWord(a byte, block uint16) bool {
	const readCycle, readSize, controller = 0x7D, 0x7E, 0x7F
	switch a {
	case readCycle:
		cycle, err := o.files.Cycle()
		o.check(err)
		o.mem.Poke(block, cycle)
	case readSize:
		size, err := o.files.Size()
		o.check(err)
		o.mem.PokeInt(block, int32(size))
	case controller:
		o.commandController(block)
	default:
		return false
	}
	return true
}

// The commands of the 8271 disc controller, without the two bits that choose a drive.
const (
	fdcWrite        = 0x0B
	fdcWriteDeleted = 0x0F
	fdcRead         = 0x13
	fdcReadDeleted  = 0x17
	fdcReadIDs      = 0x1B
	fdcVerify       = 0x1F
	fdcFormat       = 0x23
	fdcSeek         = 0x29
	fdcDriveStatus  = 0x2C
	fdcSpecify      = 0x35
	fdcSetRegister  = 0x3A
	fdcReadRegister = 0x3D
)

// commandController is OSWORD &7F. Its block has a drive, an address, a count of
// parameters, a command, those parameters, and then a byte for the result.
func (o *OS) commandController(block uint16) {
	const sectorSize, sizeCode, driveReady = 256, 1, 0x85
	var b [10]byte
	o.load(b[:], block)
	address, count := o.mem.Word(block+1), b[9]&0x1F
	run := filing.Sectors{Drive: b[0], Track: b[7], First: b[8], Count: count}
	var data []byte
	var result filing.SectorFault
	switch command := b[6] & 0x3F; command {
	case fdcRead, fdcReadDeleted, fdcVerify:
		if b[9]>>5 != sizeCode { // the controller reads one sector, and finds its checksum wrong
			run.Count = 1
		}
		if data, result = o.files.ReadSectors(run); result == 0 && b[9]>>5 != sizeCode {
			data, result = data[:min(len(data), 128<<(b[9]>>5))], filing.BadChecksum
		}
		if command != fdcVerify {
			o.loadAt(uint32(address), data)
		}
	case fdcWrite, fdcWriteDeleted:
		data = make([]byte, int(count)*sectorSize)
		if o.load(data, address); b[9]>>5 == sizeCode {
			result = o.files.WriteSectors(run, data)
		} else {
			result = filing.WriteFault // an image has sectors of one size only
		}
	case fdcFormat:
		run.First, data = 0, bytes.Repeat([]byte{0xE5}, int(count)*sectorSize)
		result = o.files.WriteSectors(run, data)
	case fdcReadIDs:
		run.First, run.Count = 0, 0x1F
		if data, result = o.files.ReadSectors(run); len(data) > 0 {
			for i := range int(b[9]) {
				o.mem.PokeBytes(address+4*uint16(i), []byte{run.Track, 0, byte(i % (len(data) / sectorSize)), sizeCode})
			}
			result = 0
		}
	case fdcDriveStatus:
		result = driveReady
	case fdcSeek, fdcSpecify, fdcSetRegister, fdcReadRegister:
	default:
		o.Warn("the disc controller's command &%02X is not supported", b[6])
		result = filing.NotReady
	}
	o.mem.Poke(block+7+uint16(b[5]), byte(result))
	o.finishFiling(nil, len(data))
}
