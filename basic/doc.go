// Package basic runs 6502 BBC BASIC, exactly as a BBC Micro model B does.
//
// [Run] runs one program. [New] makes a [Machine] that can be kept: it loads and
// runs programs, evaluates expressions, calls FNs and PROCs, and shows its
// variables, memory and screen. An [Extension] adds to the language in Go.
//
// A machine is closed by default. It has no files, keys, output or real clock
// until its [Config] grants them, and it shares nothing with other machines.
package basic
