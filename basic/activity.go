package basic

import "context"

// activity is what a machine is doing.
type activity struct {
	ctx context.Context // of the run in progress, or nil
}

// busy reports whether a run is in progress.
func (m *Machine) busy() bool { return m.ctx != nil }

// run makes a run of a session.
func (m *Machine) run(ctx context.Context, report bool, session func() error) error {
	if m.busy() {
		return ErrRunning
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	m.ctx, m.core.Quiet = ctx, !report
	defer func() { m.ctx = nil }()
	if m.profile != nil {
		defer m.profile.pause()
	}
	return m.publicError(session())
}

// runAside is run for a session that can leave a paused run as it was.
func (m *Machine) runAside(ctx context.Context, report bool, session func() error) error {
	return m.run(ctx, report, session)
}
