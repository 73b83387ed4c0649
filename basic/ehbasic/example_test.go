package ehbasic_test

import (
	"context"
	"log"
	"os"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
)

func ExampleExtensions() {
	config := basic.Config{Stdout: os.Stdout, Extensions: ehbasic.Extensions()}
	if err := basic.Run(context.Background(), "POKE &70,42:PRINT BIN$(PEEK(&70),8)", config); err != nil {
		log.Fatal(err)
	}
	// Output: 00101010
}
