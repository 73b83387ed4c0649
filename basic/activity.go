package basic

import "context"

// activity is what a machine is doing.
type activity struct {
	ctx     context.Context // of the run in progress, or nil
	process *Process        // the latest to have been resumed, until it is known to have ended
	frames  []Frame         // of the latest run, if it failed or was stopped
	calls   callCache
}

// paused returns the process that is waiting to be resumed, if there is one.
func (m *Machine) paused() *Process {
	p := m.process
	if p == nil || p.inside.Load() {
		return nil
	}
	if p.hasEnded() {
		m.process = nil
	}
	return m.process
}

// busy reports whether a run is in progress. It ends one that is paused, to make
// way for a new one.
func (m *Machine) busy() bool {
	if p := m.paused(); p != nil {
		p.do(func() { p.spoilt = true })
	}
	return m.ctx != nil
}

// run makes a run of a session.
func (m *Machine) run(ctx context.Context, report bool, session func() error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if m.busy() {
		return ErrRunning
	}
	m.ctx, m.core.Quiet, m.frames = ctx, !report, nil
	defer func() { m.ctx = nil }()
	if m.profile != nil {
		defer m.profile.pause()
	}
	err := session()
	if err != nil {
		m.frames = m.framesOf(err)
	}
	return m.publicError(err)
}

// runAside is run for a session that can leave a paused run as it was.
func (m *Machine) runAside(ctx context.Context, report bool, session func() error) error {
	if ctx.Err() == nil && m.paused() != nil {
		if visited, err := m.visit(ctx, report, session); visited {
			return err
		}
	}
	return m.run(ctx, report, session)
}

// visit has the paused process make room for a session, unless it has just ended.
func (m *Machine) visit(ctx context.Context, report bool, session func() error) (visited bool, err error) {
	p := m.process
	visited = p.do(func() {
		layout := m.core.Layout()
		err = m.aside(ctx, report, session)
		p.spoilt = !m.core.Keeps(layout)
	})
	return visited, err
}

// aside runs a session in the middle of a run.
func (m *Machine) aside(ctx context.Context, report bool, session func() error) error {
	defer func(ctx context.Context, quiet bool) { m.ctx, m.core.Quiet = ctx, quiet }(m.ctx, m.core.Quiet)
	m.ctx, m.core.Quiet = ctx, !report
	return m.publicError(session())
}
