package basic_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// warned makes a Config collect its warnings, one to a line.
func warned(config *basic.Config) *strings.Builder {
	warnings := new(strings.Builder)
	config.OnWarning = func(message string) { fmt.Fprintln(warnings, message) }
	return warnings
}

// typist claims RDCHV with a routine that types text, and then runs some code.
func typist(text, afterwards string) string {
	return fmt.Sprintf(`$&A00="%s":?&70=0:old=!&210 AND &FFFF
P%%=&900:[OPT 2:LDY &70:CPY #LEN($&A00)+1:BCC P%%+5:JMP &940:INC &70:LDA &A00,Y:CLC:RTS:]
P%%=&940:[OPT 2:%s:]
?&210=0:?&211=9`, text, afterwards)
}

func TestObeyKeys(t *testing.T) {
	for _, c := range []struct{ name, program, output, failure, warning string }{
		{"soft key", "*KEY 0 PRINT \"a\"|MPRINT \"b\"|M\n*FX 138,0,128", "a\nb\n", "", ""},
		{"buffer", "FOR I=1 TO 5:OSCLI \"FX 138,0,\"+STR$ASC MID$(\"P.;7\"+CHR$13,I):NEXT", "7\n", "", ""},
		{"control codes", "*KEY 0 |Urubbish|U|FPRINT \"seen\"|M\n*FX 138,0,128\nVDU 21", "seen\n", "", ""},
		{"half a line", "*FX 138,0,65", "", "", ""},
		{"RDCHV", typist("PRINT;42", "JMP old"), "42\n", "", ""},
		{"RDCHV for ever", typist("PRINT;42", "LDA #65:CLC:RTS"), "42\n", "", "never stops typing"},
		{"after an error", "*KEY 0 oops|MPRINT;1|M\n*FX 138,0,128", "1\n", "Mistake", ""},
		{"a bare BRK", "*KEY 0 !&900=0:CALL &900|MPRINT;1|M\n*FX 138,0,128", "1\n", "", ""},
		{"two errors", "*KEY 0 oops|MPRINT 1/0|M\n*FX 138,0,128", "", "Division by zero", "Mistake"},
	} {
		t.Run(c.name, func(t *testing.T) {
			config := basic.Config{Stdin: strings.NewReader("PRINT \"not a command\"\n")}
			warnings := warned(&config)
			r := newRig(t, config, c.program)
			r.wantRun("")
			if err := r.ObeyKeys(t.Context()); c.failure != "" {
				wantError(t, err, c.failure)
			} else if err != nil {
				t.Error(err)
			}
			if got := r.printed(); got != c.output {
				t.Errorf("printed %q, want %q", got, c.output)
			}
			if got := warnings.String(); !strings.Contains(got, c.warning) || (got == "") != (c.warning == "") {
				t.Errorf("warned %q, want %q", got, c.warning)
			}
		})
	}
}

func TestBootObeysKeys(t *testing.T) {
	const boot = "10*KEY 0 PRINT\"next\"|M\r20*FX 138,0,128\rRUN\r"
	r := newRig(t, basic.Config{Files: basic.Disc(discWith(t, "!BOOT", boot), "")}, "")
	r.wantExec("*OPT 4,3", "")
	if err := r.Boot(t.Context()); err != nil || r.printed() != "next\n" {
		t.Errorf("the next part did not run: %v", err)
	}
}

func TestKeysFromTheHostAreNotObeyed(t *testing.T) {
	r := newRig(t, basic.Config{Keyboard: true}, "PRINT;ADVAL(-1)")
	r.Press([]byte("NEW\r")...)
	if r.wantRun("4\n"); r.HasKeys() {
		t.Error("type-ahead is taken for the program's own keys")
	}
}

func TestOwnKeysShareOneBudget(t *testing.T) {
	const endless = "*KEY 0 P.:OSCLI\"FX138,0,128\"|M\n*FX 138,0,128"
	for want, config := range map[error]basic.Config{basic.ErrStepLimit: {MaxSteps: 1000}, basic.ErrOutputLimit: {MaxOutput: 50}} {
		r := newRig(t, config, endless)
		r.wantRun("")
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // only to fail instead of hanging
		if err := r.ObeyKeys(ctx); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
		cancel()
	}
}

func TestCancelledInputLetsGoOfStdin(t *testing.T) {
	if runtime.GOOS != "linux" && runtime.GOOS != "darwin" {
		t.Skip("a read of a file cannot be ended here")
	}
	fileIn, fileOut, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	fileIn.Fd() // makes it block, as standard input does
	connIn, connOut := net.Pipe()
	for in, out := range map[io.ReadCloser]io.WriteCloser{fileIn: fileOut, connIn: connOut} {
		for range 5 {
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
			if err := basic.Run(ctx, "INPUT A", basic.Config{Stdin: in}); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("%T: the run ended with %v", in, err)
			}
			cancel()
		}
		// A goroutine that was left reading would take this line.
		go func() {
			io.WriteString(out, "42\n")
			out.Close()
		}()
		newRig(t, basic.Config{Stdin: in}, `INPUT "" A:PRINT;A`).wantRun("42\n")
		in.Close()
	}
}
