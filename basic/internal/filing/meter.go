package filing

// What the host's work costs a run's budget, in cycles of the machine. A
// thousand steps, which are a million cycles, buy about 30 ms and 8 MB.
const (
	bytesPerCycle   = 8
	nameCycles      = 20     // for each name in a folder that is searched
	entryCycles     = 100    // for each file that is listed, and again for every 16 characters of its name
	lookUpCycles    = 500    // for each question to the host
	hostWriteCycles = 50_000 // a file that is replaced must reach the host's disk
)

// A meter charges a run for what its files cost the host.
type meter struct {
	charge    func(cycles int) error // fails once the run should end; may be nil
	finishing bool                   // a file is being written, which nothing may interrupt
}

// pay is for work that must be done in any case.
func (m *meter) pay(cycles int) { _ = m.afford(cycles) }

// afford pays for work that should not be started if it fails.
func (m *meter) afford(cycles int) error {
	if m.charge == nil {
		return nil
	}
	if err := m.charge(cycles); !m.finishing {
		return err
	}
	return nil
}

// finish lets no payment fail until the function that it returns is called.
func (m *meter) finish() func() {
	was := m.finishing
	m.finishing = true
	return func() { m.finishing = was }
}

// Meter makes the system report the cost of its work for the host. If charge
// fails, a call that only reads may end early with that error.
func (s *System) Meter(charge func(cycles int) error) { s.meter.charge = charge }
