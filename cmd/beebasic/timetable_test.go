package main

import "testing"

func TestKeysFlag(t *testing.T) {
	const keys = "2 SPACE, 3-4.5 Z+SHIFT\n1m \"ab\\r\""
	inFolder(t, map[string]string{"keys": keys + "\n", "p.bas": `PRINT ;GET;" ";TIME DIV 10
REPEAT UNTIL INKEY -98 AND INKEY -1:PRINT ;TIME DIV 10
REPEAT UNTIL NOT INKEY -98:PRINT ;TIME DIV 10
*FX 15
INPUT "" a$:PRINT a$;" ";TIME DIV 10`})
	for _, value := range []string{keys, "@keys"} {
		same(t, value, succeed(t, "--clock", "virtual", "--keys", value, "p.bas"), "32 20\n30\n45\nab 604\n")
	}
}

func TestBadKeys(t *testing.T) {
	for value, phrase := range map[string]string{
		"SPACE":     "is not a time and a key",
		"soon A":    "soon is not a time",
		"2-1 A":     "1 is not after 2",
		"1 ANY":     `there is no key "ANY"`,
		`1-2 "ab"`:  "a text has only the time at which it starts",
		`1 "\q"`:    "bad escape",
		"@no-where": "no-where",
	} {
		refuse(t, 2, []string{"--keys", value, "-e", "END"}, phrase)
	}
}
