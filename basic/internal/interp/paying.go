package interp

// Every statement burns fuel by the price of its text, which is both the machine's time and
// the step budget. Work that the text does not bound must pay here as well, and so lets
// the run be stopped.

const (
	spinCost   = 2000
	idleCost   = 1000 // for 256 statements that do nothing
	longSearch = 4096 // bytes
)

// charge burns the cycles that the original would have taken.
func (m *Machine) charge(cycles int64) {
	if m.OS.Fuel -= cycles; m.OS.Fuel < 0 {
		m.OS.Poll()
	}
}

// spend takes from the step budget for work that is not bounded by a statement's text. It
// leaves the clock alone, for compiled code does not do that work, and the tiers must keep
// the same time.
func (m *Machine) spend(cycles int64) { m.OS.Spend(cycles) }

// passed pays for a search through some bytes of the program. A short one is free, so that
// ordinary programs use the same budget in both tiers.
func (m *Machine) passed(bytes uint16) {
	if bytes >= longSearch {
		m.spend(int64(bytes))
	}
}

// spin is called in each loop that damaged memory could make endless, so that
// Escape, cancellation and the step budget can end it.
func (m *Machine) spin() {
	m.charge(spinCost)
	m.CheckEscape()
}

// tick is called for a statement that burns no fuel, such as a REM. A long run of them
// pays from the budget, and can be stopped. A short one must not poll, for compiled
// code would not.
func (m *Machine) tick() {
	if m.OS.Fuel != m.idleFuel {
		m.idle, m.idleFuel = 0, m.OS.Fuel
	}
	if m.idle++; m.idle == 0 {
		m.spend(idleCost)
		m.OS.Poll()
	}
}
