package terminal

import (
	"strings"
	"time"
	"unicode"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// takePaste looks at the text that came all at once with a key that has just
// been taken. If it is wanted, it is removed from the queue and returned. No
// text is offered twice.
func (k *keyboard) takePaste(first keys.Key, wanted func(text string) bool) (text string, ok bool) {
	k.lock.Lock()
	defer k.lock.Unlock()
	if k.offered || len(k.queue) == 0 {
		return "", false
	}
	// A long paste comes in pieces.
	for start := time.Now(); time.Since(k.arrived) < sequenceGap && time.Since(start) < time.Second; k.lock.Lock() {
		k.lock.Unlock()
		time.Sleep(sequenceGap / 4)
	}
	k.offered = true
	var paste strings.Builder
	for _, key := range append([]keys.Key{first}, k.queue...) {
		switch {
		case key.Code == keys.Return:
			paste.WriteByte('\n')
		case key.Code > unicode.MaxRune || unicode.IsControl(key.Code) && key.Code != '\t':
			return "", false // somebody is typing
		default:
			paste.WriteRune(key.Code)
		}
	}
	if text = paste.String(); !first.Pasted && !strings.Contains(text, "\n") || !wanted(text) {
		return "", false
	}
	k.queue = nil
	return text, true
}
