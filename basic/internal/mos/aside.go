package mos

import "context"

// StandAside lets other work, which ends when ctx does, be done in the middle of
// a run. That work is never paused. If it is unseen, it is not interrupted, and
// takes none of the machine's time unless it waits or is long. The function
// returned writes out the work's output and goes back to the run.
func (o *OS) StandAside(ctx context.Context, unseen bool) (back func() error) {
	runCtx, slicer, onInstruction := o.ctx, o.Slicer, o.OnInstruction
	inEvent, readingLine := o.inEvent, o.readingLine
	o.catchUp()
	fuel, emptyAt := o.Fuel, o.emptyAt
	o.ctx, o.Slicer, o.OnInstruction, o.readingLine = ctx, nil, nil, false
	if unseen {
		o.inEvent, o.Fuel, o.emptyAt = true, fullTank, o.burnt()+fullTank
	}
	tankEnd := o.emptyAt
	return func() (err error) {
		unpolled := unseen && o.emptyAt == tankEnd
		if unpolled {
			o.Fuel, o.emptyAt = fuel, emptyAt
			err = o.writePending()
		} else {
			err = o.End()
		}
		o.ctx, o.Slicer, o.OnInstruction = runCtx, slicer, onInstruction
		if o.inEvent, o.readingLine = inEvent, readingLine; !unpolled {
			o.refuel()
		}
		return err
	}
}

// Flush writes out what has been printed, before a pause.
func (o *OS) Flush() { o.flush() }

// InMachineCode reports whether the processor is running, or waiting for a
// routine that it has called.
func (o *OS) InMachineCode() bool { return o.depth > 0 }
