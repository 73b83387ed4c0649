// Package session is the playground behind its page: a machine that runs a slice
// at a time, and what the editor needs to know of a program. It uses only the
// library's public API. web/src/protocol.ts describes its calls.
package session

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/beebasic/beebasic/basic"
)

// A Session is one page's machine. The zero value is ready for use.
type Session struct {
	machine *basic.Machine
	process *basic.Process
	run

	edited      program // the editor's, as last heard of
	breakpoints []int
	drive       drive
	view        view
	sound       []byte
}

// Call makes a call by name. request and reply are JSON, and data and file are
// for what is better passed as bytes.
func (s *Session) Call(name string, request, data []byte) (reply, file []byte, err error) {
	c := call{request: request, reply: []byte("null")}
	switch name {
	case "edit":
		obey(&c, s.edit)
	case "colour":
		answer(&c, colour)
	case "check":
		answer(&c, check)
	case "keywords":
		answer(&c, keywords)
	case "subjects":
		answer(&c, subjects)
	case "help":
		answer(&c, help)
	case "open":
		answer(&c, func(r opening) (opened, error) { return s.drive.open(r, data) })
	case "read":
		answer(&c, s.drive.read)
	case "eject":
		s.drive.eject()
	case "breakpoints":
		obey(&c, s.setBreakpoints)
	case "start":
		obey(&c, s.start)
	case "tick":
		answer(&c, s.tick)
		file = s.view.takePicture()
	case "sound":
		file, s.sound = s.sound, nil
	default:
		file = s.control(name, &c)
	}
	return c.reply, file, c.err
}

// control makes the calls that need a machine.
func (s *Session) control(name string, c *call) (file []byte) {
	if s.machine == nil {
		c.err = errors.New("the machine is not switched on; Run does that")
		return nil
	}
	s.view.wake()
	switch name {
	case "stop":
		s.stop()
	case "escape":
		s.machine.Escape()
	case "break":
		s.pressBreak()
	case "type":
		obey(c, s.press)
	case "hold":
		obey(c, s.hold)
	case "capsLock":
		s.toggleCapsLock()
	case "pause":
		s.pause()
	case "resume":
		obey(c, s.resume)
	case "list":
		answer(c, s.list)
	case "save":
		obey(c, func(r saving) (err error) {
			file, err = s.save(r)
			return err
		})
	default:
		c.err = fmt.Errorf("there is no call %q", name)
	}
	return file
}

type call struct {
	request, reply []byte
	err            error
}

// nothing is the request or reply of a call that has none.
type nothing *struct{}

func answer[Request, Reply any](c *call, serve func(Request) (Reply, error)) {
	var request Request
	if c.err = json.Unmarshal(c.request, &request); c.err != nil {
		return
	}
	reply, err := serve(request)
	if c.err = err; err == nil {
		c.reply, c.err = json.Marshal(reply)
	}
}

func obey[Request any](c *call, serve func(Request) error) {
	answer(c, func(r Request) (nothing, error) { return nil, serve(r) })
}
