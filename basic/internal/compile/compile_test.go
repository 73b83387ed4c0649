package compile_test

import (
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

const passes = 2000

func newMachine(t *testing.T, statement string) *interp.Machine {
	t.Helper()
	m := interp.New(heap.New(mos.ModelBROM), dialect.BASIC2(), mos.Host{})
	rom.Install(m)
	compile.Attach(m, compile.Hot)
	err := m.LoadProgram([]byte(`10 DIM n%(9),r(3,3),s$(3),b% 99:x=1:a$=STRING$(20,"a"):s$(1)=a$:a$="abc":$b%=a$
20 FOR I%=1 TO 2000
30 ` + statement + `
40 NEXT:END
50 RETURN
60 DEF PROCp(x,a$):LOCAL J%:ENDPROC
70 DEF FNf(J%):IF J%<2 THEN =1 ELSE =J%*FNf(J%-1)
80 DEF FNmixed:IF I% AND 1 THEN =1 ELSE =0.5
90 DATA 1,-2.5,word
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
	`IF I%>5 AND (x<2 OR a$="") THEN 40 ELSE GOTO (20*2)`,
	`GOSUB 50:ON I% MOD 2+1 GOSUB 50,50`,
	`FOR x=0 TO 1 STEP .5:FOR J%=1 TO 2:NEXT J%,x`,
	`J%=0:REPEAT J%=J%+1:UNTIL J%=2`,
	`PROCp(I%,"p"):A%=FNf(FNf(3))`,
	`x=FNmixed+RND(6)+RND(1)+TIME+POINT(0,0)`,
	`RESTORE 90:READ A%,x,s$(1)`,
	`PRINT TAB(3)I%,~I%;a$':VDU 23,1,0;0;0;0;:GCOL 0,1:DRAW I%,x`,
}

func TestHotLoopsStayCompiled(t *testing.T) {
	for _, statement := range covered {
		m := newMachine(t, statement)
		walker := &counter{Tier: m.Tier}
		m.Tier = walker
		if err := m.Run(t.Context()); err != nil || walker.count > passes/4 {
			t.Errorf("%s: went back to the walker %d times, and ended with the error %v", statement, walker.count, err)
		}
	}
}

func TestPassesAllocateNothing(t *testing.T) {
	for _, statement := range covered {
		m := newMachine(t, statement)
		allocations := testing.AllocsPerRun(1, func() {
			if err := m.Run(t.Context()); err != nil {
				t.Error(err)
			}
		})
		if allocations >= passes {
			t.Errorf("%s: %v allocations in %d passes", statement, allocations, passes)
		}
	}
}
