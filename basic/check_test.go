package basic_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
)

func ExampleCheck() {
	problems, _ := basic.Check([]byte("total=1\nIF RND THEN PRINT totl\n"), basic.Config{})
	for _, p := range problems {
		fmt.Printf("%d:%d: %s\n", p.FileLine, p.FileColumn, p.Message)
	}
	// Output: 2:19: No such variable: totl is never set; did you mean total?
}

func ExampleChooseVersion() {
	for _, source := range []string{"n=1:n=n+1", "n=1:n+=1", `SYS "OS_WriteC",65`} {
		fmt.Println(basic.ChooseVersion([]byte(source), basic.Config{}))
	}
	// Output:
	// 2 <nil>
	// 5 <nil>
	// 5 SYS needs RISC OS or BBC BASIC for Windows, and cannot be run here at line 10
}

func TestCheckKnowsExtensions(t *testing.T) {
	source := []byte("a=1:b=2:SWAP a,b:PRINT MAX(a,b)")
	config := basic.Config{Extensions: ehbasic.Extensions()}
	if problems, err := basic.Check(source, config); len(problems) > 0 || err != nil {
		t.Errorf("with the extensions: %v, %v", problems, err)
	}
	if version, err := basic.ChooseVersion(source, config); version != 2 || err != nil {
		t.Errorf("with the extensions: version %d, %v", version, err)
	}
	if problems, _ := basic.Check(source, basic.Config{}); len(problems) != 2 || problems[0].Hint.Version != 5 || problems[1].Hint.Word != "MAX" {
		t.Errorf("without them: %+v", problems)
	}
}

func TestCheckRefusesWhatIsNoProgram(t *testing.T) {
	_, err := basic.Check([]byte("PRINT\nPRINT →"), basic.Config{})
	if e, ok := errors.AsType[*basic.Error](err); !ok || e.FileLine != 2 {
		t.Errorf("got %#v", err)
	}
	if _, err := basic.Check(nil, basic.Config{Version: 3}); err == nil {
		t.Error("version 3 is accepted")
	}
}

func TestHelpAndKeywordsFollowTheVersion(t *testing.T) {
	for version, want := range map[int]bool{2: false, 5: true} {
		var out strings.Builder
		if err := basic.Run(t.Context(), "*HELP", basic.Config{Version: version, Stdout: &out}); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(out.String(), "ENDWHILE") != want || slices.Contains(basic.Keywords(version), "PRIVATE") != want {
			t.Errorf("version %d has the wrong words", version)
		}
	}
}
