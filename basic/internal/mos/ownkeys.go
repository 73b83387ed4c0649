package mos

import "bytes"

// A program can type at the prompt that follows it: through *EXEC, a soft key,
// the keyboard buffer or a claimed RDCHV. These are the machine's own keys.

// maxOwnKeys bounds what a claimed RDCHV may type with nobody at the keyboard.
// It is more than a program that fills the memory.
const maxOwnKeys = 1 << 16

// commandInput is what the operating system knows about the line at the prompt.
type commandInput struct {
	expected bool // the next line is a command
	ownOnly  bool // and must not come from the host
	sameRun  bool // the next Begin keeps the budget
	ownKeys  int  // how many have been read in this run, with ownOnly

	// hostKeys has the last key that the host put at each offset of the keyboard buffer.
	hostKeys [256]byte
}

// ExpectCommand says that the next line to be read is BASIC's prompt's. With
// ownOnly, a claimed RDCHV that turns to the host for a key ends the run with
// [ErrOutOfKeys].
func (o *OS) ExpectCommand(ownOnly bool) {
	o.command.expected, o.command.ownOnly = true, ownOnly && o.claimed(rdchv) && !o.Executing()
}

// ForgetCommand undoes ExpectCommand.
func (o *OS) ForgetCommand() { o.command.expected, o.command.ownOnly = false, false }

// KeepBudget makes the next Begin carry on with what is left of the last budget.
func (o *OS) KeepBudget() { o.command.sameRun = true }

// noteHostKey is told of a key from the host before it goes into the keyboard buffer.
func (o *OS) noteHostKey(key byte) {
	in, _ := o.offsets(keyboardBuffer)
	o.command.hostKeys[*in] = key
}

// HasOwnLine reports whether the machine may have a line to type at the prompt.
// Call it between runs.
func (o *OS) HasOwnLine() bool {
	if o.Executing() || o.claimed(rdchv) {
		return true
	}
	own := o.ram[softKeyLength] != 0
	whole := o.softTextHasReturn(o.ram[softKeyPointer], o.ram[softKeyLength])
	_, out := o.offsets(keyboardBuffer)
	for at, left := *out, o.count(keyboardBuffer); left > 0; at, left = following(keyboardBuffer, at), left-1 {
		code := o.ram[rings[keyboardBuffer].base+uint16(at)]
		own = own || code != o.command.hostKeys[at]
		whole = whole || code == '\r' || code >= 0x80 && o.softTextHasReturn(o.softKey(code%softKeyCount))
	}
	return own && whole
}

func (o *OS) softTextHasReturn(offset, length byte) bool {
	text := o.softKeyPage()[offset+1:]
	return bytes.IndexByte(text[:min(int(length), len(text))], '\r') >= 0
}

// countOwnKey ends a run in which a claimed RDCHV would go on typing for ever.
func (o *OS) countOwnKey(lineIsFull bool) {
	if !o.command.ownOnly {
		return
	}
	if o.command.ownKeys++; lineIsFull || o.command.ownKeys > maxOwnKeys {
		o.Warn("the program left RDCHV claimed by a routine that never stops typing, so the run ends here")
		o.lang.Stop(ErrOutOfKeys)
	}
}
