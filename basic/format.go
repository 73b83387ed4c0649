package basic

import "github.com/beebasic/beebasic/basic/internal/format"

// FormatOptions adjust [Format].
type FormatOptions struct {
	// Force indents even a program whose size seems to matter.
	Force bool
}

// Format returns a listing with its loops, blocks and routines indented and its
// abbreviations spelt out. All else stays as it was written, and formatting the
// result changes nothing.
//
// The program's tokens are the same, but its spaces take memory. So one that looks
// at its own addresses, or may be short of room, is not indented, and the config's
// OnWarning is told why. Of config it also uses Version and Lowercase. If source is
// not a listing, the error is an [*Error].
func Format(source []byte, config Config, options FormatOptions) ([]byte, error) {
	language, err := config.checkOptions()
	if err != nil {
		return nil, err
	}
	result, notIndented, err := format.Listing(source, language, options.Force)
	if notIndented != "" && config.OnWarning != nil {
		config.OnWarning("not indented, for " + notIndented)
	}
	return result, fileFault(err)
}
