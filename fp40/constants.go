package fp40

// The original's constants, exactly.
const (
	e         working = 0x1.5BF0A8Bp1
	logE      working = 0x1.BCB7B154p-2
	lnTwo     working = 0x1.62E42FFp-1
	halfPi    working = 0x1.921FB544p0
	twoOverPi working = 0x1.45F306DCp-1
	degree    working = 0x1.1DF46A24p-6 // in radians
	radian    working = 0x1.CA5DC1A6p5  // in degrees
)

var one = Float{0x81 << exponentShift}

// Pi is PI.
func Pi() Float { return (2 * halfPi).float() }

// centredLnSeries gives (LN(1+x) - x) / x^2.
var centredLnSeries = newSeries(4, 2.3*0x1p-32,
	0x1.24714A16p-7, 0x1.F21D3FE6p7, 0x1.55587F6Ap-5, 0x1.680344F4p5,
	0x1.C71C6FD8p-2, 0x1.7FFFFF82p1, -0x1.FFFFFFFEp-2,
)

// offsetLnSeries gives LN(1.5 + x/2).
var offsetLnSeries = newSeries(5, 2.2*0x1p-32,
	0x1.2EDDA90Ap4, 0x1.518E254p-1, 0x1.E09CBFE4p3, 0x1.0001FDDEp0,
	0x1.1FFFB5C2p3, 0x1.FFFFFF26p0, 0x1.80000018p1, 0x1.9F323ECAp-2,
)

// centredSinSeries gives SIN(r) / r, where x is r^2.
var centredSinSeries = newSeries(4, 1.7*0x1p-32,
	-0x1.15D41836p3, 0x1.357D7656p3, 0x1.6E8AAB56p3, -0x1.AAAAAEF8p1,
	-0x1.8000000Ap2, 0x1p0,
)

// offsetSinSeries gives SIN(r) / r, where x is r - PI/4.
var offsetSinSeries = newSeries(5, 1.9*0x1p-32,
	0x1.098E79F6p3, -0x1.C09EBB5Ap0, -0x1.0000D37p1, 0x1.B79E3B6Ap1,
	-0x1.7F9D043Cp1, 0x1.8A88FE64p1, 0x1.C488B5A4p-2, -0x1.0429144Ep2,
	0x1.CCF6429Ap-1,
)

// atnSeries gives ATN(r) / r, where x is r - 0.5.
var atnSeries = newSeries(5, 2.1*0x1p-32,
	-0x1.46B3D0CEp4, 0x1.393A0E6Cp-1, 0x1.AF76F1BEp-1, -0x1.95341D06p-1,
	-0x1.197794DCp3, -0x1.2B2C0DBCp0, 0x1.158ED8A4p0, 0x1.FB5B2142p-2,
	-0x1.F6C4AE5Ep1, 0x1.DAC67058p-1,
)

// expSeries gives EXP(x).
var expSeries = newSeries(5, 1.9*0x1p-32,
	-0x1.C0410CB6p2, -0x1.00A7277p1, 0x1.40000D42p2, 0x1.000042C6p1,
	-0x1.80000004p1, -0x1.00000018p1, 0x1p0, 0x1p0,
)

// constantAddresses says where a ROM has each constant and series.
type constantAddresses struct {
	logE, lnTwo, quarterCoarse, quarterFine, halfPi, degree, radian, e uint16

	ln, atn, sin, exp uint16
}

var basic2Addresses = constantAddresses{
	logE: 0xA869, lnTwo: 0xA86E, quarterCoarse: 0xAA59, quarterFine: 0xAA5E,
	halfPi: 0xAA63, degree: 0xAA68, radian: 0xAA6D, e: 0xAAE4,
	ln: 0xA873, atn: 0xA95A, sin: 0xAA72, exp: 0xAAE9,
}

var basic1Addresses = constantAddresses{
	logE: 0xA856, lnTwo: 0xA85B, quarterCoarse: 0xAA6D, quarterFine: 0xAA72,
	halfPi: 0xAA77, degree: 0xAA7C, radian: 0xAA81, e: 0xAB07,
	ln: 0xA860, atn: 0xA956, sin: 0xAA86, exp: 0xAB0C,
}

// StoreConstants writes the constants and series of the functions into memory
// where this version's ROM has them (between &A856 and &AB34), for programs that
// read them. A series is a byte that counts its terms after the first, then the terms.
// BASIC IV is given BASIC II's.
func (v Version) StoreConstants(memory *[1 << 16]byte) {
	store := func(address uint16, numbers ...working) {
		for i, f := range numbers {
			f.float().Store((*[5]byte)(memory[int(address)+5*i:]))
		}
	}
	storeSeries := func(address uint16, s *series) {
		memory[address] = byte(len(s.terms) - 1)
		store(address+1, s.terms...)
	}
	rom, at, ln, sin := &basic2, &basic2Addresses, centredLnSeries, centredSinSeries
	if v == BASIC1 {
		rom, at, ln, sin = &basic1, &basic1Addresses, offsetLnSeries, offsetSinSeries
	}
	store(at.logE, logE)
	store(at.lnTwo, lnTwo)
	store(at.quarterCoarse, rom.quarterCoarse)
	store(at.quarterFine, rom.quarterFine)
	store(at.halfPi, halfPi)
	store(at.degree, degree)
	store(at.radian, radian)
	store(at.e, e)
	storeSeries(at.ln, ln)
	storeSeries(at.atn, atnSeries)
	storeSeries(at.sin, sin)
	storeSeries(at.exp, expSeries)
}
