package fp40

import (
	"encoding/binary"
	"encoding/hex"
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
)

var samples = flag.Int("samples", 300_000, "random operands for each comparison of a fast routine with its plain one")

var functions = map[string]func(Version, Float) (Float, error){
	"SQR": Version.Sqr, "LN": Version.Ln, "LOG": Version.Log, "EXP": Version.Exp,
	"SIN": Version.Sin, "COS": Version.Cos, "TAN": Version.Tan,
	"ATN": Version.Atn, "ASN": Version.Asn, "ACS": Version.Acs,
	"DEG": Version.Deg, "RAD": Version.Rad,
	"ABS": func(_ Version, x Float) (Float, error) { return x.Abs(), nil },
	"NEG": func(_ Version, x Float) (Float, error) { return x.Neg(), nil },
}

var binaryOperators = map[string]func(Version, Float, Float) (Float, error){
	"+": Version.Add, "-": Version.Sub, "/": Version.Div, "^": Version.Pow,
	"*": func(_ Version, a, b Float) (Float, error) { return a.Mul(b) },
}

// TestRecordings replays what the original ROMs did; see testdata/README.md.
func TestRecordings(t *testing.T) {
	for v, file := range map[Version]string{BASIC2: "testdata/basic2.txt", BASIC1: "testdata/basic1.txt", BASIC4: "testdata/basic4.txt"} {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n") {
			fields := strings.Fields(line)
			last := len(fields) - 1
			if got := replay(v, fields[0], fields[1:last]); got != fields[last] {
				t.Errorf("%s:%d: %s: got %s", file, i+1, line, got)
			}
		}
	}
}

func replay(v Version, name string, args []string) string {
	if f := functions[name]; f != nil {
		return show(f(v, readFloat(args[0])))
	}
	if op := binaryOperators[name]; op != nil {
		return show(op(v, readFloat(args[0]), readFloat(args[1])))
	}
	switch name {
	case "CMP":
		return showInt(int32(readFloat(args[0]).Cmp(readFloat(args[1]))), nil)
	case "SGN":
		return showInt(int32(readFloat(args[0]).Sign()), nil)
	case "INT":
		return showInt(v.Floor(readFloat(args[0])))
	case "FIX":
		return showInt(v.Int(readFloat(args[0])))
	case "FLOAT":
		return show(FromInt(readInt(args[0])), nil)
	case "RND":
		return show(v.RandomFraction(uint32(readInt(args[0]))), nil)
	case "RNDN":
		return showInt(v.RandomInt(uint32(readInt(args[0])), readInt(args[1])), nil)
	case "print":
		format := uint32(must(strconv.ParseUint(args[1], 16, 32)))
		return strings.ReplaceAll(string(v.Append(nil, readFloat(args[0]), format)), " ", "_")
	case "read":
		n, err := v.Parse([]byte(args[0]))
		if n.IsInt {
			return fmt.Sprint(showInt(n.Int, err), ",", n.Length)
		}
		return fmt.Sprint(show(n.Real, err), ",", n.Length)
	}
	return replayRoutine(v, name, args)
}

// replayRoutine runs one of the routines that machine code can call.
func replayRoutine(v Version, name string, args []string) string {
	a, b := [8]byte(must(hex.DecodeString(args[0]))), [8]byte(must(hex.DecodeString(args[1])))
	u := &Unit{A: LoadAccumulator(&a), B: LoadAccumulator(&b), Version: v}
	m := readFloat(args[2])
	var err error
	var extra string
	giveInt := func(n int32, e error) { extra, err = ","+showInt(n, nil), e }
	map[string]func(){
		"citof":  func() { u.A = UnpackInt(int32(binary.LittleEndian.Uint32(a[3:]))) },
		"catof":  func() { u.A = UnpackByte(int8(a[4])) },
		"cftoi":  func() { giveInt(u.Fix()) },
		"int":    func() { giveInt(u.Floor()) },
		"fracfa": func() { n, err := u.Fraction(); giveInt(int32(n), err) },
		"ldfam":  func() { u.A = Unpack(m) },
		"ldfan1": func() { u.A = One() },
		"stfam":  func() { extra = "," + show(u.A.Pack(), nil) },
		"tstfa":  func() { giveInt(int32(u.A.Test()), nil) },
		"nmlfa":  u.A.Normalise,
		"rcofa":  func() { err = u.A.Round() },
		"negfa":  u.A.Negate,
		"addfba": func() { err = u.Add() },
		"addmfa": func() { err = u.AddFloat(m) },
		"subfam": func() { err = u.SubFromFloat(m) },
		"submfa": func() { err = u.SubFloat(m) },
		"mulfab": u.Mul,
		"mulfam": func() { u.MulFloat(m) },
		"mufamo": func() { err = mulAndRound(u, m) },
		"mufa10": u.MulTen,
		"dvfa10": u.DivTen,
		"divfab": func() { err = u.Div() },
		"divfam": func() { err = u.DivByFloat(m) },
		"divmfa": func() { err = u.DivIntoFloat(m) },
		"recfa":  func() { err = u.Reciprocal() },
		"series": func() { err = u.Series(m, []Float{Pi(), m}) },
	}[name]()
	if err != nil {
		return showError(err)
	}
	u.A.Store(&a)
	u.B.Store(&b)
	return fmt.Sprintf("%X,%X%s", a, b, extra)
}

func showError(err error) string {
	return fmt.Sprint("!", map[error]int{
		ErrDivisionByZero: 18, ErrTooBig: 20, ErrNegativeRoot: 21, ErrLogRange: 22, ErrAccuracyLost: 23, ErrExpRange: 24,
	}[err])
}

func showInt(n int32, err error) string {
	if err != nil {
		return showError(err)
	}
	return fmt.Sprint("%", n)
}

func readFloat(text string) Float {
	if text == "tiny" {
		return Float{unstorable}
	}
	return Load((*[5]byte)(must(hex.DecodeString(text))))
}

func readInt(text string) int32 { return int32(must(strconv.ParseInt(text[1:], 10, 32))) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
