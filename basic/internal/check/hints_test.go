package check

import (
	"strings"
	"testing"

	"github.com/beebasic/beebasic/tokenizer"
)

func TestHints(t *testing.T) {
	for _, c := range []struct {
		options       Options
		line, message string // the line has ‸ where the error is
		want          string // "" for no hint
	}{
		{basic2, "‸WHILE A%<3", "Mistake", "WHILE belongs to BASIC V"},
		{basic2, "VDU 1‸|", "No such variable", "| belongs to BASIC IV"},
		{Options{Version: tokenizer.BASIC1}, `‸OSCLI "x"`, "Mistake", "OSCLI belongs to BASIC II"},
		{basic2, `‸print "x"`, "Mistake", "capitals, as in PRINT"},
		{basic2, "‸TOTAL=1", "Syntax error", "starts with the keyword TO"},
		{basic2, "‸*FONT Arial", "Bad command", "*FONT needs " + windows},
		{basic2, `‸OSCLI "RMLOAD "+f$`, "Bad command", "*RMLOAD needs RISC OS"},
		{basic2, "‸*GAME", "Bad command", ""},
		{basic2, "PRINT ‸$$A%", "Type mismatch", "the operator $$ needs"},
		{basic2, "‸FOR i=1 TO 2", "Too many FORs", "needs BASIC V"},
		{basic2, "‸a$=a$+a$", "String too long", "255 characters"},
		{basic2, "‸ENDPROC", "No PROC", "END above the first DEF"},
		{basic5, "‸n%+=1", "Mistake", "n% must have a value before +="},
		{basic5, "n+=‸m", "Unknown or missing variable", ""},
		{basic5, "LOCAL DATA:‸RESTORE +1", "Mistake", afterLocalData},
		{basic2, "REPEAT ‸n+=1 UNTIL n=3", "Mistake", "a colon must come between"},
		{basic5, `WHEN 1 ‸PRINT "one"`, "Syntax error", "a colon must come between"},
		{basic5, "‸ELSEIF x THEN", "Missing ENDIF", "there is no ELSEIF"},
		{basic2, "END ‸IF", "Syntax error", "ENDIF is one word"},
		{basic5, "‸WEND", "Mistake", "ends with ENDWHILE"},
		{basic2, "PRINT ‸SQRT(4)", "Array", "is SQR"},
		{basic2, "[LDA ‸$70", "$ range", "starts with &"},
		{basic2, "‸PROC a", "Bad call", "no space"},
		{basic2, "IF a!‸=1 END", "No such variable", "<>"},
		{basic2, "IF a=‸>1 END", "No such variable", "written >="},
		{basic2, "PRINT 10 ‸% 3", "No such variable", "MOD"},
		{basic2, "PRINT 2*‸*3", "No such variable", "^"},
		{basic2, "‸' note", "Syntax error", "REM"},
		{basic2, `PRINT "a!=b";‸x`, "No such variable", ""},
		{basic2, "PRINT 1/‸0", "Division by zero", ""},
	} {
		before, after, _ := strings.Cut(c.line, "‸")
		got := Explain(before+after, len(before)+1, c.message, c.options).Text
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.line, got, c.want)
		}
	}
}
