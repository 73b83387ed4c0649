package ehbasic_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
)

// run returns what a program prints, with single spaces between the items.
func run(t *testing.T, source string, config basic.Config) (string, error) {
	var output strings.Builder
	config.Stdout, config.Extensions, config.MaxSteps = &output, ehbasic.Extensions(), 100_000
	err := basic.Run(t.Context(), source, config)
	return strings.Join(strings.Fields(output.String()), " "), err
}

func TestWords(t *testing.T) {
	tests := map[string]string{
		"n=0:DO:INC n:PRINT n:LOOP UNTIL n=3":                                     "1 2 3",
		"n=0:DO:INC n:PRINT n:LOOP WHILE n<3":                                     "1 2 3",
		"DO PRINT 1:LOOP WHILE 0:DO:PRINT 2:LOOP UNTIL .5":                        "1 2",
		"n=0\nDO\nINC n:IF n=900 PRINT n:END\nLOOP":                               "900",
		"s=0:a=0:DO:b=0:DO:INC b,s:LOOP UNTIL b=30:INC a:LOOP WHILE a<40:PRINT s": "1200",
		"n=0:REPEAT INC n:LOOP UNTIL n=2:DO INC n:UNTIL n=5:PRINT n":              "5",
		"PRINT FNf(3):END\nDEF FNf(n):DO:DEC n:LOOP WHILE n:=n+7":                 "7",

		"a=1.5:b=2:SWAP a,b:PRINT a,b":                               "2 1.5",
		`a$="long enough":b$="s":SWAP a$,b$:PRINT a$;"/";b$`:         "s/long enough",
		"DIM a(2):a(1)=4:b%=9:SWAP a(1),b%:PRINT a(1),b%":            "9 4",
		`DIM a$(1):a$(0)="x":SWAP a$(0),a$(1):PRINT LEN a$(0)'a$(1)`: "0 x",
		"a=3:SWAP a,a:PRINT a":                                       "3",
		"a=.5:b%=1:INC a,b%,a:PRINT a,b%":                            "2.5 2",
		"DIM a(1):DEC a(1),a(1),new:PRINT a(1),new":                  "-2 -1",
		"A%=2147483646:INC A%:PRINT ~A%":                             "7FFFFFFF",

		"POKE &70,200:PRINT ?&70,PEEK(&70)":                                 "200 200",
		"POKE &10070,1:POKE &71-&10000,2:PRINT DEEK(&20070)":                "513",
		"DOKE &70,&1234:PRINT ~?&70,~?&71,~DEEK(&70)":                       "34 12 1234",
		"DOKE &70,-2:PRINT DEEK(&70):DOKE &70,&8000:PRINT DEEK(&70)":        "-2 -32768",
		"old=?0:DOKE &FFFF,&4200:new=?0:?0=old:PRINT ~new":                  "42",
		"?&70=0:BITSET &70,7:BITSET &70,0:PRINT ?&70":                       "129",
		"?&70=255:BITCLR &70,3:BITCLR &70,3:PRINT ?&70":                     "247",
		"?&70=4:PRINT BITTST(&70,2),BITTST(&70,1)":                          "-1 0",
		"?&70=6:WAIT &70,2:WAIT &70,9,1:PRINT 1":                            "1",
		"a=FRE(0):DIM b 99:PRINT a-FRE(\"\")>=100,FRE(0)>20000":             "-1 -1",
		`a$="hi":PRINT ?SADD(a$),SADD(a$)=DEEK(VARPTR(a$)),?(VARPTR(a$)+3)`: "104 -1 2",
		`DIM a$(1):a$(1)="A":PRINT PEEK(SADD(a$(1)))`:                       "65",
		"DIM a(3):PRINT VARPTR(a(3))-VARPTR(a(0)),~VARPTR(A%)":              "15 404",
		"a=1:PRINT ~PEEK(VARPTR(a))":                                        "81",

		`PRINT BIN$(10)'BIN$(0)'BIN$(10,0)'BIN$(10,8)'BIN$(10,2)`:           "1010 0 1010 00001010 10",
		`PRINT BIN$(&FFFFFF)=STRING$(24,"1"),LEN BIN$(1,24)`:                "-1 24",
		`PRINT HEX$(255)'HEX$(255,4)'HEX$(&ABCDEF,6)'HEX$(&123,1)'HEX$(-1)`: "FF 00FF ABCDEF 3 FFFFFF",
		`PRINT UCASE$("az@[£{é1")'LCASE$("AZ@[£{É1")`:                       "AZ@[£{é1 az@[£{É1",
		`PRINT MAX(3),MAX(-1,2.5,2),MIN(3),MIN(4,-2.5,MIN(0,1))`:            "3 2.5 3 -2.5",
		`PRINT TWOPI=2*PI'TWOPI`:                                            "-1 6.28318531",

		"MAX=5:DO=1:PRINT MAX,DO,MAX(1,2)": "5 1 2",
	}
	for source, want := range tests {
		for _, config := range []basic.Config{{}, {WalkerOnly: true}, {LargeMemory: true}} {
			if got, err := run(t, source, config); err != nil || got != want {
				t.Errorf("%s\nprinted %q, with the error %v; want %q", source, got, err, want)
			}
		}
	}
}

func TestErrors(t *testing.T) {
	for message, sources := range map[string][]string{
		"Function call": {
			"POKE &70,256", "POKE &70,-1", "POKE &1000000,0", "DOKE &70,65536", "DOKE &70,-32769", "x=PEEK(-&1000000)", "x=DEEK(&1000000)",
			"BITSET &70,8", "BITCLR &70,-1", "x=BITTST(&70,8)", "WAIT &70,256", "WAIT &70,1,256",
			"x$=BIN$(&1000000)", "x$=BIN$(1,25)", "x$=HEX$(&1000000)", "x$=HEX$(1,7)", "x$=HEX$(1,-1)",
		},
		"Type mismatch": {
			`a$="":INC a$`, `a$="":DEC a$`, `SWAP a,b$`, `SWAP a$,b`, `x=MAX(1,"")`, `x=MIN("")`, "x$=UCASE$(1)",
			"x=SADD(a)", "x=SADD($&900)", `POKE "",1`, `DO:LOOP UNTIL ""`,
		},
		"Syntax error": {"SWAP 1,a", "INC", "x=VARPTR(1)", "POKE &70,1,2", "DO:LOOP 1"},
		"Missing ,":    {"POKE &70", "SWAP a", "x=BITTST(&70)"},
		"Missing )":    {"x=PEEK(1", "x$=HEX$(1,2,3)"},
		"Arguments":    {"x=MAX", `x$=LCASE$("a","b")`},
		"No REPEAT":    {"LOOP"},
		"Too big":      {"A%=2147483647:INC A%"},
	} {
		for _, source := range sources {
			_, err := run(t, source, basic.Config{})
			if e, ok := errors.AsType[*basic.Error](err); !ok || e.Message != message {
				t.Errorf("%s gave %v, want %s", source, err, message)
			}
		}
	}
}

func TestFailuresChangeNothing(t *testing.T) {
	for source, want := range map[string]string{
		"a=1:b=1E10:c%=3:SWAP b,c%":        "1 1E10 3",
		"a=1:b=1E10:c%=3:SWAP c%,b":        "1 1E10 3",
		"a=1:b=2:c%=3:POKE VARPTR(c%),256": "1 2 3",
	} {
		if got, err := run(t, "ON ERROR PRINT a,b,c%:END\n"+source, basic.Config{}); err != nil || got != want {
			t.Errorf("%s left %q, with the error %v; want %q", source, got, err, want)
		}
	}
}

func TestWaitWaits(t *testing.T) {
	var m *basic.Machine
	m, err := basic.New(basic.Config{Extensions: ehbasic.Extensions(), MaxSteps: 100_000, OnFrame: func(now time.Duration) {
		m.Poke(0x70, byte(now/time.Second))
	}})
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		line    string
		seconds int
	}{{"WAIT &70,2", 2}, {"IF 1 WAIT &70,2,2 ELSE STOP", 4}} {
		if err := m.Exec(t.Context(), test.line+":T%=TIME DIV 100"); err != nil {
			t.Fatal(err)
		}
		if got, _ := m.Eval(t.Context(), "TIME DIV 100"); got.Int() != test.seconds {
			t.Errorf("%s ended after %v seconds, want %d", test.line, got, test.seconds)
		}
	}
	if err := m.Exec(t.Context(), "WAIT &70,0"); !errors.Is(err, basic.ErrStepLimit) {
		t.Errorf("an endless WAIT gave %v", err)
	}
}

func TestLowercase(t *testing.T) {
	const source = "n=0:do:inc n:loop while n<255:print hex$(n)"
	if got, err := run(t, source, basic.Config{Lowercase: true}); err != nil || got != "FF" {
		t.Errorf("printed %q, with the error %v", got, err)
	}
}
