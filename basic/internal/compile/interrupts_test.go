package compile_test

import "testing"

func TestAProgramThatRunsATimerStaysCompiled(t *testing.T) {
	const ticks = 0x70
	m := newMachine(t, "")
	err := m.LoadProgram([]byte(`10 P%=&900:[OPT 2:LDA &FE64:INC &70:LDA &FC:RTI:]
20 ?&206=0:?&207=9:?&FE6B=&40:?&FE64=0:?&FE65=100:?&FE6E=&C0
30 FOR I%=1 TO 2000:A%=A%+?&70:x=SQR I%:NEXT`))
	if err != nil {
		t.Fatal(err)
	}
	walker := &counter{Tier: m.Tier}
	m.Tier = walker
	if err := m.Run(t.Context()); err != nil || walker.count > passes/4 || m.Bytes[ticks] < 40 {
		t.Errorf("went back to the walker %d times in %d interrupts, and ended with the error %v", walker.count, m.Bytes[ticks], err)
	}
}
