package main

import (
	"flag"
	"fmt"

	"github.com/beebasic/beebasic/assembler"
	"github.com/beebasic/beebasic/tokenizer"
)

func disassembleCommand(flags *flag.FlagSet) action {
	var origin address
	addressFlag(flags, &origin, "origin", 16)
	dense := flags.Bool("dense", false, "")
	var version string
	choiceFlag(flags, &version, "basic", "2", "4", "5")
	return func(s streams, operands []string) error {
		if len(operands) != 1 {
			return usagef("disassemble needs one FILE")
		}
		path := operands[0]
		code, err := s.read(path)
		if err != nil {
			return err
		}
		if !origin.given {
			entry, found, err := s.readSideFile(path)
			if err != nil {
				return err
			} else if !found {
				return usagef("%s has no .inf file, so --origin must give the code's address", displayName(path))
			}
			origin.value = entry.Load & 0xFFFF
		}
		layout := assembler.Annotated
		if *dense {
			layout = assembler.Dense
		}
		processor := assembler.NMOS
		if version != "2" {
			processor = assembler.CMOS
		}
		text, err := processor.Disassemble(code, uint16(origin.value), layout)
		if err != nil {
			return fileError(displayName(path), err)
		}
		if err := s.print(text); err != nil {
			return err
		}
		if advice := assemblyAdvice(text, int(origin.value), int(origin.value)+len(code)); advice != "" {
			s.warn(advice)
		}
		return nil
	}
}

// assemblyAdvice says how to run a disassembly, if by default it would not fit,
// or would overwrite itself with the code from start up to end.
func assemblyAdvice(text string, start, end int) string {
	const lowestPage, defaultPage, modelBHIMEM, largeHIMEM = 0x0E00, 0x1900, 0x7C00, 0xF800
	const stackSize = 0x100
	program, err := tokenizer.BASIC2.Read([]byte(text), tokenizer.ReadOptions{})
	fits := func(page, himem int) bool {
		if err != nil {
			return false
		}
		top := page + len(program.Bytes) + stackSize
		return top <= himem && end <= himem && (end <= page || start >= top)
	}
	const run = "to assemble this again, run it with "
	switch above := max((end+0xFF)&^0xFF, lowestPage); {
	case fits(defaultPage, modelBHIMEM):
		return ""
	case fits(above, modelBHIMEM):
		return run + fmt.Sprintf("--page 0x%X", above)
	case fits(lowestPage, largeHIMEM):
		return run + "--memory large"
	case fits(above, largeHIMEM):
		return run + fmt.Sprintf("--memory large --page 0x%X", above)
	}
	return "this cannot be assembled again as it is, for the program and the code do not both fit in RAM; try --dense, or OPT 6 with O%"
}
