package disc

import "io/fs"

// A Kind is what a [Medium] is to the machine.
type Kind int

const (
	Program Kind = iota + 1 // anything else, which may be a listing or a tokenised program
	DFS
	ADFS
	Tape
)

// A Medium is what a host file turned out to hold.
type Medium struct {
	Kind Kind
	// Name is the file's name, followed by the way into any archive, as in
	// "games.zip/elite.ssd".
	Name string
	// Format is a phrase for what the host file itself is, such as "a zip archive".
	Format string
	// Packed says that the medium was inside an archive or collection.
	Packed bool
	// Choices lists what can be picked, if that holds more than one thing.
	Choices []string

	// Drives has each side of a disc, or else the tape or program as drive 0.
	Drives []Drive
	// Image is the disc, if Kind is DFS.
	Image *Image
	// Guessed says that the image could be laid out in another way, which would
	// give its files other contents. It cannot be written to.
	Guessed bool
	// Beside has the files next to a Program in a zip archive, or is nil.
	Beside fs.FS
}

// Program returns the contents of the file if Kind is [Program], and otherwise nil.
func (m *Medium) Program() []byte {
	if m.Kind != Program {
		return nil
	}
	return m.Drives[0].Files[0].Data
}

// A Drive is the contents of a tape, an ADFS disc or one side of a DFS disc.
type Drive struct {
	Label
	Number  int    // 0, or 2 for the second side
	Sectors int    // the size of a disc
	Free    int    // in bytes
	Files   []File // in the medium's own order, which may repeat a name
	Err     error  // why there may be more files than those, or nil
}

// A File is a file on a medium. Its Data is shared, and must not be changed.
type File struct {
	Entry
	Data []byte
	Err  error // why it cannot be read, or nil
}
