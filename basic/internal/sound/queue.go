package sound

// Each queue is a ring of bytes whose pointers count from queueStart to &FF.
const (
	queues     = 0x840
	queueSize  = 16
	queueStart = 0x100 - queueSize
)

func (c channel) slot(pointer field) *byte {
	return &c.ram[queues+c.number*queueSize+int(c.get(pointer)%queueSize)]
}

func (c channel) advance(pointer field) { c.set(pointer, (c.get(pointer)+1)|queueStart) }

func (c channel) free() int { return int((c.get(queueOut) - c.get(queueIn) - 1) % queueSize) }

func (c channel) empty() bool { return c.free() == queueSize-1 }

// queue adds as much of a note as fits, and wakes the channel.
func (c channel) queue(control, pitch, beats byte) {
	for _, b := range [...]byte{control, pitch, beats} {
		if c.free() > 0 {
			*c.slot(queueIn) = b
			c.advance(queueIn)
		}
	}
	c.set(active, c.get(active)>>1|0x80)
}

func (c channel) peek() byte { return *c.slot(queueOut) }

func (c channel) take() byte {
	b := c.peek()
	if !c.empty() {
		c.advance(queueOut)
	}
	return b
}
