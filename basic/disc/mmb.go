package disc

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// An MMB collection is an index and then up to 511 single-sided discs. The index
// has 16 bytes that say which discs are in the drives, and then 16 for each disc:
// its title first and its state last.
const (
	mmbFormat    = "an MMB collection"
	mmbIndexSize = 8192
	mmbEntrySize = 16
	mmbDiscSize  = maxTracks * singleDensity * sectorSize

	mmbLocked, mmbWritable, mmbUnformatted, mmbAbsent = 0x00, 0x0F, 0xF0, 0xFF
)

func isMMB(src source) bool {
	if len(src.data) <= mmbIndexSize {
		return false
	}
	if extension(src.name) == ".mmb" {
		return !isDFS(src)
	}
	for at := 2*mmbEntrySize - 1; at < mmbIndexSize; at += mmbEntrySize {
		if state := src.data[at]; state != mmbLocked && state != mmbWritable && state != mmbUnformatted && state != mmbAbsent {
			return false
		}
	}
	first := Side{data: src.data[mmbIndexSize:]}
	return first.sound() && !(&Side{data: src.data}).sound()
}

func readMMB(src source) (*Medium, error) {
	var choices []string
	whole, chosen, name := src.whole.reader(), -1, ""
	inDriveZero := int(src.data[0]) | int(src.data[4])<<8
	for n := 0; (n+1)*mmbEntrySize < mmbIndexSize && mmbIndexSize+n*mmbDiscSize < int(whole.Size()); n++ {
		entry := src.data[(n+1)*mmbEntrySize:][:mmbEntrySize]
		if state := entry[mmbEntrySize-1]; state != mmbLocked && state != mmbWritable {
			continue
		}
		title := titleText(entry[:titleLength])
		choice := strings.TrimSpace(fmt.Sprintf("%d %s", n, title))
		choices = append(choices, choice)
		wanted := src.pick == "" || strings.EqualFold(src.pick, title) || src.pick == choice
		if wanted && chosen < 0 || src.pick == strconv.Itoa(n) || src.pick == "" && n == inDriveZero {
			chosen, name = n, choice
		}
	}
	switch {
	case len(choices) == 0:
		return nil, errors.New("the MMB collection has no formatted disc")
	case chosen < 0:
		return nil, noSuchChoice(src.pick, choices)
	}
	data := make([]byte, mmbDiscSize)
	length, _ := whole.ReadAt(data, int64(mmbIndexSize+chosen*mmbDiscSize)) // the last disc may stop short
	m, err := readDFS(source{data: data[:length]})
	if err != nil {
		return nil, fmt.Errorf("disc %d: %w", chosen, err)
	}
	m.Name, m.Format, m.Packed, m.Choices = "/"+name, mmbFormat, true, choices
	return m, nil
}
