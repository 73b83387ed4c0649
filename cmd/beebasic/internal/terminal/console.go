package terminal

import (
	"io"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// A console is the keyboard on Windows, where Go reports Ctrl-Z as the end of the file.
type console struct{ io.Reader }

func (c console) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	if err == io.EOF && n == 0 && len(p) > 0 {
		p[0] = keys.Suspend
		return 1, nil
	}
	return n, err
}
