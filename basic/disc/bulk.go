package disc

import (
	"bytes"
	"fmt"
	"io"
)

// A rationed reader fails once a budget, which others may share, is spent.
type rationed struct {
	io.Reader
	budget *int
}

func (r rationed) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if *r.budget -= n; *r.budget < 0 {
		return 0, fmt.Errorf("it is too big: the limit is %d MB for a file and all that is unpacked from it", maxTotalSize>>20)
	}
	return n, err
}

// chunks are pieces of one size, but for the last. Growing a single slice would
// take more than twice the memory.
type chunks [][]byte

func readChunks(r io.Reader, size int) (chunks, error) {
	var all chunks
	for {
		chunk, n := make([]byte, size), 0
		var err error
		for got := 0; n < size && err == nil; n += got { // io.ReadFull would hide a file that is cut short
			got, err = r.Read(chunk[n:])
		}
		if all = append(all, chunk[:n]); err == io.EOF {
			return all, nil
		} else if err != nil {
			return nil, err
		}
	}
}

func (c chunks) reader() *io.SectionReader {
	last := len(c) - 1
	return io.NewSectionReader(c, 0, int64(last*len(c[0])+len(c[last])))
}

// ReadAt relies on [io.SectionReader] to keep within the data.
func (c chunks) ReadAt(p []byte, offset int64) (n int, err error) {
	for size := len(c[0]); n < len(p); {
		at := int(offset) + n
		n += copy(p[n:], c[at/size][at%size:])
	}
	return n, nil
}

// count returns how often mark occurs, except across the end of a chunk.
func (c chunks) count(mark string) (n int) {
	for _, chunk := range c {
		n += bytes.Count(chunk, []byte(mark))
	}
	return n
}
