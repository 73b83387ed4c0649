package session

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

type saving struct {
	program
	Format string
}

func (s *Session) save(r saving) ([]byte, error) {
	switch r.Format {
	case "ssd":
		return bootableDisc(r.program)
	case "zip":
		return zipOf(&s.drive.saved)
	case "gif":
		return s.view.animation.Finish(s.machine.Screen()), nil
	case "png":
		var file bytes.Buffer
		err := png.Encode(&file, s.machine.Screen().Image(true))
		return file.Bytes(), err
	}
	return nil, fmt.Errorf("there is no format %q", r.Format)
}

func bootableDisc(p program) ([]byte, error) {
	const tracks, execBoot, page, language = 80, 3, 0xFFFF1900, 0xFFFF8023
	tokenised, err := p.tokens().Read([]byte(p.Text), tokenizer.ReadOptions{})
	if err != nil {
		return nil, err
	}
	image, err := disc.New(disc.SSD, tracks)
	if err != nil {
		return nil, err
	}
	side, err := image.Side(0)
	if err != nil {
		return nil, err
	}
	err = errors.Join(
		side.SetLabel(disc.Label{Title: "PLAYGROUND", Boot: execBoot}),
		side.Write(disc.Entry{Name: "$.!BOOT"}, []byte("CHAIN \"PROGRAM\"\r")),
		side.Write(disc.Entry{Name: "$.PROGRAM", Load: page, Exec: language}, append(tokenised.Bytes, tokenised.Tail...)))
	return image.Bytes(), err
}

func zipOf(files *basic.MemoryFiles) ([]byte, error) {
	names := files.Names()
	if len(names) == 0 {
		return nil, errors.New("no file has been saved with the drive empty")
	}
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, name := range names {
		member, err := w.Create(strings.NewReplacer("/", "_", `\`, "_").Replace(name))
		if err != nil {
			return nil, err
		}
		data, _ := files.Get(name)
		member.Write(data) // a Buffer cannot fail
	}
	err := w.Close()
	return archive.Bytes(), err
}
