// Package vdu is the BBC Micro's screen: the VDU driver of MOS 1.20, which
// turns a stream of bytes into text and graphics in screen memory, and a model
// of the video hardware, which turns screen memory into a picture.
//
// A [Driver] keeps its variables at their original addresses, so a program may
// read and change them. Whatever it finds there, every call returns promptly.
// Its [Screen] is a read-only view, as an image, as cells or as text.
//
// Neither type is safe for use by several goroutines at once.
package vdu
