package check

import (
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

const (
	windows = "BBC BASIC for Windows or BBCSDL"
	riscOS  = "RISC OS"
)

// isNeverRun reports whether a keyword of BASIC V needs RISC OS.
func isNeverRun(token syntax.Token) bool {
	switch token {
	case tokenizer.SYS, tokenizer.MOUSE, tokenizer.BEAT, tokenizer.BEATS,
		tokenizer.TEMPO, tokenizer.VOICE, tokenizer.VOICES, tokenizer.STEREO:
		return true
	}
	return false
}

// The beginnings of statements, without spaces, that only one system has.
const (
	windowsStatements = "INSTALL ONCLOSE ONMOUSE ONMOVE ONSYS ONTIME RESTORELOCAL"
	windowsCommands   = "*FLOAT40 *FLOAT64 *FLOAT80 *HEX32 *HEX64 *REFRESHON *REFRESHOFF *ESCON *ESCOFF *LOWERCASEON"
)

// The mnemonics of other processors, apart from those that the 6502 has too. Those
// of the ARM may be followed by a condition.
const (
	armMnemonics = "ADD ADR ALIGN BIC CMN DCB DCD LDM LDR MLA MOV MUL MVN ORR RSB STM STR SUB SWI TEQ TST"
	z80Mnemonics = "CALL CP DEFB DEFM DEFW DJNZ EX EXX JP JR LD LDIR POP PUSH RET XOR"
)

// foreign returns one line that names the system to which a statement belongs, if
// it is none that can be run here. The statement is known to fail, or else to be
// a star command.
func foreign(s statement) string {
	what, system := foreignPart(s)
	if what == "" {
		return ""
	}
	return what + " needs " + system + ", and cannot be run here"
}

func foreignPart(s statement) (what, system string) {
	packed := strings.ReplaceAll(s.text, " ", "")
	starts := func(word string) bool { return strings.HasPrefix(packed, word) }
	if starts("*") {
		if packed = strings.ToUpper(packed); slices.Contains(strings.Fields(windowsCommands), packed) {
			return strings.TrimSpace(s.text), windows
		}
		return "", ""
	}
	if i := slices.IndexFunc(strings.Fields(windowsStatements), starts); i >= 0 && !strings.Contains(packed, "=") {
		word := strings.Fields(windowsStatements)[i]
		return strings.NewReplacer("ON", "ON ", "RESTORE", "RESTORE ").Replace(word), windows
	}
	if what := windowsPart(s); what != "" {
		return what, windows
	}
	tokens := tokenizer.BASIC5.Tokenise(nil, []byte(s.text), 0)
	for i := range tokens {
		switch token, _ := tokenizer.BASIC5.TokenAt(tokens[i:]); {
		case !isNeverRun(token):
		case token == tokenizer.SYS || token == tokenizer.MOUSE:
			return syntax.Spelling(token), riscOS + " or Windows"
		default:
			return syntax.Spelling(token), riscOS
		}
	}
	return foreignInstruction(s)
}

// windowsPart looks for the kinds of variable that BBC BASIC for Windows added.
func windowsPart(s statement) string {
	text := s.text + "  "
	for i := range len(s.text) {
		before := byte(' ')
		if i > 0 {
			before = text[i-1]
		}
		switch ch, after := text[i], text[i+1]; {
		case ch == '@' && !syntax.IsNameChar(before) && after >= 'a' && after <= 'z':
			return "the system variable @" + s.wordAt(i+1).name
		case ch == '{' && isNameEnd(before):
			return "a structure"
		case ch == '%' && after == '%' && syntax.IsNameChar(before) && !isDigit(text[i+2]):
			return "a 64-bit integer variable"
		case (ch == '&' || ch == '#') && before >= 'a' && before <= 'z' && (after == '=' || after == '('):
			return "a variable whose name ends in " + string(ch)
		case ch == '^' && strings.IndexByte("=(,!?", before) >= 0 && syntax.IsNameChar(after):
			return "taking a variable's address with ^"
		}
	}
	return ""
}

func isNameEnd(ch byte) bool { return syntax.IsNameChar(ch) || ch == '%' || ch == '$' }

func foreignInstruction(s statement) (what, system string) {
	fields := strings.FieldsFunc(strings.ToUpper(s.text), func(r rune) bool { return strings.ContainsRune(" ,[]()", r) })
	for len(fields) > 0 && fields[0][0] == '.' {
		fields = fields[1:]
	}
	if len(fields) < 2 {
		return "", ""
	}
	mnemonic, operand := fields[0], fields[1]
	isARM := slices.ContainsFunc(strings.Fields(armMnemonics), func(m string) bool { return strings.HasPrefix(mnemonic, m) })
	what = "the instruction " + mnemonic
	switch {
	case isIn("EAX EBX ECX EDX ESI EDI EBP ESP RAX RBX RCX RDX", operand):
		return what, "the assembler of " + windows
	case isIn(z80Mnemonics+" ADD SUB", mnemonic) && isIn("A B C D E H L BC DE HL IX IY AF NZ NC Z", operand):
		return what, "the Z80's assembler"
	case isARM && (strings.HasPrefix(mnemonic, "SWI") || isARMRegister(operand)):
		return what, "the ARM's assembler"
	}
	return "", ""
}

func isARMRegister(name string) bool {
	name = strings.TrimSuffix(name, "!")
	return isIn("PC SP LR", name) || name != "R" && strings.Trim(strings.TrimPrefix(name, "R"), "0123456789") == ""
}

func isIn(words, name string) bool { return slices.Contains(strings.Fields(words), name) }
