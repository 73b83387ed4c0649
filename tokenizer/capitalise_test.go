package tokenizer

import (
	"strings"
	"testing"
)

// Each line is what its lower-case form should become.
func TestCapitalise(t *testing.T) {
	for _, want := range []string{
		`10 FOR i=1 TO 10 STEP 2:PRINT TAB(i);total;count%;name$:NEXT i`,
		`FORi=1TO10:PRINTi:NEXTi`,
		`IFx=1THENPRINT"print"ELSE100`,
		`IF (a)=1 AND NOT done THEN PROCend ELSE GOTO10`,
		`IF x PROCgo`,
		`DEF FNsum(a,b)=a+b:DEFPROCx:ENDPROC`,
		`DEFFNa=FNb+LEN(fname$)`,
		`process=1:format=total:ending(2)=order:PRINT process,format`,
		`REM print to`,
		`DATA and,or`,
		`*load file`,
		`TIME=0:PAGE=&E00:x=&FF+1E3+TIME+TOP`,
		`PRINT LEFT$(a$,1);CHR$65;GET$;PI;pie;val1;x MOD2`,
		`P."hi":MODE7:VDU23;0;:REPEAT UNTIL FALSE`,
		`PRINT?x=1`,
		`LISTO7`,
		`count=0:PRINT count`,
		`INPUT LINE a$:INPUT "n",len:DIM point(3):READ pos:PRINT len,point(1),pos`,
		`DEF PROCa(step):FOR i=1 TO 9 STEP step:LOCAL err:err=err+1`,
		`[opt 2:.next lda data,x:ora #1:AND #2:bne next:jsr print \ print or not:]`,
	} {
		line := []byte(strings.ToLower(want))
		new(Capitaliser).Capitalise(line)
		if string(line) != want {
			t.Errorf("got  %s\nwant %s", line, want)
		}
	}
}

func TestCapitaliseTakesMixedCase(t *testing.T) {
	line := []byte("Print Total;Sin(x):PROCPrint")
	new(Capitaliser).Capitalise(line)
	if want := "PRINT Total;SIN(x):PROCPrint"; string(line) != want {
		t.Errorf("got %s, want %s", line, want)
	}
}

func TestReadLowercaseKnowsVariablesSetLater(t *testing.T) {
	p, err := BASIC2.Read([]byte("new\n10 gosub 20:print count,pos\n20 count=1:return\nrun"), ReadOptions{Lowercase: true})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := summary(t, p), "10 GOSUB 20:PRINT count,POS|20 count=1:RETURN"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
