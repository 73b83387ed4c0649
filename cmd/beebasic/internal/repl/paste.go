package repl

import (
	"context"
	"slices"
	"strings"
	"unicode"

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
	p, err := r.Settings.Tokens.Read([]byte(text), tokenizer.ReadOptions{Lowercase: r.Settings.Lowercase})
	if err != nil || len(lines) < 2 || slices.ContainsFunc(lines, r.isAuto) {
		return false
	}
	// A jump is a fair command, if there is a line for it to go to.
	noTargets := !r.hasProgram() && !slices.ContainsFunc(lines, isNumbered)
	return slices.ContainsFunc(p.Lines, func(l tokenizer.Line) bool {
		const headerSize = 4
		stored := p.Bytes[l.Offset:][:p.Bytes[l.Offset+headerSize-1]]
		return l.FileLine <= len(lines) && !isNumbered(lines[l.FileLine-1]) && r.needsOtherLines(stored[headerSize:], noTargets)
	})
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
func (r *REPL) needsOtherLines(text []byte, countJumps bool) bool {
	for open, quoted := 0, false; len(text) > 0; {
		token, n := r.Settings.Tokens.TokenAt(text)
		word := r.Settings.Tokens.Spelling(token)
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
	if !run {
		return nil
	}
	r.Terminal.Println(label + "RUN")
	return r.take(ctx, "RUN")
}
