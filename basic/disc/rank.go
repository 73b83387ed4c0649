package disc

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"slices"

	"github.com/beebasic/beebasic/tokenizer"
)

// How likely a member of an archive is to be the one that is wanted.
const (
	rankDisc = iota
	rankTape
	rankArchive
	rankProgram
	rankForeign // picked only to be refused by name
	rankNone
)

// runnable returns the members that can run, the likeliest first, and whether
// they are all programs. It looks inside them only if no name is a medium's.
func (src source) runnable(members []*zip.File) (found []*zip.File, onlyPrograms bool) {
	sniff := !slices.ContainsFunc(members, func(f *zip.File) bool { return rankByName(f.Name) <= rankTape })
	ranks, best := map[*zip.File]int{}, rankNone
	for _, f := range members {
		if ranks[f] = rankByName(f.Name); ranks[f] == rankNone && sniff {
			ranks[f] = src.rankByContent(f)
		}
		best = min(best, ranks[f])
	}
	if len(members) == 1 {
		return members, false
	}
	found = slices.DeleteFunc(slices.Clone(members), func(f *zip.File) bool {
		return ranks[f] == rankNone || ranks[f] == rankForeign && best < rankForeign
	})
	slices.SortStableFunc(found, func(a, b *zip.File) int { return cmp.Compare(ranks[a], ranks[b]) })
	return found, best == rankProgram
}

func rankByName(name string) int {
	switch extension(name) {
	case ".uef":
		return rankTape
	case ".zip", ".gz":
		return rankArchive
	case ".bas", ".bbc":
		return rankProgram
	case ".hfe", ".csw", ".fdi", ".fsd", ".scp":
		return rankForeign
	}
	if IsMediaName(name) {
		return rankDisc
	}
	return rankNone
}

func (src source) rankByContent(f *zip.File) int {
	r, err := src.open(f)
	if err != nil || f.UncompressedSize64 > maxImageSize {
		return rankNone
	}
	data, _ := io.ReadAll(r) // a damaged member is judged by what there is of it
	switch member := (source{data: data}); {
	case isDFS(member), isADFS(data):
		return rankDisc
	case isUEF(member):
		return rankTape
	case tokenizer.IsTokenised(data), startsWithLineNumber(data):
		return rankProgram
	}
	return rankNone
}

// startsWithLineNumber tells "10 PRINT" from a text that starts "1. Introduction".
func startsWithLineNumber(text []byte) bool {
	text = bytes.TrimSpace(text)
	rest := bytes.TrimLeft(text, "0123456789")
	word := bytes.TrimLeft(rest, " ")
	capital := func(c byte) bool { return 'A' <= c && c <= 'Z' }
	return len(rest) < len(text) && len(word) > 1 && (word[0] == '*' || capital(word[0]) && (capital(word[1]) || word[1] < 'A' && word[1] != ' '))
}
