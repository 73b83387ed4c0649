package examples_test

import (
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// TestTutorialGame catches five stars, and then keeps out of the way.
func TestTutorialGame(t *testing.T) {
	var m *basic.Machine
	play := func(time.Duration) {
		score, _ := m.Get("score%") // each is 0 until the program has set it
		star, _ := m.Get("star%")
		bat, _ := m.Get("bat%")
		switch {
		case score.Int() >= 5 || star.Int() < bat.Int():
			m.Press('z')
		case star.Int() > bat.Int():
			m.Press('X')
		}
	}
	m, _ = load(t, blocks(t, "basic game")[0].text, basic.Config{OnFrame: play, MaxSteps: 1e6})
	if err := m.Run(t.Context()); err != nil || !strings.Contains(m.Screen().Text(), "You caught 5") {
		t.Errorf("the game ended with %v and the screen\n%s", err, m.Screen().Text())
	}
}
