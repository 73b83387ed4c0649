// Playground builds beebasic's page for the browser, and serves it on loopback
// or writes it to a folder. Run it from a copy of the project:
//
//	go run ./cmd/playground [-port N | -o DIR]
//
// Building needs Node.js and npm.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"
)

func main() {
	folder := flag.String("o", "", "write the page's static files to this `folder`, instead of serving them")
	port := flag.Int("port", 6502, "serve on this `port` of 127.0.0.1; 0 takes any that is free")
	if flag.Parse(); flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	var err error
	if *folder != "" {
		err = build(ctx, *folder)
	} else {
		err = serve(ctx, *port)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "playground:", err)
		os.Exit(1)
	}
}

func serve(ctx context.Context, port int) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return fmt.Errorf("%w; -port chooses another", err)
	}
	defer listener.Close()
	folder, err := os.MkdirTemp("", "beebasic-playground-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	if err := build(ctx, folder); err != nil {
		return err
	}
	fmt.Printf("The playground is at http://%s/ until you press Ctrl-C.\n", listener.Addr())
	server := &http.Server{Handler: http.FileServer(http.Dir(folder)), ReadHeaderTimeout: time.Minute}
	context.AfterFunc(ctx, func() { server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
