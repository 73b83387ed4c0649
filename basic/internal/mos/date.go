package mos

import "time"

// Date returns the date and time of day. The virtual clock starts on the first of
// January 1986, so that runs repeat exactly.
func (o *OS) Date() time.Time {
	if o.host.RealClock {
		return time.Now()
	}
	return time.Date(1986, time.January, 1, 0, 0, int(o.now()/second), 0, time.UTC)
}
