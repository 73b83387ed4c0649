package via

// A timer counts down once a microsecond. It does not tick: it knows when it
// will next pass zero, and works out its count from that.
type timer struct {
	latch   uint16
	expiry  Time // when it next passes zero
	expired Time // when it last did
	armed   bool // it will set its flag then
}

const (
	cyclesPerCount = 2
	// A timer takes two counts to load and to show that it has passed zero.
	overhead = 2
	// fullCircle is the period of timer 2, which wraps round and never reloads.
	fullCircle = 0x10000 * cyclesPerCount
)

func (t *timer) period() Time { return (Time(t.latch) + overhead) * cyclesPerCount }

func (t *timer) setLow(b byte)  { t.latch = t.latch&0xFF00 | uint16(b) }
func (t *timer) setHigh(b byte) { t.latch = t.latch&0x00FF | uint16(b)<<8 }

func (t *timer) start(now Time) { t.expiry, t.armed = now+t.period(), true }

// advance returns how many times the timer has passed zero since the last call.
func (t *timer) advance(now, period Time) Time {
	if now < t.expiry {
		return 0
	}
	laps := (now-t.expiry)/period + 1
	t.expiry += laps * period
	t.expired = t.expiry - period
	return laps
}

func (t *timer) count(now Time) uint16 {
	if now-t.expired < cyclesPerCount {
		return 0xFFFF
	}
	return uint16((t.expiry-now)/cyclesPerCount - 1)
}
