package syntax

import (
	"fmt"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/tokenizer"
)

// show writes a node with braces round each part that has parts of its own.
func show(text []byte, n *Node) string {
	switch {
	case n.Form == Mark:
		return Spelling(n.Token)
	case n.Form == Line:
		return fmt.Sprint("#", n.LineNumber())
	case n.Form == Call || n.Form == Element:
		return "{" + strings.NewReplacer("\xA4", "", "\xF2", "").Replace(string(n.Text)) + showAll(text, n.Parts) + "}"
	case n.Form == Brackets:
		return "{()" + showAll(text, n.Parts) + "}"
	case n.Form == Function || len(n.Parts) > 0:
		return "{" + Spelling(n.Token) + showAll(text, n.Parts) + "}"
	}
	return string(text[n.From:n.To])
}

func showAll(text []byte, nodes []*Node) (all string) {
	for _, n := range nodes {
		all += " " + show(text, n)
	}
	return all
}

func TestStatements(t *testing.T) {
	const two, four, five = tokenizer.BASIC2, tokenizer.BASIC4, tokenizer.BASIC5
	for _, c := range []struct {
		version    tokenizer.Version
		text, want string
	}{
		{two, `A=1+2*-3^4`, `LET A = {+ 1 {* 2 {^ {- 3} 4}}}`},
		{two, `a%(1,2)?3 = (NOT X) OR Y<=&F`, `LET {? {a%( 1 2} 3} = {OR {() {NOT X}} {<= Y &F}}`},
		{two, `A=1<2<3`, `Syntax error at 5`},
		{two, `A=--1`, `Missing value at 3`},
		{two, `A$="x""y`, `Missing " at 3`},
		{two, `PRINT TAB(1,2)"a""b";~TOP,STR$ ~1'RND (1)`, `PRINT TAB( 1 , 2 ) "a""b" ; ~ {TOP} , {STR$~ 1} ' {RND} {() 1}`},
		{two, `PRINT (1`, `Missing ) at 4`},
		{two, `IF X THEN 10 ELSE 20`, `IF X THEN #10 ...`},
		{two, `IF X Y=1`, `IF X ...`},
		{two, `FOR I=1TO FNa(2) STEP 3`, `FOR I = 1 TO {a 2} STEP 3`},
		{two, `NEXT ,I`, `NEXT , I`},
		{two, `ON X GOSUB 10,,Y`, `ON X GOSUB #10 , , Y`},
		{two, `ON ERROR REPORT`, `ON ERROR ...`},
		{two, `DIM A(3),B%-1`, `DIM {A( 3} , B% {- 1}`},
		{two, `INPUT LINE "a";A$`, `INPUT LINE "a" ; A$`},
		{two, `A+=1`, `Mistake at 0`},
		{two, `GCOL 1`, `Missing , at 3`},
		{two, `LIST`, `Syntax error at 0`},
		{two, `ON X PROCa`, `Syntax error at 4`},
		{four, `ON X PROCa,PROCb(1)`, `ON X {a} , {b 1}`},
		{four, `VDU 23,LEN TIME$|`, `VDU 23 , {LEN {TIME$}} |`},
		{five, `A+=1<<2`, `LET A + {<< 1 2}`},
		{five, `A()=B().C(),%11`, `LET A() = {. B() C()} , %11`},
		{five, `X=SUMLEN A$()==DIM(A$(),1)`, `LET X = {= {SUMLEN A$()} {DIM A$() 1}}`},
		{five, `WHILE X X-=1`, `WHILE X ...`},
		{five, `CASE GET$#1 OF`, `CASE {GET$# 1} OF`},
		{five, `MID$(A$,2)="x"`, `MID$( A$ , 2 ) = "x"`},
		{five, `RECTANGLE FILL 1,2,3 TO 4,5`, `RECTANGLE FILL 1 , 2 , 3 TO 4 , 5`},
		{five, `MOVE BY 1,2`, `MOVE BY 1 , 2`},
		{five, `ON ERROR LOCAL END`, `ON ERROR LOCAL ...`},
		{five, `EXIT FOR I%`, `EXIT FOR I%`},
		{five, `EXIT=1`, `LET EXIT = 1`},
		{five, `PRIVATE a,b()`, `PRIVATE a , b()`},
		{five, "A=1+ \\ note\n\\ 2", `LET A = {+ 1 2}`},
		{five, `A=1+ \`, `Missing value at 5`},
	} {
		program, err := c.version.Read([]byte(c.text), tokenizer.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		text := program.Bytes[lineHeader:]
		s, err := Reader{c.version, text}.Statement(0)
		got := Spelling(s.Keyword) + showAll(text, s.Items)
		if err != nil {
			got = fmt.Sprintf("%v at %d", err, err.(*Error).At)
		} else if s.Open {
			got += " ..."
		}
		if got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestParameters(t *testing.T) {
	text := tokenizer.BASIC5.Tokenise(nil, []byte("(RETURN a$, b())=1"), tokenizer.MidStatement)
	list, body, err := Reader{tokenizer.BASIC5, text}.Parameters(0)
	if err != nil || len(list) != 2 || !list[0].Return || list[1].Form != Array || text[body] != '=' {
		t.Errorf("got %v, body at %d, %v", list, body, err)
	}
}

// Every keyword must have a use, or else be a command.
func TestTablesCoverTheKeywords(t *testing.T) {
	others := " ELSE THEN TO STEP OF EDIT APPEND AUTO CRUNCH DELETE HELP INSTALL LIST LOAD LVAR NEW OLD RENUMBER SAVE TEXTLOAD TEXTSAVE TWIN TWINO "
	for _, k := range tokenizer.BASIC5.Keywords() {
		token, uses := Token(k.Prefix)<<8|Token(k.Token), strings.Contains(others, " "+k.Name+" ")
		for _, table := range []*Table{Statements, Functions, Operators, Marks} {
			uses = uses || table.Find(V, token) != nil
		}
		if !uses {
			t.Errorf("%s is in no table", k.Name)
		}
	}
}

func FuzzStatement(f *testing.F) {
	f.Add(tokenised(f, `IF a$(1)<>"x" AND &F^.5>FNf(@%) THEN 20`), byte(0))
	f.Add(tokenised(f, `PRINT TAB(1)'A?2;MID$("a",1)`), byte(3))
	f.Fuzz(func(t *testing.T, text []byte, version byte) {
		s, _ := Reader{tokenizer.Version(version & 3), text}.Statement(0)
		if s.From > s.Body || s.Body > s.End || s.End > len(text) {
			t.Fatalf("%q is read as %+v", text, s)
		}
		for _, item := range s.Items {
			item.Walk(func(n *Node) {
				if n.Type(); n.From >= n.To || n.To > len(text) {
					t.Fatalf("%q has a node from %d to %d", text, n.From, n.To)
				}
			})
		}
	})
}
