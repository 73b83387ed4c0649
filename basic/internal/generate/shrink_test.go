package generate

import (
	"bytes"
	"testing"
)

func TestShrinkKeepsOnlyWhatMatters(t *testing.T) {
	keys := []byte("10 A=1:PRINT \"a:b\":B=2\r20 C=3\rRUN\r")
	got := Shrink(keys, func(fewer []byte) bool {
		return bytes.HasPrefix(fewer, []byte("10")) && bytes.Contains(fewer, []byte(`"a:`)) && bytes.HasSuffix(fewer, []byte("\rRUN\r"))
	})
	if want := "10 PRINT \"a:b\":\rRUN\r"; string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
