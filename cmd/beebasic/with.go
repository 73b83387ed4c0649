package main

import (
	"errors"
	"flag"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
	"github.com/beebasic/beebasic/vdu"
)

// extras are what --with adds to the machine.
type extras struct{ ehbasic, gxr bool }

// define lets --with be repeated, or take a list with commas.
func (e *extras) define(flags *flag.FlagSet) {
	flags.Func("with", "", func(list string) error {
		for name := range strings.SplitSeq(strings.ToLower(list), ",") {
			switch strings.TrimSpace(name) {
			case "none":
				*e = extras{}
			case "ehbasic":
				e.ehbasic = true
			case "gxr":
				e.gxr = true
			default:
				return errors.New("it must be none, ehbasic or gxr, or a list such as ehbasic,gxr")
			}
		}
		return nil
	})
}

// fit adds the extras to config. Unless the user has asked for one exact
// machine, it also draws the shapes that a model B would ignore.
func (e *extras) fit(config *basic.Config, exact bool) {
	if e.ehbasic {
		config.Extensions = append(config.Extensions, ehbasic.Extensions()...)
	}
	if e.gxr {
		config.Graphics = vdu.GXR
	} else if !exact {
		config.Graphics = vdu.Shapes
	}
}
