package basic_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func TestGetAndSet(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	for _, test := range []struct {
		name      string
		set, want basic.Value
	}{
		{"A%", basic.Int(-5), basic.Int(-5)},
		{"@%", basic.Int(10), basic.Int(10)},
		{"a%", basic.Real(2.9), basic.Int(2)},
		{"a", basic.Int(3), basic.Real(3)},
		{"TIMER_2", basic.Real(0.5), basic.Real(0.5)},
		{"a$", basic.String("£"), basic.String("£")},
		{"a$", basic.String("grown much longer"), basic.String("grown much longer")},
		{"a$", basic.String(""), basic.String("")},
	} {
		if err := r.Set(test.name, test.set); err != nil {
			t.Errorf("Set(%s): %v", test.name, err)
		}
		if got, err := r.Get(test.name); err != nil || got != test.want {
			t.Errorf("Get(%s) = %#v, %v", test.name, got, err)
		}
		r.wantEval(test.name, test.want)
	}
}

func TestFailedSetMakesNoVariable(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	for _, test := range []struct {
		name    string
		value   basic.Value
		message string
	}{
		{"a$", basic.Int(1), "Type mismatch"},
		{"a", basic.String(""), "Type mismatch"},
		{"a%", basic.Real(3e9), "Too big"},
		{"a", basic.Real(1e39), "Too big"},
		{"a$", basic.String(strings.Repeat("x", 256)), "String too long"},
		{"", basic.Int(1), "not a name"},
		{"1a", basic.Int(1), "not a name"},
		{"a b", basic.Int(1), "not a name"},
		{"a%$", basic.String(""), "not a name"},
		{"TOTAL", basic.Int(1), "keyword TO"},
		{"TIME", basic.Int(1), "keyword TIME"},
	} {
		if err := r.Set(test.name, test.value); err == nil || !strings.Contains(err.Error(), test.message) {
			t.Errorf("Set(%q): %v, want %s", test.name, err, test.message)
		}
		if got, err := r.Get(test.name); err == nil {
			t.Errorf("Get(%q) = %#v", test.name, got)
		}
	}
}

func TestSetUntilThereIsNoRoom(t *testing.T) {
	for suffix, value := range map[string]basic.Value{"": basic.Real(1), "$": basic.String(strings.Repeat("x", 200))} {
		r := newRig(t, basic.Config{Page: 0x7000}, "")
		var err error
		for i := 0; err == nil && i < 1000; i++ {
			err = r.Set(fmt.Sprint("v", i, suffix), value)
		}
		wantError(t, err, "No room")
		if got, err := r.Get("v0" + suffix); got != value {
			t.Errorf("v0%s = %v, %v", suffix, got, err)
		}
		r.wantUsable()
	}
}

func TestRunKeepsOnlyResidentIntegers(t *testing.T) {
	r := newRig(t, basic.Config{}, "PRINT ;N%:PRINT n%")
	for _, name := range []string{"N%", "n%"} {
		if err := r.Set(name, basic.Int(7)); err != nil {
			t.Fatal(err)
		}
	}
	wantError(t, r.Run(t.Context()), "No such variable")
	if got := r.printed(); got != "7\n" {
		t.Errorf("printed %q", got)
	}
}

func TestArrays(t *testing.T) {
	r := newRig(t, basic.Config{}, `DIM grid(2,3,4),A%(5),name$(1):grid(1,2,3)=1.5`)
	r.wantRun("")
	for name, want := range map[string][]int{"grid": {2, 3, 4}, "A%": {5}, "name$": {1}, "name": nil, "": nil} {
		if got := r.Dimensions(name); !slices.Equal(got, want) {
			t.Errorf("Dimensions(%q) = %v, want %v", name, got, want)
		}
	}
	if got, err := r.Get("grid", 1, 2, 3); got != basic.Real(1.5) {
		t.Errorf("grid(1,2,3) = %v, %v", got, err)
	}
	for _, err := range []error{r.Set("grid", basic.Int(8), 2, 3, 4), r.Set("A%", basic.Int(9), 5), r.Set("name$", basic.String("Ada"), 1)} {
		if err != nil {
			t.Error(err)
		}
	}
	r.wantExec("PRINT ;grid(2,3,4);A%(5);name$(1);A%", "89Ada0\n")

	wantError(t, r.Set("A%", basic.Int(1), 6), "Subscript")
	wantError(t, r.Set("A%", basic.Int(1), -1), "Subscript")
	wantError(t, r.Set("grid", basic.Int(1), 1, 2), "Array")
	wantError(t, r.Set("none", basic.Int(1), 1), "Array")
}
