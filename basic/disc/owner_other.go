//go:build !unix

package disc

import (
	"io/fs"
	"os"
)

func keepOwner(*os.File, fs.FileInfo) {}
