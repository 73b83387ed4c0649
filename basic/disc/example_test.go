package disc_test

import (
	"fmt"
	"log"

	"github.com/beebasic/beebasic/basic/disc"
)

func ExampleOpen() {
	img, err := disc.Open("testdata/prices.ssd")
	if err != nil {
		log.Fatal(err)
	}
	side, _ := img.Side(0)
	fmt.Printf("%s, boot option %d\n", side.Label().Title, side.Label().Boot)
	for _, e := range side.Files() {
		fmt.Printf("%s, %d bytes\n", e.Name, e.Length)
	}
	boot, err := side.Read("!boot")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%q\n", boot)
	// Output:
	// PRICES, boot option 3
	// $.PRICES, 100 bytes
	// $.!BOOT, 14 bytes
	// "CHAIN\"PRICES\"\r"
}

func ExampleNew() {
	img, err := disc.New(disc.SSD, 80)
	if err != nil {
		log.Fatal(err)
	}
	side, _ := img.Side(0)
	if err := side.Write(disc.Entry{Name: "CODE", Load: 0x900, Exec: 0x900}, []byte{0x60}); err != nil {
		log.Fatal(err)
	}
	// disc.ReplaceFile("code.ssd", img.Bytes()) would save it.
	fmt.Println(side.Free(), "of", len(img.Bytes()), "bytes free")
	// Output: 204032 of 204800 bytes free
}

func ExampleParseInf() {
	e, err := disc.ParseInf([]byte("MENU FF1900 FF8023 Locked"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", e.Inf())
	// Output: $.MENU FFFF1900 FFFF8023 00000000 L
}
