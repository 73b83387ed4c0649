package interp

func (m *Machine) command5() Flow { return AtStatement }
