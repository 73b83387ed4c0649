package tokenizer

import (
	"slices"
	"strings"
)

// rows5 returns the keyword table of BASIC V.
func rows5() []row {
	known := slices.Concat(changedIn5, rows2)
	var rows []row
	for name := range strings.FieldsSeq(order5) {
		rows = append(rows, known[find(known, name)])
	}
	return rows
}

// order5 is the order of BASIC V's table, which decides its abbreviations.
const order5 = `
	AND ABS ACS ADVAL ASC ASN ATN AUTO APPEND BGET BPUT BEATS BEAT COLOUR CALL CASE CHAIN CHR$
	CLEAR CLOSE CLG CLS COS COUNT CIRCLE CRUNCH COLOR DATA DEG DEF DELETE DIV DIM DRAW ENDPROC
	EDIT ENDWHILE ENDCASE ENDIF END ENVELOPE ELSE EVAL ERL ERROR EOF EOR ERR EXP EXT ELLIPSE
	FOR FALSE FILL FN GOTO GET$ GET GOSUB GCOL HIMEM HELP INPUT IF INKEY$ INKEY INT INSTR(
	INSTALL LIST LINE LOAD LOMEM LOCAL LEFT$( LEN LET LOG LN LIBRARY LVAR MID$( MODE MOD MOVE
	MOUSE NEXT NEW NOT OLD ON OFF OF ORIGIN OR OPENIN OPENOUT OPENUP OSCLI OTHERWISE OVERLAY
	PRINT PAGE PTR PI PLOT POINT( POINT PROC POS QUIT RETURN REPEAT REPORT READ REM RUN RAD
	RESTORE RIGHT$( RND RECTANGLE RENUMBER STEP SAVE SGN SIN SQR SOUND SPC STR$ STRING$( STOP
	STEREO SUM SWAP SYS TAN TAB( TEMPO TEXTLOAD TEXTSAVE THEN TIME TINT TO TRACE TRUE TWINO
	TWIN UNTIL USR VDU VAL VPOS VOICES VOICE WHILE WHEN WAIT WIDTH`

// changedIn5 has the keywords that are new in BASIC V, or unlike BASIC II's.
var changedIn5 = []row{
	{"AND", AND, entersStatement},
	{"AUTO", AUTO5, takesLineNumbers},
	{"APPEND", APPEND, entersStatement},
	{"BEATS", BEATS, entersStatement},
	{"BEAT", BEAT, entersStatement},
	{"CASE", CASE, entersStatement},
	{"CIRCLE", CIRCLE, entersStatement},
	{"CRUNCH", CRUNCH, entersStatement},
	{"COLOR", COLOUR, entersStatement},
	{"DELETE", DELETE5, takesLineNumbers},
	{"EDIT", EDIT5, takesText},
	{"ENDWHILE", ENDWHILE, wholeWord},
	{"ENDCASE", ENDCASE, wholeWord},
	{"ENDIF", ENDIF, wholeWord},
	{"EOR", EOR, entersStatement},
	{"ELLIPSE", ELLIPSE, entersStatement},
	{"FILL", FILL, entersStatement},
	{"FN", FN, entersStatement | takesName},
	{"HELP", HELP, wholeWord},
	{"INSTALL", INSTALL, entersStatement},
	{"LIST", LIST5, takesLineNumbers},
	{"LINE", LINE, entersStatement},
	{"LOAD", LOAD5, entersStatement},
	{"LIBRARY", LIBRARY, entersStatement},
	{"LVAR", LVAR, wholeWord},
	{"MOUSE", MOUSE, entersStatement},
	{"NEW", NEW5, wholeWord},
	{"OLD", OLD5, wholeWord},
	{"OF", OF, 0},
	{"ORIGIN", ORIGIN, entersStatement},
	{"OR", OR, entersStatement},
	{"OTHERWISE", OTHERWISE, endsStatement},
	{"OVERLAY", OVERLAY, entersStatement},
	{"POINT", POINTAt, entersStatement},
	{"QUIT", QUIT, entersStatement},
	{"RECTANGLE", RECTANGLE, entersStatement},
	{"RENUMBER", RENUMBER5, takesLineNumbers},
	{"SAVE", SAVE5, entersStatement},
	{"STEREO", STEREO, entersStatement},
	{"SUM", SUM, entersStatement},
	{"SWAP", SWAP, entersStatement},
	{"SYS", SYS, entersStatement},
	{"TEMPO", TEMPO, entersStatement},
	{"TEXTLOAD", TEXTLOAD, entersStatement},
	{"TEXTSAVE", TEXTSAVE, entersStatement},
	{"TINT", TINT, entersStatement},
	{"TWINO", TWINO, entersStatement},
	{"TWIN", TWIN, wholeWord},
	{"VOICES", VOICES, entersStatement},
	{"VOICE", VOICE, entersStatement},
	{"WHILE", WHILE, entersStatement},
	{"WHEN", WHEN, entersStatement},
	{"WAIT", WAIT, wholeWord},
}
