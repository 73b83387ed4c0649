// Package disc reads the forms in which BBC Micro files are kept on other
// computers: DFS and ADFS disc images, tapes, the archives that hold them, and
// ordinary files with their addresses in a .inf side file. [Load] tells them
// apart by their content. A DFS [Image] can be written too, and [ReplaceFile]
// replaces a host file whole or not at all.
package disc

// An Entry is what a catalogue records about a file.
type Entry struct {
	Name   string // with its directory, as in "$.MENU"
	Load   uint32 // the load address; &FFFFxxxx is in the BBC Micro itself
	Exec   uint32 // the execution address
	Length int    // in bytes
	Locked bool
	Sector int  // where the file starts on a disc
	Dir    bool // it is a directory of an ADFS disc
}

// A Label is what a catalogue records about its side of the disc.
type Label struct {
	Title string // up to 12 characters, or 19 on ADFS
	Boot  byte   // what SHIFT-BREAK does with $.!BOOT: 0 nothing, 1 *LOAD, 2 *RUN, 3 *EXEC
	Cycle byte   // counts changes to the catalogue, in binary-coded decimal
}

// FullName returns name with its directory, which is "$" unless name starts
// with another, as "D.NAME" does.
func FullName(name string) string {
	if len(name) > 2 && name[1] == '.' && name[0] != '.' {
		return name
	}
	return "$." + name
}
