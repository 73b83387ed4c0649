package mos

// Spend takes some cycles from the budget but not from the clock. It stops the run if
// that has been cancelled, or the budget is used up.
func (o *OS) Spend(n int64) {
	if err := o.payForFiles(int(n)); err != nil {
		o.lang.Stop(err)
	}
}
