package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const module = "github.com/beebasic/beebasic"

// examples are in the order of the menu. The first greets a newcomer.
var examples = []string{
	"cmd/playground/examples/welcome.bas",
	"cmd/playground/examples/lander.bas",
	"cmd/playground/examples/tree.bas",
	"examples/snake.bas",
	"examples/raytrace.bas",
	"examples/teletext.bas",
	"examples/round.bas",
	"examples/mandelbrot.bas",
	"examples/maze.bas",
	"examples/crc.bas",
	"examples/statement.bas",
	"examples/function.bas",
}

// A builder makes the page in a scratch folder, so that npm puts nothing in the project.
type builder struct {
	ctx             context.Context
	project, goRoot string
	scratch, page   string
}

// build writes the page's files to a folder, once they have all been made.
func build(ctx context.Context, folder string) (err error) {
	for _, tool := range []string{"node", "npm"} {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Errorf("building the page needs Node.js 20 or later with npm, and %s is not on the PATH", tool)
		}
	}
	b := builder{ctx: ctx}
	if b.project, err = b.run("", nil, "go", "list", "-m", "-f", "{{.Dir}}", module); err != nil {
		return fmt.Errorf("it must be run from a copy of the project: %w", err)
	}
	if b.goRoot, err = b.run(b.project, nil, "go", "env", "GOROOT"); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "beebasic-build-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	b.page = filepath.Join(b.scratch, "static")
	fmt.Fprintln(os.Stderr, "Building the playground...")
	for _, step := range []func() error{b.bundle, b.compile, b.gatherExamples, b.gatherLicences} {
		if err := step(); err != nil {
			return err
		}
	}
	files, err := os.ReadDir(b.page)
	if err = errors.Join(err, os.MkdirAll(folder, 0o777)); err != nil {
		return err
	}
	for _, file := range files {
		err = errors.Join(err, copyFile(filepath.Join(folder, file.Name()), filepath.Join(b.page, file.Name())))
	}
	return err
}

// run returns what a command prints.
func (b *builder) run(dir string, env []string, name string, args ...string) (string, error) {
	var complaints bytes.Buffer
	cmd := exec.CommandContext(b.ctx, name, args...)
	cmd.Dir, cmd.Env, cmd.Stderr = dir, append(os.Environ(), env...), &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", name, args[0], err, bytes.TrimSpace(complaints.Bytes()))
	}
	return strings.TrimSpace(string(out)), nil
}

func (b *builder) bundle() error {
	web := filepath.Join(b.project, "cmd", "playground", "web")
	for _, name := range []string{"src", "static"} {
		if err := os.CopyFS(filepath.Join(b.scratch, name), os.DirFS(filepath.Join(web, name))); err != nil {
			return err
		}
	}
	for _, name := range []string{"package.json", "package-lock.json", "tsconfig.json"} {
		if err := copyFile(filepath.Join(b.scratch, name), filepath.Join(web, name)); err != nil {
			return err
		}
	}
	if _, err := b.run(b.scratch, nil, "npm", "ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"); err != nil {
		return err
	}
	_, err := b.run(b.scratch, nil, "npm", "run", "bundle", "--", "--outdir=static")
	return err
}

// compile makes the workers' Go program, which the page itself unpacks.
func (b *builder) compile() error {
	program := filepath.Join(b.scratch, "machine.wasm")
	_, err := b.run(b.project, []string{"GOOS=js", "GOARCH=wasm"}, "go", "build", "-trimpath", "-ldflags=-s -w", "-o", program, "./cmd/playground/wasm")
	if err != nil {
		return err
	}
	data, err := os.ReadFile(program)
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(data) // a Buffer cannot fail
	w.Close()
	return errors.Join(
		b.write("machine.bin", packed.Bytes()),
		copyFile(filepath.Join(b.page, "wasm_exec.js"), filepath.Join(b.goRoot, "lib", "wasm", "wasm_exec.js")))
}

func (b *builder) gatherExamples() error {
	var texts []string
	for _, path := range examples {
		text, err := os.ReadFile(filepath.Join(b.project, path))
		if err != nil {
			return err
		}
		texts = append(texts, string(text))
	}
	data, err := json.Marshal(texts)
	return errors.Join(err, b.write("examples.json", data))
}

// gatherLicences keeps the notices of the code that the page is made from.
func (b *builder) gatherLicences() error {
	var notices bytes.Buffer
	packages := filepath.Join(b.scratch, "node_modules")
	for _, pattern := range []string{b.project, b.goRoot, filepath.Join(packages, "*"), filepath.Join(packages, "@*", "*")} {
		paths, _ := filepath.Glob(filepath.Join(pattern, "LICENSE"))
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			name := strings.NewReplacer(packages+string(filepath.Separator), "", b.project, "beebasic", b.goRoot, "Go").Replace(filepath.Dir(path))
			fmt.Fprintf(&notices, "== %s\n\n%s\n", name, text)
		}
	}
	return b.write("licences.txt", notices.Bytes())
}

func (b *builder) write(name string, data []byte) error {
	return os.WriteFile(filepath.Join(b.page, name), data, 0o666)
}

func copyFile(to, from string) error {
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, data, 0o666)
}
