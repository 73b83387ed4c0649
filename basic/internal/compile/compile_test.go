package compile_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/internal/compile"
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/basic/internal/rom"
	"github.com/beebasic/beebasic/heap"
)

// That the tiers agree is tested in package basic. These tests show that it is the
// compiler that they then agree with.

// A sample is the body of a loop.
type sample struct {
	dialect dialect.Dialect
	lines   string
}

func numbered(first int, text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strconv.Itoa(first+i) + " " + line
	}
	return strings.Join(lines, "\n")
}

const passes = 2000

func newMachine(t *testing.T, lines string) *interp.Machine {
	t.Helper()
	return sample{dialect.BASIC2(), lines}.machine(t, passes)
}

func (s sample) machine(t *testing.T, passes int) *interp.Machine {
	t.Helper()
	m := interp.New(heap.New(mos.ModelBROM), s.dialect, mos.Host{})
	rom.Install(m)
	compile.Attach(m, compile.Hot)
	err := m.LoadProgram([]byte(`10 DIM n%(9),r(3,3),s$(3),b% 99:x=1:a$=STRING$(20,"a"):s$(1)=a$:a$="abc":$b%=a$
20 FOR I%=1 TO ` + strconv.Itoa(passes) + `
` + numbered(100, s.lines) + `
400 NEXT:END
500 RETURN
600 DEF PROCp(x,a$):LOCAL J%:ENDPROC
700 DEF FNf(J%):IF J%<2 THEN =1 ELSE =J%*FNf(J%-1)
800 DEF FNmixed:IF I% AND 1 THEN =1 ELSE =0.5
900 DATA 1,-2.5,word
910 DEF PROCback(RETURN y,RETURN t$):y=1-y:t$="t":ENDPROC
920 DEF FNsum(v%()):LOCAL J%:FOR J%=0 TO DIM(v%(),1):v%(J%)+=1:IF J%=3 THEN =v%(J%) ELSE NEXT
925 DEF FNpick(v%(),J%)=v%(FNf(J%))
930 DEF PROCgrid(g()):LOCAL own%():g(1,2)=g(2,1)+1:ENDPROC
`))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// A counter counts how often the walker is given something to do.
type counter struct {
	interp.Tier
	count int
}

func (c *counter) Run() interp.Flow {
	c.count++
	return c.Tier.Run()
}

var covered = []string{
	`A%=I%*3 MOD 7 EOR NOT I%:x=1+SQR(I%)/x^2/9000+INT x^3 MOD 2+ABS x^.5/9`,
	`x=I%*I%*I%*I%`,
	`LET n%(I% AND 7)=n%(1)+1:r(1,I% MOD 3+1)=-r(2,2)`,
	`b%?50=I%:b%!60=!b%+?b%:$b%=$b%`,
	`s$(1)=LEFT$(a$,1)+MID$(a$,2)+STR$I%:A%=VAL s$(1)+INSTR(a$,"c")+LEN a$`,
	`IF I%>5 AND (x<2 OR a$="") THEN 400 ELSE GOTO (200*2)`,
	`GOSUB 500:ON I% MOD 2+1 GOSUB 500,500`,
	`FOR x=0 TO 1 STEP .5:FOR J%=1 TO 2:NEXT J%,x`,
	`J%=0:REPEAT J%=J%+1:UNTIL J%=2`,
	`PROCp(I%,"p"):A%=FNf(FNf(3))`,
	`x=FNmixed+RND(6)+RND(1)+TIME+POINT(0,0)`,
	`RESTORE 900:READ A%,x,s$(1)`,
	`PRINT TAB(3)I%,~I%;a$':VDU 23,1,0;0;0;0;:GCOL 0,1:DRAW I%,x`,
	`FOR J%=1 TO FNf(2) STEP FNf(1):NEXT`,
	`?&900=96:A%=USR &900:CALL &900,x:x=EVAL "I%+1"`,
}

var covered5 = []string{
	`A%+=I%<<2:x-=A%>>>1:x*=0:n%(1) OR=I%:a$=LEFT$(a$):a$+="z":MID$(a$,2)="y":|b%=|b%+1`,
	`SWAP n%(1),n%(2):SWAP a$,s$(1):SWAP x,r(1,1)`,
	`J%=0:WHILE J%<3:J%+=1:ENDWHILE:WHILE FALSE:ENDWHILE`,
	`FOR J%=1 TO 3:REPEAT:EXIT FOR:UNTIL FALSE:NEXT`,
	"IF I% AND 1 THEN\nA%=1\nELSE\nA%=2\nENDIF",
	"CASE I% MOD 4 OF\nWHEN 0,1.5:A%=1\nWHEN 2:A%=2\nOTHERWISE A%=3\nENDCASE",
	`PROCback(x,a$):PROCback(r(1,1),a$):A%=FNsum(n%()):PROCgrid(r())`,
	`A%=FNpick(n%(),FNf(2))+FNpick(n%(),RND(3))`,
	`GCOL 1:POINT I%,0:DRAW BY 1,1:LINE 0,0,9,9:VDU 23,1|`,
}

func samples() (all []sample) {
	for _, lines := range covered {
		all = append(all, sample{dialect.BASIC2(), lines}, sample{dialect.BASIC4(), lines}, sample{dialect.BASIC5(), lines})
	}
	for _, lines := range covered5 {
		all = append(all, sample{dialect.BASIC5(), lines})
	}
	return all
}

func TestHotLoopsStayCompiled(t *testing.T) {
	for _, s := range samples() {
		m := s.machine(t, passes)
		walker := &counter{Tier: m.Tier}
		m.Tier = walker
		if err := m.Run(t.Context()); err != nil || walker.count > passes/4 {
			t.Errorf("BASIC %d, %s: went back to the walker %d times, and ended with the error %v", s.dialect.Version, s.lines, walker.count, err)
		}
	}
}

// Compiling allocates, so this compares a long run with a short one.
func TestPassesAllocateNothing(t *testing.T) {
	const few, many = 500, 5000
	for _, s := range samples() {
		allocations := func(passes int) float64 {
			m := s.machine(t, passes)
			return testing.AllocsPerRun(1, func() {
				if err := m.Run(t.Context()); err != nil {
					t.Error(err)
				}
			})
		}
		const noise = 10 // a map may grow otherwise
		if short, long := allocations(few), allocations(many); long > short+noise {
			t.Errorf("BASIC %d, %s: %v allocations in %d passes, but %v in %d", s.dialect.Version, s.lines, short, few, long, many)
		}
	}
}
