package ehbasic

import (
	"errors"

	"github.com/beebasic/beebasic/basic"
)

func do(c *basic.Call) error {
	c.Repeat()
	return nil
}

func loop(c *basic.Call) error {
	switch {
	case c.Accept("UNTIL"):
		c.Until(c.Float() != 0)
	case c.Accept("WHILE"):
		c.Until(c.Float() == 0)
	default:
		c.Until(false)
	}
	return nil
}

// swap changes both variables or neither.
func swap(c *basic.Call) error {
	a := c.Variable()
	c.Expect(",")
	b := c.Variable()
	oldA, oldB := a.Get(), b.Get()
	if err := a.Set(oldB); err != nil {
		return err
	}
	if err := b.Set(oldA); err != nil {
		return errors.Join(err, a.Set(oldA))
	}
	return nil
}

// add returns a statement that adds step to each variable of a list.
func add(step float64) func(*basic.Call) error {
	return func(c *basic.Call) error {
		for more := true; more; more = c.Accept(",") {
			v := c.Variable()
			if err := v.Set(basic.Real(v.Get().Float() + step)); err != nil {
				return err
			}
		}
		return nil
	}
}
