package repl

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
	"github.com/beebasic/beebasic/tokenizer"
)

// editCommand recognises EDIT and a line number, which no version of BASIC can obey here.
func (r *REPL) editCommand(line string) (number int, ok bool) {
	rest, ok := strings.CutPrefix(strings.ToUpper(strings.TrimSpace(line)), "EDIT")
	if keyword, operand := r.firstKeyword(line); keyword == "EDIT" {
		rest, ok = operand, true // it may be abbreviated
	}
	n, err := strconv.ParseUint(strings.TrimSpace(rest), 10, 31)
	return int(n), ok && err == nil
}

// listLine returns a line of the program as it would be typed, or says why not.
func (r *REPL) listLine(number int) string {
	listing, err := r.Settings.Tokens.List(r.Machine.Program(), tokenizer.ListOptions{})
	if err != nil {
		r.Terminal.Println("Bad program")
		return ""
	}
	for line := range strings.Lines(listing) {
		if strings.HasPrefix(line, fmt.Sprintf("%5d", number)) {
			return strings.TrimLeft(strings.TrimSuffix(line, "\n"), " ")
		}
	}
	r.Terminal.Println("No such line")
	return ""
}

// autoCommand recognises AUTO, with its first line and step. Anything odd is
// left to BASIC, which has the errors for it.
func (r *REPL) autoCommand(line string) (first, step int, ok bool) {
	const maxStep = 255
	keyword, operands := r.firstKeyword(line)
	numbers := [...]int{10, 10}
	for i, text := range strings.SplitN(operands, ",", len(numbers)) {
		if text = strings.TrimSpace(text); text != "" {
			n, err := strconv.ParseUint(text, 10, 16)
			if numbers[i] = int(n); err != nil {
				return 0, 0, false
			}
		}
	}
	return numbers[0], numbers[1], keyword == "AUTO" && numbers[1] > 0 && numbers[1] <= maxStep
}

// auto is AUTO with the prompt's editing.
func (r *REPL) auto(ctx context.Context, number, step int) error {
	for ; number <= r.Settings.Tokens.MaxLine(); number += step {
		label := fmt.Sprintf("%5d ", number)
		line, err := r.Terminal.ReadLine(ctx, terminal.Prompt{Label: label, Complete: r.complete})
		if err != nil {
			return err
		}
		r.echo(ctx, label+line)
		if strings.IndexAny(line, "0123456789") == 0 {
			line = " " + line // or it would run into the number
		}
		if err := r.Machine.Exec(ctx, strconv.Itoa(number)+line); err != nil {
			return err
		}
	}
	return nil
}

// firstKeyword returns the keyword that a line starts with, in full, and the
// rest of the line. The keyword is "" if there is none.
func (r *REPL) firstKeyword(line string) (keyword, rest string) {
	tokens, text := r.Settings.Tokens, []byte(strings.TrimSpace(line))
	if r.Settings.Lowercase {
		(&tokenizer.Capitaliser{Version: tokens}).Capitalise(text)
	}
	if text = tokens.Tokenise(nil, text, 0); len(text) == 0 {
		return "", ""
	}
	token, n := tokens.TokenAt(text)
	rest, _ = tokens.ListLine(text[n:], 0)
	return tokens.Spelling(token), rest
}
