package main

import (
	"context"
	"errors"

	"github.com/beebasic/beebasic/basic"
)

// obeyKeys carries on, after a run that returned err, with any lines that the
// program has left for the prompt.
func (s *session) obeyKeys(ctx context.Context, err error) error {
	if _, failed := err.(*basic.Error); err != nil && !failed {
		return err
	}
	if later := s.machine.ObeyKeys(ctx); later != nil {
		return errors.Join(err, later)
	}
	return err
}
