package tokenizer

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"strings"
	"unicode"
)

// isLink reports whether text, without the space around it, is one web address.
func isLink(text string) bool {
	isWeb := strings.HasPrefix(text, "https://") || strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "bbcmic.ro/")
	return isWeb && !strings.ContainsFunc(text, isLineEnd)
}

// oldLinksEnd is the time, in seconds from 1970, until which the bot's posts
// wrote some bytes 16 too high.
const oldLinksEnd = 1590994800

// programInLink returns the text that a share link of the Owlet editor holds.
// After its "#" comes JSON, in percent-encoding.
func programInLink(link string) (string, error) {
	_, fragment, _ := strings.Cut(link, "#")
	if fragment = decodePercents(fragment); !strings.HasPrefix(fragment, "{") {
		return "", errorAt(0, "this is a web address with no program in it, and nothing is fetched; Owlet's Share button gives a link that holds one")
	}
	var state struct {
		Program *string
		Date    *float64
	}
	// A decoder, unlike Unmarshal, ignores what a chat has stuck to the link's end.
	err := json.NewDecoder(strings.NewReader(fragment)).Decode(&state)
	if _, wrongType := errors.AsType[*json.UnmarshalTypeError](err); err != nil && !wrongType || state.Program == nil {
		return "", errorAt(0, "the Owlet link is damaged or cut short")
	}
	if err == nil && state.Date != nil && *state.Date < oldLinksEnd {
		return strings.Map(fromOldPost, *state.Program), nil
	}
	return *state.Program, nil
}

func fromOldPost(r rune) rune {
	if r &= unicode.MaxLatin1; 0x90 <= r && r <= 0x9A || 0xA0 <= r && r <= 0xAA {
		return r - 0x10
	}
	return r
}

// decodePercents leaves alone a "%" that starts no code, for some chats turn "%25" back into one.
func decodePercents(text string) string {
	var decoded []byte
	for {
		before, after, found := strings.Cut(text, "%")
		if decoded = append(decoded, before...); !found {
			return string(decoded)
		}
		if code, err := hex.DecodeString(after[:min(len(after), 2)]); err == nil && len(code) == 1 {
			decoded, text = append(decoded, code[0]), after[2:]
		} else {
			decoded, text = append(decoded, '%'), after
		}
	}
}
