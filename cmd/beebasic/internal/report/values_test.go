package report

import (
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

// runOf runs a program that must not end well.
func runOf(t *testing.T, source string, config basic.Config) (Run, error) {
	t.Helper()
	m, err := basic.New(config)
	if err == nil {
		err = m.Load([]byte(source))
	}
	if err != nil {
		t.Fatal(err)
	}
	return Run{File: "p.bas", Machine: m}, m.Run(t.Context())
}

func TestDetails(t *testing.T) {
	for source, want := range map[string]string{
		"DIM score(9):FOR I%=1 TO 12:score(I%)=I%:NEXT":         "where I% = 10; score(10) is outside DIM score(9)",
		"DIM a(2),b$(1,3):a(1)=2:x=1:PRINTb$(x,a(x)*2)":         "where x = 1, a(1) = 2; b$(1,4) is outside DIM b$(1,3)",
		"DIM a(2):x=a(FNf)\nDEF FNf:A%=A%+3:=A%":                "the bounds of a() are those of DIM a(2)",
		`n=0:s$="a"""+CHR$13:E=1:IFn=0THENPRINTs$,"E",&E/1E1/n`: `where s$ = "a"""+CHR$13, n = 0`,
		`s$=STRING$(200,"x"):s$=s$+s$`:                          `where s$ = "` + strings.Repeat("x", 40) + `"… (200 characters)`,
		"n=20000:DIM a(1),b(n)":                                 "where n = 20000; there is not enough memory: this needs 100005 bytes, and 2",
		"DIM a%(300,300)":                                       "there is not enough memory: this needs 362404 bytes",
		"DIM code 40000":                                        "there is not enough memory: this needs 40001 bytes",
		"DIM a(-1)":                                             "a(-1) has a subscript below zero",
		"DIM a(3):DIM a(5)":                                     "a() exists already, from DIM a(3)",
		"total=1:x=2:PRINT x+totla":                             "where x = 2; there is no totla; did you mean total?",
		"score%=1:PRINT score":                                  "there is no score; did you mean score%?",
		"DIM grid(3):PRINT Grid(1)":                             "there is no Grid(); did you mean grid()?",
		"PROCdarw\nDEF PROCdraw\nDEF PROCdone":                  "there is no PROCdarw; did you mean PROCdraw?",
		"x=FNdraw\nDEF PROCdraw":                                "there is no FNdraw; did you mean PROCdraw?",
		"x=1:PRINT y":                                           "",
		"width=1:PRINT height":                                  "",
	} {
		r, err := runOf(t, source, basic.Config{})
		if got := strings.Join(r.Details(err.(*basic.Error)), "; "); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%q has the details %q, want %q", source, got, want)
		}
	}
}

func TestReportHasTheArgumentsOfEachCall(t *testing.T) {
	r, err := runOf(t, "10 PROCa(\"x\",1)\n20 DEF PROCa(s$,n):n=FNf(n+1)\n30 DEF FNf(n)=1/n+FNf(n-1)", basic.Config{})
	const want = `p.bas:3: Division by zero at line 30
  30 DEF FNf(n)=1/n+FNf(n-1)
                   ^
  where n = 0
  in FNf, called at line 30 (p.bas:3), 2 times
    with n = 0
    with n = 1
  in FNf, called at line 20 (p.bas:2)
    with n = 2
  in PROCa, called at line 10 (p.bas:1)
    with s$ = "x", n = 1
`
	if got := r.Error(err.(*basic.Error)); got != want {
		t.Errorf("the report is:\n%s", got)
	}
}

func TestReportOfAStop(t *testing.T) {
	r, err := runOf(t, "10 ON ERROR PROCwait\n20 PRINT 1/0\n30 DEF PROCwait:GOTO 40\n40 GOTO 40", basic.Config{MaxSteps: 100})
	const want = `p.bas:4: stopped at line 40
  40 GOTO 40
     ^
  in PROCwait, called at line 10 (p.bas:1)
p.bas:2: the last error trapped was Division by zero at line 20
  20 PRINT 1/0
             ^
`
	if got := r.Stop(err.(*basic.StopError)); got != want {
		t.Errorf("the report is:\n%s", got)
	}
}
