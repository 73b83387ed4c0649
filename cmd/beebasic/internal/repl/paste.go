package repl

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// isProgram reports whether a paste must be loaded whole, because its lines
// would fail if they were obeyed one by one.
func (r *REPL) isProgram(text string) bool {
	for _, start := range [...]string{"https://", "#", "@bbcmicrobot", "🚀", "🎬"} {
		if strings.HasPrefix(strings.TrimSpace(text), start) {
			return true
		}
	}
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	// BASIC V's keywords include the others', and its blocks are no use line by line in any version.
	p, err := tokenizer.BASIC5.Read([]byte(text), tokenizer.ReadOptions{Lowercase: r.Settings.Lowercase})
	if err != nil || len(lines) < 2 || slices.ContainsFunc(lines, r.isAuto) {
		return false
	}
	// A jump is a fair command, if there is a line for it to go to.
	noTargets := !r.hasProgram() && !slices.ContainsFunc(lines, isNumbered)
	return slices.ContainsFunc(p.Lines, func(l tokenizer.Line) bool {
		if l.FileLine > len(lines) || isNumbered(lines[l.FileLine-1]) {
			return false
		}
		const headerSize = 4
		stored := p.Bytes[l.Offset:][:p.Bytes[l.Offset+headerSize-1]]
		return needsOtherLines(stored[headerSize:], noTargets) || r.swallowsCode(lines[l.FileLine-1:])
	})
}

// swallowsCode reports whether the first line is an INPUT that would take a statement for its answer.
func (r *REPL) swallowsCode(lines []string) bool {
	keyword, rest := r.firstKeyword(lines[0])
	if keyword != "INPUT" || strings.HasPrefix(strings.TrimSpace(rest), "#") || len(lines) < 2 {
		return false
	}
	next, _ := r.firstKeyword(lines[1])
	return next != "" || strings.Contains(lines[1], "=")
}

func (r *REPL) isAuto(line string) bool {
	keyword, _ := r.firstKeyword(line)
	return keyword == "AUTO"
}

func isNumbered(line string) bool {
	return strings.IndexFunc(strings.TrimSpace(line), unicode.IsDigit) == 0
}

// needsOtherLines reports whether a tokenised line has a meaning only in a
// program: it ends a block that it did not begin, defines something, or perhaps jumps.
func needsOtherLines(text []byte, countJumps bool) bool {
	for open, quoted := 0, false; len(text) > 0; {
		token, n := tokenizer.BASIC5.TokenAt(text)
		word := tokenizer.BASIC5.Spelling(token)
		if text, quoted = text[n:], quoted != (token == '"'); quoted {
			continue
		}
		switch {
		case word == "REM":
			return false
		case token == '[' || slices.Contains([]string{"FOR", "REPEAT", "WHILE"}, word):
			open++
		case token == ']' || slices.Contains([]string{"NEXT", "UNTIL", "ENDWHILE"}, word):
			if open--; open < 0 {
				return true
			}
		case slices.Contains([]string{"DEF", "DATA", "ENDIF", "ENDCASE"}, word), countJumps && (word == "GOTO" || word == "GOSUB"):
			return true
		}
	}
	return false
}

// loadPaste replaces the program. A last line of RUN is taken as a command.
func (r *REPL) loadPaste(ctx context.Context, text string) error {
	text, run := strings.CutSuffix(strings.TrimRight(text, "\n "), "\nRUN")
	r.keepUnsaved("the paste takes its place")
	if err := r.Machine.Load([]byte(text)); isBASICError(err) {
		return err
	} else if err != nil {
		r.Terminal.Println("The paste was not loaded: " + err.Error())
		return nil
	}
	r.Terminal.Println("The paste has been loaded as a program, to LIST or RUN.")
	if r.needsBASIC5(text) {
		r.hint("it is written in BASIC V; start with --basic 5 to run it")
		return nil
	}
	if !run {
		return nil
	}
	r.Terminal.Println(label + "RUN")
	return r.take(ctx, "RUN")
}

func (r *REPL) needsBASIC5(text string) bool {
	version, _ := basic.ChooseVersion([]byte(text), basic.Config{Lowercase: r.Settings.Lowercase})
	return version == 5 && r.Settings.Tokens != tokenizer.BASIC5 && !r.Settings.EhBASIC
}
