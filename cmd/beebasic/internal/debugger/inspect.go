package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

const (
	maxElements = 200 // that print shows of an array
	fewElements = 8   // that variables shows
	maxFrames   = 20
)

func (d *Debugger) where(context.Context, string) error {
	if !d.paused() {
		return errNotPaused
	}
	d.showPlace()
	if _, inCode := d.process.Registers(); inCode {
		d.printf("  in machine code, called at %s", d.place(d.process.Where()))
	}
	for i, f := range d.machine.Frames() {
		if i == maxFrames {
			d.printf("  and so on")
			break
		}
		d.printf("  in %s, called at %s", call(f), d.place(f.Position))
		if len(f.Locals) > 0 {
			d.printf("    LOCAL %s", report.Assignments(f.Locals))
		}
	}
	return nil
}

func (d *Debugger) variables(_ context.Context, prefix string) error {
	var own []basic.Named
	if frames := d.machine.Frames(); d.paused() && len(frames) > 0 {
		own = slices.Concat(frames[0].Parameters, frames[0].Locals)
	}
	var lines []string
	for _, v := range d.machine.Variables() {
		if !slices.ContainsFunc(own, func(local basic.Named) bool { return local.Name == v.Name }) {
			lines = append(lines, report.Assignment(v))
		}
	}
	for _, array := range d.machine.Arrays() {
		values, _ := d.machine.Array(array)
		lines = append(lines, strings.TrimPrefix(report.Bounds(d.machine, array), "DIM ")+": "+elements(values, fewElements))
	}
	for _, v := range own {
		lines = append(lines, report.Assignment(v)+" (local)")
	}
	lines = slices.DeleteFunc(lines, func(line string) bool { return !strings.HasPrefix(line, prefix) })
	if len(lines) == 0 {
		return errors.New("there are no such variables")
	}
	for _, line := range lines {
		d.printf("%s", line)
	}
	return nil
}

func elements(values []basic.Value, most int) string {
	var texts []string
	for _, v := range values[:min(len(values), most)] {
		texts = append(texts, report.Literal(v))
	}
	if len(values) > most {
		texts = append(texts, "…")
	}
	return strings.Join(texts, ", ")
}

// printValue shows an expression, in hexadecimal after ~, or a whole array.
func (d *Debugger) printValue(ctx context.Context, args string) error {
	if args == "" {
		return errors.New("print needs an expression")
	}
	if array, ok := strings.CutSuffix(args, "()"); ok && d.machine.Dimensions(array) != nil {
		d.printArray(array)
		return nil
	}
	expression, hex := strings.CutPrefix(args, "~")
	value, err := d.evaluate(ctx, expression)
	switch {
	case err != nil:
		return err
	case hex && value.Kind() != basic.StringKind:
		d.printf("&%X", uint32(value.Int()))
	default:
		d.printf("%s", report.Literal(value))
	}
	return nil
}

// printArray shows a line for each row.
func (d *Debugger) printArray(array string) {
	values, _ := d.machine.Array(array)
	highest := d.machine.Dimensions(array)
	width, shown := max(highest[len(highest)-1]+1, 1), 0
	for row := range slices.Chunk(values, width) {
		if shown >= maxElements {
			d.printf("…")
			return
		}
		subscripts := fmt.Sprint("0…", width-1)
		for n, i := shown/width, len(highest)-2; i >= 0; n, i = n/(highest[i]+1), i-1 {
			subscripts = fmt.Sprint(n%(highest[i]+1), ",", subscripts)
		}
		d.printf("%s(%s) = %s", array, subscripts, elements(row, maxElements))
		shown += width
	}
}

func (d *Debugger) evaluate(ctx context.Context, expression string) (basic.Value, error) {
	value, err := d.machine.Eval(ctx, expression)
	return value, d.explain(err)
}

// explain adds the details to an error in what the user has typed.
func (d *Debugger) explain(err error) error {
	if e, ok := err.(*basic.Error); ok {
		return errors.New(strings.Join(append([]string{e.Error()}, d.report.Details(e)...), "; "))
	}
	return err
}

// obey runs a statement, such as an assignment, where the program is paused.
func (d *Debugger) obey(ctx context.Context, statement string) error {
	wasPaused := d.paused()
	err := d.explain(d.machine.Exec(ctx, statement))
	if wasPaused && !d.paused() {
		d.printf("The program cannot go on after that")
	}
	return err
}
