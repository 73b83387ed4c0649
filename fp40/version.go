package fp40

// A Version is an edition of the BASIC ROM. It has the operations that differ
// between editions, and for uniformity all the functions.
type Version uint8

// The versions. Any other value behaves as BASIC2.
const (
	BASIC2 Version = iota
	BASIC1
)

// A dialect is everything in which the versions differ.
type dialect struct {
	addReach  int  // an operand whose exponent is this much the smaller is ignored
	addRounds bool // addfba rounds its result
	fixWraps  bool // fixfa takes exponent &FF for &9F, instead of failing
	maxDigits int  // in a printed number

	// centred says that LN works outwards from 1, and SIN from the nearest multiple
	// of PI/2, so that small results keep their precision, and that an angle is
	// taken from PI/2 in two parts.
	centred bool
	ln, sin *series

	// -PI/2 in two parts, the first so short that its multiples are nearly exact.
	quarterCoarse, quarterFine working

	addresses constantAddresses
}

var basic2 = dialect{
	addReach:      37,
	maxDigits:     10,
	centred:       true,
	ln:            centredLnSeries,
	sin:           centredSinSeries,
	quarterCoarse: -0x1.922p0,
	quarterFine:   0x1.2AEEF4C2p-18,
	addresses: constantAddresses{
		logE: 0xA869, lnTwo: 0xA86E, quarterCoarse: 0xAA59, quarterFine: 0xAA5E,
		halfPi: 0xAA63, degree: 0xAA68, radian: 0xAA6D, e: 0xAAE4,
		ln: 0xA873, atn: 0xA95A, sin: 0xAA72, exp: 0xAAE9,
	},
}

var basic1 = dialect{
	addReach:      33,
	addRounds:     true,
	fixWraps:      true,
	maxDigits:     9,
	ln:            offsetLnSeries,
	sin:           offsetSinSeries,
	quarterCoarse: -0x1.92p0,
	quarterFine:   -0x1.FB54442Ep-12,
	addresses: constantAddresses{
		logE: 0xA856, lnTwo: 0xA85B, quarterCoarse: 0xAA6D, quarterFine: 0xAA72,
		halfPi: 0xAA77, degree: 0xAA7C, radian: 0xAA81, e: 0xAB07,
		ln: 0xA860, atn: 0xA956, sin: 0xAA86, exp: 0xAB0C,
	},
}

func (v Version) dialect() *dialect {
	if v == BASIC1 {
		return &basic1
	}
	return &basic2
}
