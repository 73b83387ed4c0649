package main

import (
	"flag"
	"runtime/debug"
)

const mainHelp = `beebasic runs 6502 BBC BASIC, exactly as a BBC Micro does.

Usage:
  beebasic [flags]                    the REPL
  beebasic [flags] FILE [ARG...]      run a program, disc, tape or archive
  beebasic [flags] -e LINE [ARG...]   run one line
  beebasic list FILE                  a program as UTF-8 text
  beebasic tokenise -o OUT FILE       a program as the BBC Micro's own bytes
  beebasic check FILE...              find errors without running
  beebasic fmt [-w] FILE...           indent listings and expand abbreviations
  beebasic disassemble FILE           6502 code as assembler text
  beebasic disc ...                   list, extract from, create or add to images
  beebasic help [COMMAND]             this page, or a command's

Flags may come before or after FILE; -- ends them. A FILE of - is standard input.
A program reads its ARGs with *ARGS. The first choice of each flag is its default.

The language:
  --basic 2|1|4|5           the version of BASIC; by default, the one FILE needs
  --lowercase               accept keywords in any case
  --with ehbasic            add EhBASIC's words: DO, LOOP, PEEK, HEX$ and more
  --with gxr                draw as the Graphics Extension ROM does; or ehbasic,gxr

The machine:
  --memory model-b|large    large has 58K in every MODE, and is BASIC V's default
  --page ADDR               PAGE, as '&1900' (the default), 0x1900 or 6400
  --clock real|virtual      virtual repeats exactly and never sleeps
  --speed max|original      original is the pace of a 2 MHz model B
  --engine auto|walker      walker turns the compiler off

Plugged in:
  --printer FILE            what VDU 2 prints
  --serial DEVICE|IN,OUT    the serial port, for *FX 2 and *FX 3
  --sideways-ram N          16K of RAM in socket N, or in several: 4,5
  --rom FILE                a paged ROM
  --keys '2 SPACE, 3-5 Z'   press and hold keys at times of the machine's clock

Files:
  --dir DIR                 use this folder instead of the current one
  --disc IMAGE              use a disc or tape; a second --disc is drive 1
  --pick NAME               take this from a zip archive or MMB collection
  --write-disc              let the program change the image's file

Output:
  --screenshot FILE.png     save the last screen
  --gif FILE.gif            save an animation of the run
  --wav FILE.wav            save the sound
  --raw                     read key codes and write VDU bytes

In a terminal:
  --graphics auto|kitty|sixel|blocks
                            how pictures are shown
  --mute                    play no sound
  --caps-lock               type letters as capitals, which old programs expect

The run:
  --debug                   pause at the start, to step, break, watch and print
  --interactive, -i         run FILE or -e, and then stay in the REPL
  --timeout TIME            give up after 500ms, 10s, 2m or the like
  --max-time TIME           the same, by the machine's own clock
  --profile                 show the lines that took longest
  --quiet                   show no warnings
  --version                 show the version

Exit status: 0 END, 1 an error, 2 wrong usage, 124 --timeout, 130 Escape or an
interrupt, n *QUIT n.
`

const dialectHelp = `  --basic N      the keywords of BASIC 2, 1, 4 or 5; by default, those that FILE needs
  --lowercase    accept keywords in any case
  --quiet        show no warnings
`

const listHelp = `Usage: beebasic list [flags] FILE

Prints a program as UTF-8 text that tokenises back to the same bytes.

  --indent       indent loops, in place of the spaces that lines start with
  --no-numbers   leave out the line numbers that nothing refers to, for diffs
` + dialectHelp

const tokeniseHelp = `Usage: beebasic tokenise [flags] -o OUT FILE

Writes a program as the BBC Micro's own bytes.

  -o OUT         the file to write, or - for standard output
` + dialectHelp

const disassembleHelp = `Usage: beebasic disassemble [flags] FILE

Prints 6502 code as a BASIC program that assembles to the same bytes.

  --origin ADDR  where the code belongs; by default, the load address in FILE.inf
  --dense        many instructions to a line, with no comments
  --basic 2|4|5  4 and 5 have the 65C02's instructions
`

const discHelp = `Usage:
  beebasic disc list IMAGE               show the catalogue
  beebasic disc extract IMAGE [NAME...]  copy files out, each with a .inf file
  beebasic disc create IMAGE [FILE...]   make a new .ssd, .dsd, .sdd or .ddd image
  beebasic disc add IMAGE FILE...        copy files in; a .bas file is tokenised

  --drive 0|2    the side of a two-sided DFS image
  --pick NAME    what to list or extract in a zip archive or MMB collection
  --force        replace what is there (not for list)

For extract:
  -o DIR, --dir DIR
                 the folder to write to; by default, the current one

For create:
  --title TEXT   up to 12 characters
  --boot none|load|run|exec
                 what starting the disc does with its file !BOOT
  --tracks 80|40

For create and add:
  --name NAME    the name on the disc, for one FILE
  --load ADDR    the load address, in place of that in FILE.inf
  --exec ADDR    the execution address, likewise
` + dialectHelp

func helpCommand(*flag.FlagSet) action {
	return func(s streams, operands []string) error {
		c := commandOf(operands)
		if c.name == "" && len(operands) > 0 {
			return usagef("there is no command %q; for a keyword, try: beebasic -e '*HELP %[1]s'", operands[0])
		}
		return s.print(c.help)
	}
}

// version is the module's version, which the go command records in the binary.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
