package basic

import (
	"fmt"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
)

// A callCache has the requests for the routines that the host has called, so that
// another call has only its arguments to convert.
type callCache struct {
	all    map[callKey]*cachedCall
	recent [16]*cachedCall // quicker than the map, by a crude hash of the name
}

type callKey struct {
	name      string
	arguments int
}

type cachedCall struct {
	callKey
	*interp.Request
}

// mostCachedCalls is more than a program has room to define.
const mostCachedCalls = 8192

// prepareCall returns a request that is good until the next call of the same routine.
func (m *Machine) prepareCall(name string, args []Value) (*interp.Request, error) {
	if name == "" {
		return nil, notARoutine(name)
	}
	key := callKey{name, len(args)}
	slot := &m.calls.recent[(len(name)+int(name[len(name)-1])+3*int(name[len(name)/2]))%len(m.calls.recent)]
	if *slot == nil || (*slot).callKey != key {
		call, err := m.calls.find(key)
		if err != nil {
			return nil, m.publicError(err)
		}
		*slot = call
	}
	r := (*slot).Request
	for i := range args {
		if err := args[i].toArgument(&r.Arguments[i]); err != nil {
			return nil, err
		}
	}
	return r, nil
}

func (v *Value) toArgument(to *interp.Argument) (err error) {
	switch v.kind {
	case IntKind:
		to.Value = interp.IntValue(int32(v.number))
		return nil
	case RealKind:
		if f, err := fp40.FromFloat64(v.number); err == nil {
			to.Value = interp.RealValue(f)
			return nil
		}
	}
	to.Value, to.Text, err = v.internal()
	return err
}

func (c *callCache) find(key callKey) (*cachedCall, error) {
	if call := c.all[key]; call != nil {
		return call, nil
	}
	name, ok := routineName(key.name)
	if !ok {
		return nil, notARoutine(key.name)
	}
	r, err := interp.NewCall(name, key.arguments)
	if err != nil {
		return nil, err
	}
	if c.all == nil {
		c.all = map[callKey]*cachedCall{}
	}
	call := &cachedCall{key, r}
	if len(c.all) < mostCachedCalls {
		r.Number, c.all[key] = len(c.all)+1, call
	}
	return call, nil
}

func notARoutine(name string) error { return fmt.Errorf("%q is not the name of an FN or PROC", name) }
