package report

import "github.com/beebasic/beebasic/basic"

func (r Run) hints(e *basic.Error) []string { return nil }
