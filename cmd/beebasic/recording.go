package main

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"os"
	"slices"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/internal/capture"
)

// A recording makes the files of --screenshot, --gif and --wav.
type recording struct {
	*options
	machine   *basic.Machine
	animation capture.GIF
	sound     *capture.WAV
	soundFile *os.File
}

// newRecording checks that the files can be written, and adds its callbacks to config.
func newRecording(o *options, config *basic.Config) (*recording, error) {
	inUse := append([]string{o.file}, o.discs...)
	for _, path := range []string{o.screenshot, o.gif, o.wav} {
		if path == "" {
			continue
		}
		if slices.ContainsFunc(inUse, func(other string) bool { return other != "" && sameFile(path, other) }) {
			return nil, usagef("%s is named twice, and would be overwritten", path)
		}
		if err := checkWritable(path); err != nil {
			return nil, err
		}
		inUse = append(inUse, path)
	}
	r := &recording{options: o}
	if o.gif != "" {
		config.OnFrame = func(now time.Duration) { r.animation.Frame(r.machine.Screen(), now) }
	}
	if o.wav != "" {
		config.OnAudio = func(samples []int16) { r.sound.Add(samples) }
	}
	return r, nil
}

// start must be called just before the run.
func (r *recording) start(m *basic.Machine) (err error) {
	if r.machine = m; r.wav == "" {
		return nil
	}
	if r.soundFile, err = os.OpenFile(r.wav, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666); err != nil {
		return fileError(r.wav, err)
	}
	r.sound = capture.NewWAV(r.soundFile, basic.SampleRate)
	return nil
}

// finish completes the files, and warns of any that reached its limit.
func (r *recording) finish(warn func(string)) error {
	var errs []error
	if r.screenshot != "" {
		var picture bytes.Buffer
		err := png.Encode(&picture, r.machine.Screen().Image(true))
		if err == nil {
			err = write(r.screenshot, picture.Bytes())
		}
		errs = append(errs, err)
	}
	if r.gif != "" {
		if r.animation.Full() {
			warn(fmt.Sprintf("%s: an animation is limited to %.0f minutes and %d MB, so this one then skips to the last screen",
				r.gif, capture.MaxGIFTime.Minutes(), capture.MaxGIFSize>>20))
		}
		errs = append(errs, write(r.gif, r.animation.Finish(r.machine.Screen())))
	}
	if r.wav != "" {
		r.machine.FinishSound()
		if r.sound.Full() {
			warn(fmt.Sprintf("%s: the sound was cut off at the limit of %.0f minutes", r.wav, capture.MaxWAVTime.Minutes()))
		}
		errs = append(errs, fileError(r.wav, r.sound.Finish()), fileError(r.wav, r.soundFile.Close()))
	}
	return errors.Join(errs...)
}
