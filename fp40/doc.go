// Package fp40 is the five-byte floating point of 6502 BBC BASIC, bit for bit.
//
// A [Float] has a sign, an 8-bit exponent and a 32-bit mantissa. Its methods are
// BASIC II's operators. A [Version] has the functions, and reads and prints
// numbers, as BASIC I, II or IV does. Every result, rounding error and fault
// is the original's, on every platform, and nothing allocates.
//
// [Accumulator] and [Unit] are the unpacked registers and the routines behind
// the operators, as machine code sees them. They follow the original algorithms
// step by step. Float and Version reach the same answers by short cuts.
//
// # Results inside an expression
//
// The original keeps the latest result unpacked, but rounds it after every
// operator and function, so an expression carries no hidden precision. There is
// one exception. The five bytes that would hold +2^-129 mean zero, so that
// number can be a result, and be printed, but becomes zero when it is stored.
// A Float can hold it: see [Float.Stored].
//
// There is no negative zero. The original makes one in ASN(-2^-129) alone, and
// storing it gives -2^-129, which is what [Version.Asn] returns.
package fp40

import "errors"

// The errors of arithmetic, with BASIC's messages in lower case.
var (
	ErrDivisionByZero = errors.New("division by zero") // BASIC's error 18
	ErrTooBig         = errors.New("too big")          // 20
	ErrNegativeRoot   = errors.New("-ve root")         // 21
	ErrLogRange       = errors.New("log range")        // 22
	ErrAccuracyLost   = errors.New("accuracy lost")    // 23
	ErrExpRange       = errors.New("exp range")        // 24
)
