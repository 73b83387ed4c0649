package assembler_test

import (
	"fmt"
	"log"

	"github.com/beebasic/beebasic/assembler"
)

func ExampleDisassemble() {
	code := []byte{0xA2, 0x05, 0x20, 0xEE, 0xFF, 0xCA, 0xD0, 0xFA, 0x60}
	listing, err := assembler.Disassemble(code, 0x0900, assembler.Annotated)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(listing)
	// Output:
	//    10 P%=&0900:[OPT 2
	//    20 LDX #&05       \ 0900 A2 05
	//    30 JSR &FFEE      \ 0902 20 EE FF
	//    40 DEX            \ 0905 CA
	//    50 BNE &0902      \ 0906 D0 FA
	//    60 RTS            \ 0908 60
	//    70 ]
}

func ExampleInstruction_Encode() {
	in := assembler.Instruction{Mnemonic: "LDA", Mode: assembler.IndirectY, Operand: 0x70}
	code, err := in.Encode(0x0900)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v is % X\n", in, code)
	// Output: LDA (&70),Y is B1 70
}
