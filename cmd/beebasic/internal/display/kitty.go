package display

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
)

// A kittyPicture is a picture in kitty's graphics protocol: one image of the
// whole, with patches over the rows that have changed since.
type kittyPicture struct {
	id      int // of the whole; those of the rows follow it
	shown   bool
	patches []int
	encoder png.Encoder
}

func newKittyPicture() kittyPicture {
	const maxID = 1 << 23
	return kittyPicture{
		id:      1 + rand.IntN(maxID), // a used one would take an earlier picture out of the scrollback
		encoder: png.Encoder{CompressionLevel: png.BestSpeed, BufferPool: new(encoderPool)},
	}
}

func (k *kittyPicture) replace(out *bytes.Buffer, whole image.Image, columns, rows int) {
	k.place(out, whole, fmt.Sprintf("i=%d,c=%d,r=%d", k.id, columns, rows))
	k.shown = true
	k.erasePatches(out)
}

func (k *kittyPicture) patch(out *bytes.Buffer, strip image.Image, columns, row int) {
	id := k.id + 1 + row
	k.place(out, strip, fmt.Sprintf("i=%d,c=%d,r=1,z=1", id, columns))
	if !slices.Contains(k.patches, id) {
		k.patches = append(k.patches, id)
	}
}

// place shows an image at the cursor, instead of any other with its id. The
// cursor stays where it is, and the terminal does not answer.
func (k *kittyPicture) place(out *bytes.Buffer, picture image.Image, where string) {
	const maxChunk = 4096
	var file bytes.Buffer
	k.encoder.Encode(&file, picture) // which cannot fail in memory
	keys := "a=T,f=100,p=1,C=1," + where + ","
	for data := base64.StdEncoding.EncodeToString(file.Bytes()); data != ""; keys = "" {
		chunk := data[:min(len(data), maxChunk)]
		data = data[len(chunk):]
		fmt.Fprintf(out, "\x1B_G%sq=2,m=%d;%s\x1B\\", keys, min(len(data), 1), chunk)
	}
}

func (k *kittyPicture) erase(out *bytes.Buffer) {
	if k.erasePatches(out); k.shown {
		deleteImage(out, k.id)
	}
}

func (k *kittyPicture) erasePatches(out *bytes.Buffer) {
	for _, id := range k.patches {
		deleteImage(out, id)
	}
	k.patches = nil
}

func deleteImage(out *bytes.Buffer, id int) { fmt.Fprintf(out, "\x1B_Ga=d,d=I,i=%d,q=2\x1B\\", id) }

// An encoderPool saves making a megabyte of compressor for each image.
type encoderPool struct{ spare *png.EncoderBuffer }

func (p *encoderPool) Get() *png.EncoderBuffer  { return p.spare }
func (p *encoderPool) Put(b *png.EncoderBuffer) { p.spare = b }
