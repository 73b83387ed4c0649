package main

import "testing"

func TestPrinterFlag(t *testing.T) {
	inFolder(t, map[string]string{"p.bas": `VDU 2:PRINT "both"':VDU 3:PRINT "screen"`})
	same(t, "the output", succeed(t, "--printer", "paper", "p.bas"), "both\n\nscreen\n")
	same(t, "the paper", contentsOf(t, "paper"), "both\n\n")
	succeed(t, "--raw", "--printer", "paper", "p.bas")
	same(t, "the raw paper", contentsOf(t, "paper"), "both\r\r")
}

func TestSerialFlag(t *testing.T) {
	inFolder(t, map[string]string{
		"in":    "20\r\n22\n",
		"p.bas": "*FX 2,1\nINPUT \"\" a:INPUT \"\" b\n*FX 3,3\nPRINT ;a+b",
	})
	same(t, "the output", succeed(t, "--serial", "in,out", "p.bas"), "")
	same(t, "what was sent", contentsOf(t, "out"), "42\n")
}

func TestSocketFlags(t *testing.T) {
	const rom = "\x00\x00\x00\x60\x00\x00\x82\x0A\x07T\x00(C)"
	inFolder(t, map[string]string{"t.rom": rom, "p.bas": `!&F6=&8008:Y%=13:PRINT ;USR &FFB9 AND 255
P%=&900:[OPT 2:LDA #5:STA &FE30:INC &8000:LDA &8000:LDX #15:STX &FE30:RTS:]:PRINT ;USR &900 AND 255`})
	same(t, "the output", succeed(t, "--rom", "t.rom", "--sideways-ram", "4,5", "p.bas"), "7\n1\n")
}

func TestBadFittings(t *testing.T) {
	const program = "PRINT 1"
	inFolder(t, map[string]string{"p.bas": program})
	refuse(t, 2, []string{"--printer", "p.bas", "p.bas"}, "p.bas cannot take the output of a port")
	refuse(t, 2, []string{"--serial", "p.bas", "p.bas"}, "IN,OUT")
	refuse(t, 2, []string{"--sideways-ram", "four", "p.bas"}, "the number of a socket")
	refuse(t, 2, []string{"--sideways-ram", "15", "p.bas"}, "no socket 15")
	refuse(t, 2, []string{"--rom", "p.bas", "p.bas"}, "not a paged ROM")
	same(t, "the program", contentsOf(t, "p.bas"), program)
}
