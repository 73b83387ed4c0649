package tokenizer

// Version selects the ROM to imitate. The zero value is BASIC II.
type Version byte

// The versions. BASIC I lacks OSCLI and OPENUP, and its OPENIN has the token
// that BASIC II calls OPENUP.
const (
	BASIC2 Version = iota
	BASIC1
)

// A Keyword is a row of the ROM's keyword table.
type Keyword struct {
	Name  string
	Token byte
	Flags byte // the ROM's flag byte, which steers the tokeniser
}

// The bits of Keyword.Flags.
const (
	wholeWord        = 1 << iota // not a keyword if a letter or digit follows
	entersStatement              // what follows is the middle of a statement
	endsStatement                // what follows is the start of a statement
	takesName                    // the name that follows is left alone
	takesLineNumbers             // the numbers that follow are line numbers
	takesText                    // the rest of the line is left alone
	pseudoVariable               // has another token at the start of a statement
)

// statementForm is added to a pseudo-variable's token where it is assigned to.
const statementForm = PAGESet - PAGE

// Keywords returns a copy of the keyword table in the ROM's order, which
// decides what an abbreviation means. The last five rows are the statement
// forms of the pseudo-variables, and serve only for listing.
func (v Version) Keywords() []Keyword {
	rows := make([]Keyword, 0, len(keywords))
	for _, k := range keywords {
		if k, ok := v.adapt(k); ok {
			rows = append(rows, k)
		}
	}
	return rows
}

// Name returns the keyword that a token stands for, or "" if there is none.
func (v Version) Name(token byte) string {
	if token < AND {
		return ""
	}
	for i := range keywords {
		if k, ok := v.adapt(keywords[i]); ok && k.Token == token {
			return k.Name
		}
	}
	return ""
}

// adapt returns this version's form of a BASIC II keyword, if it has one.
func (v Version) adapt(k Keyword) (Keyword, bool) {
	if v == BASIC1 {
		switch k.Token {
		case OPENIN:
			k.Token = OPENUP
		case OPENUP, OSCLI:
			return Keyword{}, false
		}
	}
	return k, true
}

// firstRow gives, for each letter from A to X, the first row of keywords that
// starts with that letter or a later one.
var firstRow = [...]uint8{0, 8, 10, 20, 27, 39, 42, 47, 48, 54, 54, 54, 64, 68, 71, 79, 87, 87, 98, 108, 115, 117, 120, 121}

var keywords = [...]Keyword{
	{"AND", AND, 0},
	{"ABS", ABS, 0},
	{"ACS", ACS, 0},
	{"ADVAL", ADVAL, 0},
	{"ASC", ASC, 0},
	{"ASN", ASN, 0},
	{"ATN", ATN, 0},
	{"AUTO", AUTO, takesLineNumbers},
	{"BGET", BGET, wholeWord},
	{"BPUT", BPUT, wholeWord | entersStatement},
	{"COLOUR", COLOUR, entersStatement},
	{"CALL", CALL, entersStatement},
	{"CHAIN", CHAIN, entersStatement},
	{"CHR$", CHRS, 0},
	{"CLEAR", CLEAR, wholeWord},
	{"CLOSE", CLOSE, wholeWord | entersStatement},
	{"CLG", CLG, wholeWord},
	{"CLS", CLS, wholeWord},
	{"COS", COS, 0},
	{"COUNT", COUNT, wholeWord},
	{"DATA", DATA, takesText},
	{"DEG", DEG, 0},
	{"DEF", DEF, 0},
	{"DELETE", DELETE, takesLineNumbers},
	{"DIV", DIV, 0},
	{"DIM", DIM, entersStatement},
	{"DRAW", DRAW, entersStatement},
	{"ENDPROC", ENDPROC, wholeWord},
	{"END", END, wholeWord},
	{"ENVELOPE", ENVELOPE, entersStatement},
	{"ELSE", ELSE, endsStatement | takesLineNumbers},
	{"EVAL", EVAL, 0},
	{"ERL", ERL, wholeWord},
	{"ERROR", ERROR, endsStatement},
	{"EOF", EOF, wholeWord},
	{"EOR", EOR, 0},
	{"ERR", ERR, wholeWord},
	{"EXP", EXP, 0},
	{"EXT", EXT, wholeWord},
	{"FOR", FOR, entersStatement},
	{"FALSE", FALSE, wholeWord},
	{"FN", FN, takesName},
	{"GOTO", GOTO, entersStatement | takesLineNumbers},
	{"GET$", GETS, 0},
	{"GET", GET, 0},
	{"GOSUB", GOSUB, entersStatement | takesLineNumbers},
	{"GCOL", GCOL, entersStatement},
	{"HIMEM", HIMEM, wholeWord | entersStatement | pseudoVariable},
	{"INPUT", INPUT, entersStatement},
	{"IF", IF, entersStatement},
	{"INKEY$", INKEYS, 0},
	{"INKEY", INKEY, 0},
	{"INT", INT, 0},
	{"INSTR(", INSTR, 0},
	{"LIST", LIST, takesLineNumbers},
	{"LINE", LINE, 0},
	{"LOAD", LOAD, entersStatement},
	{"LOMEM", LOMEM, wholeWord | entersStatement | pseudoVariable},
	{"LOCAL", LOCAL, entersStatement},
	{"LEFT$(", LEFTS, 0},
	{"LEN", LEN, 0},
	{"LET", LET, endsStatement},
	{"LOG", LOG, 0},
	{"LN", LN, 0},
	{"MID$(", MIDS, 0},
	{"MODE", MODE, entersStatement},
	{"MOD", MOD, 0},
	{"MOVE", MOVE, entersStatement},
	{"NEXT", NEXT, entersStatement},
	{"NEW", NEW, wholeWord},
	{"NOT", NOT, 0},
	{"OLD", OLD, wholeWord},
	{"ON", ON, entersStatement},
	{"OFF", OFF, 0},
	{"OR", OR, 0},
	{"OPENIN", OPENIN, 0},
	{"OPENOUT", OPENOUT, 0},
	{"OPENUP", OPENUP, 0},
	{"OSCLI", OSCLI, entersStatement},
	{"PRINT", PRINT, entersStatement},
	{"PAGE", PAGE, wholeWord | entersStatement | pseudoVariable},
	{"PTR", PTR, wholeWord | entersStatement | pseudoVariable},
	{"PI", PI, wholeWord},
	{"PLOT", PLOT, entersStatement},
	{"POINT(", POINT, 0},
	{"PROC", PROC, entersStatement | takesName},
	{"POS", POS, wholeWord},
	{"RETURN", RETURN, wholeWord},
	{"REPEAT", REPEAT, 0},
	{"REPORT", REPORT, wholeWord},
	{"READ", READ, entersStatement},
	{"REM", REM, takesText},
	{"RUN", RUN, wholeWord},
	{"RAD", RAD, 0},
	{"RESTORE", RESTORE, entersStatement | takesLineNumbers},
	{"RIGHT$(", RIGHTS, 0},
	{"RND", RND, wholeWord},
	{"RENUMBER", RENUMBER, takesLineNumbers},
	{"STEP", STEP, 0},
	{"SAVE", SAVE, entersStatement},
	{"SGN", SGN, 0},
	{"SIN", SIN, 0},
	{"SQR", SQR, 0},
	{"SPC", SPC, 0},
	{"STR$", STRS, 0},
	{"STRING$(", STRINGS, 0},
	{"SOUND", SOUND, entersStatement},
	{"STOP", STOP, wholeWord},
	{"TAN", TAN, 0},
	{"THEN", THEN, endsStatement | takesLineNumbers},
	{"TO", TO, 0},
	{"TAB(", TAB, 0},
	{"TRACE", TRACE, entersStatement | takesLineNumbers},
	{"TIME", TIME, wholeWord | entersStatement | pseudoVariable},
	{"TRUE", TRUE, wholeWord},
	{"UNTIL", UNTIL, entersStatement},
	{"USR", USR, 0},
	{"VDU", VDU, entersStatement},
	{"VAL", VAL, 0},
	{"VPOS", VPOS, wholeWord},
	{"WIDTH", WIDTH, entersStatement},
	{"PAGE", PAGESet, 0},
	{"PTR", PTRSet, 0},
	{"TIME", TIMESet, 0},
	{"LOMEM", LOMEMSet, 0},
	{"HIMEM", HIMEMSet, 0},
}
