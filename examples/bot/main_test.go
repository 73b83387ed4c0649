package main

import (
	"bytes"
	"context"
	"errors"
	"image/color"
	"image/png"
	"io"
	"testing"
)

func picture(t *testing.T, program string) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := draw(t.Context(), program, &file); err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return file.Bytes()
}

func TestEveryEndingGivesThePicture(t *testing.T) {
	red := color.RGBA{R: 0xFF, A: 0xFF}
	for _, ending := range []string{"END", "REPEAT UNTIL FALSE", "oops", "key=GET", "*QUIT 3", `SAVE "file"`} {
		image, err := png.Decode(bytes.NewReader(picture(t, "MODE 1:GCOL 0,129:CLG:"+ending)))
		if err != nil {
			t.Fatal(err)
		}
		if got := color.RGBAModel.Convert(image.At(320, 256)); got != red {
			t.Errorf("%s: the middle is %v", ending, got)
		}
	}
}

func TestPicturesRepeat(t *testing.T) {
	const endless = "MODE 2:REPEAT GCOL 0,RND(7):PLOT 85,RND(1280),RND(1024):UNTIL FALSE"
	if !bytes.Equal(picture(t, endless), picture(t, endless)) {
		t.Error("one program gave two pictures")
	}
}

func TestErrorsAreShown(t *testing.T) {
	if !bytes.Equal(picture(t, "oops"), picture(t, `PRINT '"Mistake at line 10"`)) {
		t.Error("the screen does not show the error")
	}
}

func TestNoPicture(t *testing.T) {
	if err := draw(t.Context(), "PRINT 日", io.Discard); err == nil {
		t.Error("a program that cannot be loaded was accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := draw(ctx, "END", io.Discard); !errors.Is(err, context.Canceled) {
		t.Errorf("with a cancelled context: %v", err)
	}
}
