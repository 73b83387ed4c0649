package debugger

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// helpStar lists the star commands.
const helpStar = "DEBUG"

// Stars returns the star commands that Obey adds.
func Stars() []string {
	names := []string{helpStar}
	for _, c := range commands {
		if c.star != "" {
			names = append(names, c.starName())
		}
	}
	return names
}

// Obey is Machine.Exec for the REPL, with CONT and the debugger's star commands.
// Only a whole typed line is taken for one, so no program can see them. After STOP
// or Escape the run is kept, until a line would have lost it in any other BASIC.
func (d *Debugger) Obey(ctx context.Context, line string) error {
	text := strings.TrimSpace(line)
	if strings.EqualFold(text, "CONT") {
		text = "*CONTINUE"
	}
	word, args := splitWord(strings.TrimLeft(text, "* "))
	c, known := find(func(c command) bool { return slices.Contains(strings.Fields(c.star), strings.ToUpper(word)) })
	switch starred := strings.HasPrefix(text, "*") && word != ""; {
	case starred && strings.EqualFold(word, helpStar):
		d.helpStars()
		return nil
	case starred && known && c.moves:
		return d.moveOn(ctx, c.step)
	case starred && known:
		return refusal(c.run(d, ctx, args))
	case d.paused() && !d.leavesRun(text):
		return d.machine.Exec(ctx, line)
	}
	d.start(func(ctx context.Context) error { return d.machine.Exec(ctx, line) })
	return d.moveOn(ctx, 0)
}

// refusal makes a command's error one that the REPL shows and outlives.
func refusal(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	return &basic.Error{Message: sentence(err), Position: basic.Position{Line: -1}}
}

func (d *Debugger) helpStars() {
	for _, c := range commands {
		if c.star != "" {
			d.printf("*%-24s %s", c.starName()+" "+c.args, c.help)
		}
	}
	d.printf("CONT goes on after STOP or Escape too. With nothing paused, *STEP starts the program.")
}

func (d *Debugger) moveOn(ctx context.Context, how basic.Step) error {
	if !d.paused() {
		if how != basic.StepIn && how != basic.StepOver {
			return refusal(errors.New("can't continue"))
		}
		d.start(d.machine.Run)
		how = basic.StepIn
	}
	why, err := d.resume(ctx, how, d.abort)
	if why == basic.Ended {
		return err
	}
	if hit := d.process.Hit(); hit.Stop {
		return hit.Err
	}
	d.announce(why)
	return nil
}

// leavers are the keywords that edit the program, enter it, or need BASIC's stack
// to be empty.
var leavers = strings.Fields("AUTO CALL CHAIN CLEAR DELETE GOSUB GOTO LOAD MODE NEW OLD RENUMBER RUN HIMEM= LOMEM= PAGE=")

// leavesRun reports whether a typed line must have the machine to itself.
func (d *Debugger) leavesRun(line string) bool {
	if command, ok := strings.CutPrefix(line, "*"); ok {
		word, _ := splitWord(strings.ToUpper(strings.TrimLeft(command, "* ")))
		return slices.Contains([]string{"", "RUN", "BASIC", "R", "B"}, word)
	}
	text := []byte(strings.Map(func(r rune) rune { return min(r, '~') }, line))
	if d.report.Lowercase {
		(&tokenizer.Capitaliser{Version: d.report.Tokens}).Capitalise(text)
	}
	tokens := d.report.Tokens.Tokenise(nil, text, tokenizer.LineNumbers)
	for i, token := range tokens {
		if token <= '~' {
			continue
		}
		// Listing spells out the keywords of one byte and of two alike.
		rest, _ := d.report.Tokens.ListLine(tokens[i:], 0)
		begins := func(word string) bool { return strings.HasPrefix(strings.ReplaceAll(rest, " ", ""), word) }
		if begins("LIST") {
			return false
		}
		if token == tokenizer.LineNumber || slices.ContainsFunc(leavers, begins) {
			return true
		}
	}
	return false
}
