// Package rivals times the calls between Go and a script, in beebasic and in three
// other languages for embedding in Go. It is a module of its own, so that users of
// beebasic do not download them.
//
//	go -C basic/rivals test -bench . -count 5
package rivals
