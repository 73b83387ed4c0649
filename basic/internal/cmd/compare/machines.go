package main

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// A generated program that goes past these limits is taken to be endless.
const (
	maxSteps  = 400_000
	maxOutput = 200_000
	patience  = 20 * time.Second // for the reference
)

// machines are the two that are compared.
type machines struct {
	command    []string
	version    int
	walkerOnly bool
}

// A transcript is what a machine wrote.
type transcript struct {
	output   []byte
	finished bool // it used up its keys
}

func (m *machines) runOurs(keys []byte) (transcript, error) {
	var output bytes.Buffer
	machine, err := basic.New(basic.Config{
		Stdin: bytes.NewReader(keys), Stdout: &output, Raw: true, Files: new(basic.MemoryFiles),
		Version: m.version, WalkerOnly: m.walkerOnly, MaxSteps: maxSteps, MaxOutput: maxOutput,
	})
	if err != nil {
		return transcript{}, err
	}
	for {
		err := machine.Prompt(context.Background())
		if _, isBasic := errors.AsType[*basic.Error](err); err != nil && !isBasic {
			return transcript{output.Bytes(), errors.Is(err, io.EOF)}, nil
		}
	}
}

func (m *machines) runReference(keys []byte) (transcript, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	command := exec.CommandContext(ctx, m.command[0], m.command[1:]...)
	command.Stdin = bytes.NewReader(keys)
	output, err := command.Output()
	if _, ran := errors.AsType[*exec.ExitError](err); ran && len(output) > 0 {
		return transcript{output, false}, nil
	}
	return transcript{output, true}, err
}

type verdict int

const (
	same verdict = iota
	endless
	crashed
	different
	verdicts
)

func (v verdict) String() string {
	return [...]string{
		same:      "the same",
		endless:   "endless on both, and the same as far as they went",
		crashed:   "crashed or hung the reference alone",
		different: "different",
	}[v]
}

type comparison struct {
	verdict         verdict
	reference, ours []byte
	agreed          int // the length of what the two outputs begin with
}

func (m *machines) compare(keys []byte) (comparison, error) {
	ours, err := m.runOurs(keys)
	if err != nil {
		return comparison{}, err
	}
	reference, err := m.runReference(keys)
	return judge(reference, ours), err
}

func judge(reference, ours transcript) comparison {
	c := comparison{verdict: different, reference: reference.output, ours: ours.output}
	shorter := min(len(c.reference), len(c.ours))
	for c.agreed < shorter && c.reference[c.agreed] == c.ours[c.agreed] {
		c.agreed++
	}
	switch {
	case reference.finished && ours.finished && bytes.Equal(c.reference, c.ours):
		c.verdict = same
	case !reference.finished && !ours.finished && c.agreed == shorter:
		c.verdict = endless
	case !reference.finished:
		c.verdict = crashed
	}
	return c
}

// excerpts returns the outputs around their first difference.
func (c *comparison) excerpts() (reference, ours []byte) {
	const margin = 50
	from, to := max(c.agreed-margin, 0), c.agreed+margin
	return c.reference[from:min(to, len(c.reference))], c.ours[from:min(to, len(c.ours))]
}

// symptom tells one kind of difference from another, whatever its numbers.
func (c *comparison) symptom() string {
	const size = 12
	start := func(output []byte) []byte { return output[c.agreed:min(c.agreed+size, len(output))] }
	both := slices.Concat(start(c.reference), []byte{0}, start(c.ours))
	return string(bytes.Map(func(r rune) rune {
		if strings.ContainsRune("0123456789ABCDEF -.", r) {
			return -1
		}
		return r
	}, both))
}
