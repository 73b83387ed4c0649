package main

import (
	"context"
	"log"
	"os"
)

func Example() {
	if err := play(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// script 13 is still at line 10
	// script 70 failed: Division by zero at line 10
	// 98 of 100 have arrived
}
