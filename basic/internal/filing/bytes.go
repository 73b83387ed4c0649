package filing

// GetByte reads a byte (OSBGET). The first read past the end gives &FE and eof,
// and the second an error.
func (s *System) GetByte(handle byte) (b byte, eof bool, err error) {
	c, err := s.channel(handle)
	switch {
	case err != nil:
		return 0, false, err
	case c.ptr < len(c.data):
		c.ptr++
		return c.data[c.ptr-1], false, nil
	case c.sawEOF:
		return 0, true, endOfFile.err()
	}
	c.sawEOF = true
	return 0xFE, true, nil
}

// PutByte writes a byte (OSBPUT).
func (s *System) PutByte(handle, b byte) error {
	c, err := s.channel(handle)
	if err != nil {
		return err
	}
	if c.ptr >= c.reserved || c.entry.Locked {
		if err := s.reserve(c, c.ptr+1); err != nil {
			return err
		}
	}
	if c.ptr == len(c.data) {
		c.data = append(c.data, b)
	} else {
		c.data[c.ptr] = b
	}
	c.ptr++
	c.dirty, c.sawEOF = true, false
	return nil
}

// Read reads up to len(p) bytes and returns how many there were (OSGBPB 3 and 4).
func (s *System) Read(handle byte, p []byte) (int, error) {
	c, err := s.channel(handle)
	if err != nil {
		return 0, err
	}
	n := copy(p, c.data[min(c.ptr, len(c.data)):])
	c.ptr += n
	return n, nil
}

// Write writes all of p or none of it (OSGBPB 1 and 2).
func (s *System) Write(handle byte, p []byte) error {
	c, err := s.channel(handle)
	if err != nil || len(p) == 0 {
		return err
	}
	if err := s.extend(c, c.ptr+len(p)); err != nil {
		return err
	}
	c.ptr += copy(c.data[c.ptr:], p)
	c.sawEOF = false
	return nil
}

// Ptr returns the position in a file (OSARGS 0).
func (s *System) Ptr(handle byte) (uint32, error) {
	c, err := s.channel(handle)
	if err != nil {
		return 0, err
	}
	return uint32(c.ptr), nil
}

// SetPtr moves to the low 24 bits of ptr (OSARGS 1). A file open for writing is
// extended that far with zeros.
func (s *System) SetPtr(handle byte, ptr uint32) error {
	c, err := s.channel(handle)
	if err != nil {
		return err
	}
	to := int(ptr & MaxFileSize)
	if c.writable && to > len(c.data) {
		if err := s.extend(c, to); err != nil {
			return err
		}
	}
	c.ptr, c.sawEOF = to, false
	return nil
}

// Ext returns the length of a file (OSARGS 2).
func (s *System) Ext(handle byte) (uint32, error) {
	c, err := s.channel(handle)
	if err != nil {
		return 0, err
	}
	return uint32(len(c.data)), nil
}

// SetExt cuts a file short, or extends it with zeros (OSARGS 3).
func (s *System) SetExt(handle byte, length uint32) error {
	c, err := s.channel(handle)
	if err != nil {
		return err
	}
	to := int(min(length, MaxFileSize+1))
	if err := s.extend(c, to); err != nil {
		return err
	}
	c.data, c.ptr, c.sawEOF = c.data[:to], min(c.ptr, to), false
	return nil
}

// EOF reports whether there is nothing more to read (OSBYTE 127).
func (s *System) EOF(handle byte) (bool, error) {
	c, err := s.channel(handle)
	return err == nil && c.ptr >= len(c.data), err
}
