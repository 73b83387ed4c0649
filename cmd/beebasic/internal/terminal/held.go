package terminal

import (
	"sync"
	"time"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// holdTime bridges the gaps between the repeats of a key that is held down.
const holdTime = 200 * time.Millisecond

// heldKeys tells the machine which keys are down. Most terminals never say when
// a key comes up, and then it counts as down for a moment after each report.
type heldKeys struct {
	hold func(inkey int, down bool)

	lock   sync.Mutex
	exact  bool
	timers map[int]*time.Timer // of each key that has been down
}

func (h *heldKeys) report(key keys.Key) {
	h.lock.Lock()
	defer h.lock.Unlock()
	if h.set(key.Inkey(), !key.Released); h.exact {
		return
	}
	if key.Shift {
		h.set(keys.InkeyShift, true)
	}
	if key.Control {
		h.set(keys.InkeyControl, true)
	}
}

// forget lets go of a key that the prompt has used.
func (h *heldKeys) forget(key keys.Key) { h.hold(key.Inkey(), false) }

func (h *heldKeys) set(inkey int, down bool) {
	if h.timers == nil {
		h.timers = map[int]*time.Timer{}
	}
	if h.timers[inkey] == nil {
		h.timers[inkey] = time.AfterFunc(holdTime, func() { h.hold(inkey, false) })
	}
	if h.timers[inkey].Stop(); down && !h.exact {
		h.timers[inkey].Reset(holdTime)
	}
	h.hold(inkey, down)
}

// expectReleases says whether the terminal will report them, and returns
// whether that is a change.
func (h *heldKeys) expectReleases(exact bool) (changed bool) {
	h.lock.Lock()
	defer h.lock.Unlock()
	if changed, h.exact = exact != h.exact, exact; changed && !exact {
		for inkey := range h.timers {
			h.hold(inkey, false)
		}
	}
	return changed
}
