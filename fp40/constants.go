package fp40

var (
	half      = packed(0x80_00000000)
	one       = packed(0x81_00000000)
	e         = packed(0x82_2DF85458)
	logE      = packed(0x7F_5E5BD8AA)
	lnTwo     = packed(0x80_317217F8)
	quarterPi = packed(0x80_490FDAA2)
	halfPi    = packed(0x81_490FDAA2)
	degree    = packed(0x7B_0EFA3512) // in radians
	radian    = packed(0x86_652EE0D3) // in degrees
)

// Pi is PI.
func Pi() Float { return packed(0x82_490FDAA2) }

// centredLnSeries gives (LN(1+x) - x) / x^2.
var centredLnSeries = series{
	terms: []Float{
		packed(0x7A_1238A50B), packed(0x88_790E9FF3), packed(0x7C_2AAC3FB5), packed(0x86_3401A27A),
		packed(0x7F_638E37EC), packed(0x82_3FFFFFC1), packed(0x7F_FFFFFFFF),
	},
}

// offsetLnSeries gives LN(1.5 + x/2).
var offsetLnSeries = series{
	terms: []Float{
		packed(0x85_176ED485), packed(0x80_28C712A0), packed(0x84_704E5FF2), packed(0x81_0000FEEF),
		packed(0x84_0FFFDAE1), packed(0x81_7FFFFF93), packed(0x82_4000000C), packed(0x7F_4F991F65),
	},
}

// centredSinSeries gives SIN(r) / r, where x is r^2.
var centredSinSeries = series{
	terms: []Float{
		packed(0x84_8AEA0C1B), packed(0x84_1ABEBB2B), packed(0x84_374555AB), packed(0x82_D555577C),
		packed(0x83_C0000005), packed(0x81_00000000),
	},
}

// offsetSinSeries gives SIN(r) / r, where x is r - PI/4.
var offsetSinSeries = series{
	terms: []Float{
		packed(0x84_04C73CFB), packed(0x81_E04F5DAD), packed(0x82_800069B8), packed(0x82_5BCF1DB5),
		packed(0x82_BFCE821E), packed(0x82_45447F32), packed(0x7F_62445AD2), packed(0x83_82148A27),
		packed(0x80_667B214D),
	},
}

// atnSeries gives ATN(r) / r, where x is r - 0.5.
var atnSeries = series{
	terms: []Float{
		packed(0x85_A359E867), packed(0x80_1C9D0736), packed(0x80_57BB78DF), packed(0x80_CA9A0E83),
		packed(0x84_8CBBCA6E), packed(0x81_959606DE), packed(0x81_0AC76C52), packed(0x7F_7DAD90A1),
		packed(0x82_FB62572F), packed(0x80_6D63382C),
	},
}

// expSeries gives EXP(x).
var expSeries = series{
	terms: []Float{
		packed(0x83_E020865B), packed(0x82_805393B8), packed(0x83_200006A1), packed(0x82_00002163),
		packed(0x82_C0000002), packed(0x82_8000000C), packed(0x81_00000000), packed(0x81_00000000),
	},
}

// constantAddresses says where a ROM has each constant and series.
type constantAddresses struct {
	logE, lnTwo, quarterCoarse, quarterFine, halfPi, degree, radian, e uint16

	ln, atn, sin, exp uint16
}

// StoreConstants writes the constants and series of the functions into memory
// where this version's ROM has them (between &A856 and &AB34), for programs that
// read them. A series is a byte that counts its terms after the first, then the terms.
func (v Version) StoreConstants(memory *[1 << 16]byte) {
	store := func(address uint16, numbers ...Float) {
		for i, f := range numbers {
			f.Store((*[5]byte)(memory[int(address)+5*i:]))
		}
	}
	storeSeries := func(address uint16, s *series) {
		memory[address] = byte(len(s.terms) - 1)
		store(address+1, s.terms...)
	}
	rom := v.dialect()
	at := &rom.addresses
	store(at.logE, logE)
	store(at.lnTwo, lnTwo)
	store(at.quarterCoarse, rom.quarterCoarse)
	store(at.quarterFine, rom.quarterFine)
	store(at.halfPi, halfPi)
	store(at.degree, degree)
	store(at.radian, radian)
	store(at.e, e)
	storeSeries(at.ln, rom.ln)
	storeSeries(at.atn, &atnSeries)
	storeSeries(at.sin, rom.sin)
	storeSeries(at.exp, &expSeries)
}
