package disc

import (
	"bytes"
	"errors"
)

// foreignFormats are those that are known only so as to be refused by name.
var foreignFormats = [...]struct {
	at         int
	mark, name string
}{
	{0, "HXCPICFE", "an HFE flux image"},
	{0, "HXCHFEV3", "an HFE flux image"},
	{0, "Compressed Square Wave", "a CSW tape recording"},
	{0, "Formatted Disk Image file", "an FDI flux image"},
	{0, "SCP", "a SuperCard Pro flux image"},
	{0, "FSD", "an FSD disc image"},
	{0, "IMD ", "an ImageDisk image"},
	{8, "WAVEfmt ", "a WAV recording"},
	{0x401, "Hugo", "an ADFS D disc"},
	{0x401, "Nick", "an ADFS D disc"},
	{0x801, "Nick", "an ADFS E disc"},
	{0x804, "SBPr", "an ADFS E+ disc"},
	{0xDC0, "\x0A\x0A\x02\x04", "an ADFS F disc"},
	{0xDC0, "\x0A\x14\x02\x08", "an ADFS G disc"},
	{0x1000, "\x20\x05\xA0\x12", opusFormat},
	{0x1000, "\x20\x02\xD0\x12", opusFormat},
	{0, "\xFD\xFF\xFF", "a Master 512 DOS disc"},
	{0x36, "FAT1", "a DOS disc"},
	{0, "7z\xBC\xAF", "a 7z archive"},
	{0, "Rar!\x1A", "a RAR archive"},
	{0, "\xFD7zXZ", "an xz file"},
	{4, "1AY&SY", "a bzip2 file"},
	{0x101, "ustar", "a tar archive"},
	{0, "Archive\x00", "an ArcFS archive"},
	{0, "\x89PNG", "a PNG picture"},
	{0, "\xFF\xD8\xFF", "a JPEG picture"},
	{0, "GIF8", "a GIF picture"},
	{0, "%PDF-", "a PDF document"},
}

// opusFormat starts as DFS does, but counts sectors from the start of each of its volumes.
const opusFormat = "an Opus DDOS disc"

func foreignFormat(data []byte) string {
	for _, f := range foreignFormats {
		if holds(data, f.at, f.mark) {
			return f.name
		}
	}
	return ""
}

// isForeign leaves text and programs alone, as they may have any mark by chance.
func isForeign(src source) bool {
	binary := bytes.IndexByte(src.data, 0) >= 0 && src.data[0] != '\r'
	return (binary || IsMediaName(src.name)) && foreignFormat(src.data) != ""
}

func refuseForeign(src source) (*Medium, error) { return nil, unsupported(foreignFormat(src.data)) }

func unsupported(format string) error {
	return errors.New("it is " + format + ", which is not supported")
}

// textFormat names data that is all text, as when a failed download is saved in place of an image.
func textFormat(data []byte) string {
	switch text := bytes.TrimSpace(data); {
	case len(data) == 0:
		return "empty"
	case bytes.ContainsFunc(text, func(r rune) bool { return r < '\t' }):
		return ""
	case holds(text, 0, "<"):
		return "a web page"
	case holds(text, 0, "version https://git-lfs"):
		return "a Git LFS pointer"
	}
	return "text"
}

// otherFormat names what data is, if that is known and is not DFS.
func otherFormat(data []byte) string {
	switch src := (source{data: data}); {
	case isZip(src):
		return zipFormat
	case isGzip(src):
		return gzipFormat
	case isUEF(src):
		return uefFormat
	case isADFS(data):
		return "an ADFS disc"
	case isMMB(src):
		return mmbFormat
	}
	return foreignFormat(data)
}
