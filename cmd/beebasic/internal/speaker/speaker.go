// Package speaker plays sound through whichever of the usual players the system
// has. If none works, it is silent.
package speaker

import (
	"context"
	"encoding/binary"
	"errors"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

// players read mono 16-bit samples from standard input, and do not buffer much.
var players = [...]string{
	"pacat --raw --format=s16le --channels=1 --rate=RATE --latency-msec=60",
	"pw-cat --playback --raw --format=s16 --channels=1 --rate=RATE -",
	"pw-cat --playback --format=s16 --channels=1 --rate=RATE -", // older ones reject --raw, and do not need it
	"aplay -q -t raw -f S16_LE -c 1 -r RATE -B 100000",
	"play -q --buffer 2048 -t raw -e signed -b 16 -L -c 1 -r RATE -",
	"ffplay -nodisp -autoexit -loglevel quiet -probesize 32 -f s16le -ar RATE -",
}

const (
	// maxQueued, in the hundredths of a second that a machine sends, is more
	// than the notes that can be left when a program ends.
	maxQueued = 150 * 100
	// leadIn gives the player something in hand, as sound arrives just in time.
	leadIn = 60 * time.Millisecond
	// maxRest is the longest silence that is played and not simply left out.
	maxRest = 5 * time.Second
	// trial is the sound that is played again if a player turns out not to work.
	trial = 2 * time.Second
)

// A Speaker starts its player at the first sound. It belongs to one goroutine.
type Speaker struct {
	rate     int
	commands [][]string
	rest     int // the samples of silence since the last sound

	queue chan []byte // nil until the first sound
	stop  context.CancelFunc
	done  chan struct{}
}

// New returns a speaker for rate samples a second, or nil if there is no player.
func New(rate int) *Speaker {
	s := &Speaker{rate: rate}
	for _, player := range players {
		command := strings.Fields(strings.Replace(player, "RATE", strconv.Itoa(rate), 1))
		if _, err := exec.LookPath(command[0]); err == nil || s.commands != nil {
			s.commands = append(s.commands, command)
		}
	}
	if s.rest = s.samples(maxRest); s.commands == nil {
		return nil
	}
	return s
}

func (s *Speaker) samples(d time.Duration) int { return int(time.Duration(s.rate) * d / time.Second) }

// Play queues samples, and never waits.
func (s *Speaker) Play(samples []int16) {
	resting := s.rest >= s.samples(maxRest)
	var data []byte
	switch silent := !slices.ContainsFunc(samples, func(v int16) bool { return v != samples[0] }); {
	case silent && resting:
		return
	case silent:
		s.rest += len(samples)
	case resting:
		data = make([]byte, 2*s.samples(leadIn))
		fallthrough
	default:
		s.rest = 0
	}
	data, _ = binary.Append(data, binary.LittleEndian, samples)
	if s.queue == nil {
		s.start()
	}
	select {
	case s.queue <- data:
	default: // the machine's time is running far ahead
	}
}

func (s *Speaker) start() {
	ctx, stop := context.WithCancel(context.Background())
	s.queue, s.stop, s.done = make(chan []byte, maxQueued), stop, make(chan struct{})
	go func() {
		defer close(s.done)
		var opening []byte
		for _, command := range s.commands {
			if s.feed(ctx, command, &opening) == nil || ctx.Err() != nil {
				return
			}
		}
	}()
}

// feed gives a player the opening of the sound so far, and then the queue.
func (s *Speaker) feed(ctx context.Context, command []string, opening *[]byte) error {
	player := exec.CommandContext(ctx, command[0], command[1:]...)
	input, err := player.StdinPipe()
	if err != nil {
		return err
	}
	if err := player.Start(); err != nil {
		return err
	}
	defer context.AfterFunc(ctx, func() { input.Close() })()
	for data, more := *opening, true; more; {
		if _, err = input.Write(data); err != nil {
			break
		}
		if data, more = <-s.queue; len(*opening) < 2*s.samples(trial) {
			*opening = append(*opening, data...)
		}
	}
	input.Close()
	return errors.Join(err, player.Wait())
}

// Close lets the queued sound be heard, unless the context ends first.
func (s *Speaker) Close(ctx context.Context) {
	if s.queue == nil {
		return
	}
	const slack = 3 * time.Second // for a player that has stuck
	ctx, cancel := context.WithTimeout(ctx, time.Duration(len(s.queue))*10*time.Millisecond+slack)
	defer cancel()
	close(s.queue)
	select {
	case <-s.done:
	case <-ctx.Done():
	}
	s.stop()
	<-s.done
}
