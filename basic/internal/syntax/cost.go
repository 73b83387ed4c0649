package syntax

import (
	"strings"
	"sync"

	"github.com/beebasic/beebasic/tokenizer"
)

// Cost estimates the cycles that the original takes over the statement at the
// start of text, at 2 MHz, apart from its calls of the operating system. It
// looks at the text alone, so that both tiers keep the same virtual time.
// A statement that does nothing costs nothing.
//
// It adds up the prices of words and builds no tree, for it must be quick, and
// must also price text that turns out to be an error.
func Cost(v tokenizer.Version, text []byte) int64 {
	for len(text) > 0 && text[0] == ' ' {
		text = text[1:]
	}
	if len(text) == 0 || EndsStatement(text[0]) || SkipsLine(text[0]) {
		return 0
	}
	keyword, size := v.TokenAt(text)
	e := estimate{priceList: priceLists[EditionOf(v)](), keyword: keyword, printing: keyword == tokenizer.PRINT}
	k := Statements.Find(e.edition, keyword)
	switch {
	case keyword == '*', k != nil && (keyword == tokenizer.BlockELSE || keyword == tokenizer.OTHERWISE):
		return int64(k.Cost)
	case keyword == tokenizer.PROC: // priced as an operand
	case k != nil && keyword >= tokenizer.FunctionPrefix:
		e.cycles, text = k.Cost, text[size:]
		e.inTarget = keyword == tokenizer.LET || keyword == tokenizer.FOR
	case keyword == tokenizer.OSCLI: // which BASIC I lacks
		text = text[size:]
	default:
		e.inTarget = true
	}
	if rest := e.scan(text); keyword == tokenizer.IF {
		e.cycles += branchCost(rest)
	}
	if e.real {
		e.cycles += e.ifReal
	}
	return int64(max(e.cycles, leastCost))
}

// SkipsLine reports whether a statement that begins with ch passes over the rest
// of its line.
func SkipsLine(ch byte) bool {
	return ch == tokenizer.REM || ch == tokenizer.DATA || ch == tokenizer.DEF
}

// A priceList is what the tables say of each byte, for one edition.
type priceList struct {
	edition Edition
	symbols [256]symbol
}

type symbol struct {
	cycles int
	real   bool // its result
	opens  bool // a bracket
}

// Each list is made when it is first wanted, for most runs want only one.
var priceLists = func() (lists [V + 1]func() *priceList) {
	for e := range V + 1 {
		lists[e] = sync.OnceValue(func() *priceList { return newPriceList(e) })
	}
	return lists
}()

func newPriceList(e Edition) *priceList {
	list := &priceList{edition: e}
	// Within a statement, the later table's use of a byte is the likelier.
	for _, table := range []*Table{Statements, Marks, Functions, Operators} {
		for k := range table.All() {
			if k.Token <= 0xFF && k.Token > ' ' && k.Since <= e {
				opens := k.Token == '(' || strings.HasSuffix(tokenizer.BASIC2.Spelling(k.Token), "(")
				list.symbols[k.Token] = symbol{k.Cost, k.Result == Real, opens}
			}
		}
	}
	return list
}

// These costs and those in the tables are rounded from a least-squares fit to the
// original's mean time over 8,000 statements of 270 programs. So they include a
// typical search for a variable, and the overhead of a statement. The keywords
// of BASIC V are priced like their nearest kin.
const (
	leastCost = 100
	spaceCost = 45
	commaCost = 160
	skipCost  = 9 // for each byte after an IF's condition

	characterCost    = 72 // of a name or string
	stringCost       = 170
	numberCost       = 200
	digitCost        = 235
	decimalPlaceCost = 1100

	residentCost        = 410
	integerVariableCost = 460
	stringVariableCost  = 690
	realVariableCost    = 780
	arrayCost           = 400
	argumentCost        = 1650

	realAddCost      = 330
	realMultiplyCost = 1350
	wholePowerCost   = 7000
	printNumberCost  = 8000
	lineRootCost     = 80
)
