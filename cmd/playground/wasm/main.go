//go:build js && wasm

// Wasm is the program in the playground's workers. It gives JavaScript one
// function, beebasic(name, request, data), which makes a call of a session.
package main

import (
	"syscall/js"

	"github.com/beebasic/beebasic/cmd/playground/internal/session"
)

func main() {
	var s session.Session
	js.Global().Set("beebasic", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var data []byte
		if args[2].Truthy() {
			data = make([]byte, args[2].Length())
			js.CopyBytesToGo(data, args[2])
		}
		reply, data, err := s.Call(args[0].String(), []byte(args[1].String()), data)
		answer := js.Global().Get("Object").New()
		answer.Set("reply", string(reply))
		if err != nil {
			answer.Set("error", err.Error())
		}
		if len(data) > 0 {
			array := js.Global().Get("Uint8Array").New(len(data))
			js.CopyBytesToJS(array, data)
			answer.Set("data", array)
		}
		return answer
	}))
	select {}
}
