package basic

import (
	"context"
	"embed"
	"io/fs"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/basic/internal/filing"
)

// Media gives a machine whatever [disc.Load] found, ready for [Machine.RunMedia]: a
// disc or tape in drive 0, or a program with any files that were beside it in an
// archive. A machine's changes are its own. With a tape, PAGE is &E00 by default.
func Media(medium *disc.Medium) Files {
	var v filing.Volume
	switch medium.Kind {
	case disc.DFS:
		v = filing.Image(medium.Image, "")
	case disc.ADFS:
		v = filing.ADFS(medium.Drives[0])
	case disc.Tape:
		v = filing.Tape(medium.Drives[0].Files)
	default:
		var beside fs.FS = embed.FS{} // which is empty
		if medium.Beside != nil {
			beside = medium.Beside
		}
		v = filing.FS(beside)
	}
	return &media{v, medium.Program()}
}

type media struct {
	files   filing.Volume
	program []byte
}

func (m *media) volume() filing.Volume { return m.files }

// RunMedia loads and runs the program that [Media] gave the machine. For a disc or
// tape, or any other files, it is [Machine.Boot].
func (m *Machine) RunMedia(ctx context.Context) error {
	given, ok := m.config.Files.(*media)
	if !ok || given.program == nil {
		return m.Boot(ctx)
	}
	if err := m.Load(given.program); err != nil {
		return err
	}
	return m.carryOn(ctx, m.Run(ctx))
}
