package main

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/gif"
	"image/png"
	"os"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func readScreenshot(t *testing.T, path string) *image.Paletted {
	t.Helper()
	picture, err := png.Decode(strings.NewReader(contentsOf(t, path)))
	check(t, err)
	return picture.(*image.Paletted)
}

func TestScreenshotHoweverTheRunEnds(t *testing.T) {
	for ending, status := range map[string]int{"END": 0, "STOP": 1, "*QUIT 3": 3, "REPEAT UNTIL FALSE": 124} {
		inFolder(t, nil)
		refuse(t, status, []string{"--screenshot", "s.png", "--timeout", "200ms", "-e", "MODE 1:COLOUR 129:CLS:" + ending})
		same(t, ending, color.RGBAModel.Convert(readScreenshot(t, "s.png").At(300, 300)), color.Color(color.RGBA{255, 0, 0, 255}))
	}
}

func TestAnimationOfAFastProgram(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "--gif", "a.gif", "--screenshot", "s.png", "-e", "MODE 1:FOR X=0 TO 1200 STEP 40:MOVE 0,0:DRAW X,1000:NEXT")
	animation, err := gif.DecodeAll(strings.NewReader(contentsOf(t, "a.gif")))
	check(t, err)
	if len(animation.Image) < 10 {
		t.Errorf("there are only %d frames", len(animation.Image))
	}
	last := animation.Image[len(animation.Image)-1]
	same(t, "the last frame is the last screen", bytes.Equal(last.Pix, readScreenshot(t, "s.png").Pix), true)
}

func TestSoundFileLetsNotesFinish(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "--wav", "s.wav", "-e", "SOUND 1,-15,89,20")
	const headerSize = 44
	file := []byte(contentsOf(t, "s.wav"))
	samples := make([]int16, (len(file)-headerSize)/2)
	_, err := binary.Decode(file[headerSize:], binary.LittleEndian, samples)
	check(t, err)
	cycles := 0
	for i := 1; i < len(samples); i++ {
		if samples[i-1] <= 0 && samples[i] > 0 {
			cycles++
		}
	}
	if len(samples) < basic.SampleRate*95/100 || cycles < 420 || cycles > 460 {
		t.Errorf("a second of A at 440 Hz has %d samples and %d cycles", len(samples), cycles)
	}
}

func TestUnwritableOutputIsReportedFirst(t *testing.T) {
	for _, flag := range []string{"--screenshot", "--gif", "--wav"} {
		inFolder(t, map[string]string{"folder/old": "old"})
		for _, path := range []string{"absent/out", "folder"} {
			refuse(t, 1, []string{flag, path, "-e", "*SAVE RAN 0 1"}, path+": ")
		}
		refuse(t, 1, []string{flag, "folder/old", "-e", "99999 END"}, "above 32767")
		same(t, "the file, when nothing ran", contentsOf(t, "folder/old"), "old")
		left, _ := os.ReadDir(".")
		same(t, "files left", len(left), 1)
	}
}
