package main

import "testing"

func TestJudge(t *testing.T) {
	finished := func(output string) transcript { return transcript{[]byte(output), true} }
	cutOff := func(output string) transcript { return transcript{[]byte(output), false} }
	for name, c := range map[string]struct {
		reference, ours transcript
		want            verdict
	}{
		"equal":                {finished("abc"), finished("abc"), same},
		"another byte":         {finished("abc"), finished("abd"), different},
		"a byte short":         {finished("abc"), finished("ab"), different},
		"only ours endless":    {finished("abc"), cutOff("abc"), different},
		"both endless":         {cutOff("abab"), cutOff("ab"), endless},
		"the reference failed": {cutOff("ab"), finished("abc"), crashed},
	} {
		if got := judge(c.reference, c.ours).verdict; got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
