package mos

// Page &B holds the soft keys: an offset for each of the 16 keys, one for the
// end of the text, and the text. A key's text starts after its offset and runs
// up to the next higher one.
const (
	softKeys     = 0xB00
	softKeyCount = 16
)

func (o *OS) softKeyPage() *[256]byte { return (*[256]byte)(o.ram[softKeys:]) }

func (o *OS) resetSoftKeys() {
	for i := range o.softKeyPage() {
		o.softKeyPage()[i] = softKeyCount
	}
}

// softKey finds a key's text.
func (o *OS) softKey(n byte) (offset, length byte) {
	page := o.softKeyPage()
	offset = page[n]
	length = page[softKeyCount] - offset
	for _, other := range page[:softKeyCount] {
		if other > offset {
			length = min(length, other-offset)
		}
	}
	return offset, length
}

// defineKey is *KEY.
func (o *OS) defineKey(s *scanner) {
	n, ok := s.decimal()
	if !ok || n >= softKeyCount {
		o.raise(errBadKey)
	}
	if o.ram[softKeyLength] != 0 {
		o.raise(errKeyInUse)
	}
	o.replaceKey(n, nil) // a bad definition leaves the key empty
	s.skipComma()
	text := s.string(false)
	if !s.atEnd() || !o.replaceKey(n, text) {
		o.raise(errBadKey)
	}
}

// replaceKey takes out a key's text and puts the new text last, if it fits.
func (o *OS) replaceKey(n byte, text []byte) bool {
	page := o.softKeyPage()
	offsets := page[:softKeyCount+1]
	start, length := o.softKey(n)
	for at := start + length; at < offsets[softKeyCount]; at++ {
		page[at+1-length] = page[at+1]
	}
	for i, offset := range offsets {
		offsets[i] -= when(offset > start, length)
	}
	end := offsets[softKeyCount]
	offsets[n] = end
	if int(end)+len(text) >= len(page) {
		return false
	}
	copy(page[int(end)+1:], text)
	for i, offset := range offsets {
		if offset == end && byte(i) != n {
			offsets[i] += byte(len(text))
		}
	}
	return true
}

// nextOfSoftKey returns the next character of the soft key being read.
func (o *OS) nextOfSoftKey() (b byte, ok bool) {
	if o.ram[softKeyLength] == 0 {
		return 0, false
	}
	o.ram[softKeyLength]--
	o.ram[softKeyPointer]++
	return o.softKeyPage()[o.ram[softKeyPointer]], true
}

func (o *OS) appendSoftKey(keys []byte) []byte {
	for b, ok := o.nextOfSoftKey(); ok; b, ok = o.nextOfSoftKey() {
		keys = append(keys, b)
	}
	return keys
}

// copyKey is the code of COPY after *FX 4,1. Left, right, down and up follow it.
const copyKey = 0x87

// What a code from the keyboard buffer turns out to be.
type keyKind int

const (
	noKey keyKind = iota // ignored, or a soft key that is now being read
	characterKey
	editingKey
)

// interpretKey applies *FX 4 and *FX 221 to 228 to a code from the keyboard buffer.
func (o *OS) interpretKey(code byte) (byte, keyKind) {
	const copyNumber = 11
	n := code & 15
	switch setting := o.ram[cursorKeys]; {
	case code < 0x80:
		return code, characterKey
	case n >= copyNumber && setting == 0:
		return copyKey + n - copyNumber, editingKey
	case n >= copyNumber && setting&1 != 0:
		return copyKey + n - copyNumber, characterKey
	}
	switch base := o.ram[keyGroups+uint16(code>>4^4)-8]; base {
	case 0:
	case 1:
		o.ram[softKeyPointer], o.ram[softKeyLength] = o.softKey(n)
	default:
		return base + n, characterKey
	}
	return 0, noKey
}
