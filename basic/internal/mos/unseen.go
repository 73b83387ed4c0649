package mos

// WritesUnseen reports whether output is sure to run no machine code and to raise
// no error, so that a program cannot see how far a text has got.
func (o *OS) WritesUnseen() bool {
	return !o.redirected(wrchv) && !o.redirected(vduv) && o.ram[spoolHandle] == 0
}
