package disc_test

import (
	"math/rand/v2"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

var infForms = map[string]disc.Entry{
	"":                                       {},
	"MENU":                                   {Name: "$.MENU"},
	"$.MENU 1900 8023":                       {Name: "$.MENU", Load: 0x1900, Exec: 0x8023},
	"W.POEM   FF1900 ff801f 002564\r\n":      {Name: "W.POEM", Load: 0xFFFF1900, Exec: 0xFFFF801F, Length: 0x2564},
	"A 031900 38023":                         {Name: "$.A", Load: 0xFFFF1900, Exec: 0xFFFF8023},
	"A 00031900 00FF8023":                    {Name: "$.A", Load: 0x31900, Exec: 0xFF8023},
	"\uFEFFA\t&900\t0x903\nsecond line":      {Name: "$.A", Load: 0x900, Exec: 0x903},
	"A 1 2 L":                                {Name: "$.A", Load: 1, Exec: 2, Locked: true},
	"A 1 2 Locked CRC=BEEF NEXT L":           {Name: "$.A", Load: 1, Exec: 2, Locked: true},
	"A 1 2 CRC= 1234":                        {Name: "$.A", Load: 1, Exec: 2},
	"A 1 2 NEXT L":                           {Name: "$.A", Load: 1, Exec: 2},
	"A 1 2 3 08":                             {Name: "$.A", Load: 1, Exec: 2, Length: 3, Locked: true},
	"A 1 2 3 33 7B08 0908":                   {Name: "$.A", Load: 1, Exec: 2, Length: 3},
	"A 1 2 3 LWR/r":                          {Name: "$.A", Load: 1, Exec: 2, Length: 3, Locked: true},
	"TAPE GAME 1 2":                          {Name: "$.GAME", Load: 1, Exec: 2},
	"TAPE FACE 1900 8023":                    {Name: "$.FACE", Load: 0x1900, Exec: 0x8023},
	"TAPE 1234 FFFF1900 FFFF8023 10":         {Name: "$.1234", Load: 0xFFFF1900, Exec: 0xFFFF8023, Length: 16},
	"DIR DLR":                                {Name: "$.DIR", Locked: true},
	"A 1 2 3 E":                              {Name: "$.A", Load: 1, Exec: 2, Length: 3},
	"A 1 2 3 WRl":                            {Name: "$.A", Load: 1, Exec: 2, Length: 3},
	"TAPE 1 2":                               {Name: "$.TAPE", Load: 1, Exec: 2},
	`"$.A B%22%" 1 2`:                        {Name: `$.A B"%`, Load: 1, Exec: 2},
	"100% FFFF0E00 FFFF0E00 00000010 00\x1A": {Name: "$.100%", Load: 0xFFFF0E00, Exec: 0xFFFF0E00, Length: 16},
}

func TestParseInf(t *testing.T) {
	for text, want := range infForms {
		got, err := disc.ParseInf([]byte(text))
		check(t, err)
		equal(t, got, want)
	}
	for text, cause := range map[string]string{
		"A 19OO 0": `"19OO" is not a hexadecimal address`, "A 0 123456789": "not a hexadecimal", `"A 1 2`: "no closing quote",
	} {
		_, err := disc.ParseInf([]byte(text))
		refused(t, err, cause)
	}
}

func TestUpdateInfKeepsOtherFields(t *testing.T) {
	const numbers = "$.A 00000001 00000002 00000009"
	for old, want := range map[string]string{
		"A 0 0 0 33 7B08 0908 OPT4=3\r\nmore": numbers + " 3B 7B08 0908 OPT4=3\r\nmore",
		"A 0 0 0 WR/r NEXT CRC=1":             numbers + " LWR/r NEXT CRC=1\n",
		`A 0 0 TITLE="x CRC=1" CRC32=0`:       numbers + ` L TITLE="x CRC=1" CRC32=CBF43926` + "\n",
		"TAPE A 0 0 CRC= 1":                   numbers + " L CRC=31C3\n",
	} {
		got, err := disc.UpdateInf([]byte(old), disc.Entry{Name: "A", Load: 1, Exec: 2, Length: 9, Locked: true}, []byte("123456789"))
		check(t, err)
		equal(t, string(got), want)
	}
}

func roundTrip(t *testing.T, e disc.Entry) {
	got, err := disc.ParseInf(e.Inf())
	check(t, err)
	e.Name = disc.FullName(e.Name)
	equal(t, got, e)
}

func TestInfRoundTrip(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		name := make([]byte, 1+random.IntN(9))
		for i := range name {
			name[i] = []byte{byte(random.Uint32()), 'A', '%', '2', '.'}[random.IntN(5)]
		}
		roundTrip(t, disc.Entry{
			Name: string(name), Load: random.Uint32() >> random.IntN(32), Exec: random.Uint32(),
			Length: random.IntN(1 << 24), Locked: random.IntN(2) == 0,
		})
	}
}

func FuzzInf(f *testing.F) {
	for text := range infForms {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		if e, err := disc.ParseInf(text); err == nil && e.Name != "" {
			roundTrip(t, e)
			e.Load, e.Locked = e.Load+1, !e.Locked
			updated, err := disc.UpdateInf(text, e, text)
			check(t, err)
			got, err := disc.ParseInf(updated)
			check(t, err)
			equal(t, got, e)
		}
	})
}
