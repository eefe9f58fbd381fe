// Command site assembles dist/site from static/ and the WebAssembly programs in dist/wasm. Run it from the
// project's root, through make build.
package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"
	"github.com/tdewolff/minify/v2/svg"

	"groupscope/build/internal/release"
)

const output = "dist/site"

// The scripts of the main thread share one scope, in this order.
var pageScripts = []string{"frame.js", "theme.js", "release.js", "files.js", "ahead.js", "pool.js", "offline.js", "instance.js", "start.js"}

// site holds the files to write, by their paths under the output folder.
type site map[string][]byte

func main() {
	log.SetFlags(0)
	files := site{
		"NOTICE.txt":    notice(),
		"manifest.json": concatenate("static/manifest.json"),
		"icon.png":      concatenate("static/icon.png"),
		"notes.html":    concatenate("static/notes.html"),
		"icon.svg":      minified(svg.Minify, concatenate("static/icon.svg")),
		"index.html":    minified((&html.Minifier{KeepDocumentTags: true}).Minify, concatenate("static/index.html")),

		"groupscope.wasmz":  compressedProgram("groupscope"),
		"engine.wasmz":      compressedProgram("engine"),
		"groupscope.css":    minified(css.Minify, concatenate(must(filepath.Glob("static/css/*.css"))...)),
		"groupscope.js":     withRuntime(pageScripts...),
		"worker.js":         withRuntime("instance.js", "worker.js"),
		"widget.js":         script(nil, "widget.js"),
		"service-worker.js": script(nil, "release.js", "service-worker.js"),
	}
	data := os.DirFS("static")
	check(fs.WalkDir(data, "data", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = fs.ReadFile(data, name)
		}
		return err
	}))
	files.addPacks()
	release.Stamp(files)
	files.write()
}

// withRuntime bundles loaders with Go's runtime support.
func withRuntime(names ...string) []byte {
	return script([]string{filepath.Join(goRoot(), "lib/wasm/wasm_exec.js")}, names...)
}

func goRoot() string {
	return strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output())))
}

// script bundles some files and then some loaders, and hides their names from the page.
func script(paths []string, names ...string) []byte {
	for _, name := range names {
		paths = append(paths, path.Join("static/js", name))
	}
	return minified(js.Minify, fmt.Appendf(nil, "(() => {\n%s})();", concatenate(paths...)))
}

func (s site) write() {
	check(os.RemoveAll(output))
	for name, content := range s {
		file := filepath.Join(output, name)
		check(os.MkdirAll(filepath.Dir(file), 0o755))
		check(os.WriteFile(file, content, 0o644))
	}
}

// compressedProgram gzips a program. That is the slow step, so the last result is kept, marked with its input's digest.
func compressedProgram(name string) []byte {
	program := must(compact(concatenate("dist/wasm/" + name + ".wasm")))
	digest := fmt.Sprintf("%x", sha256.Sum256(program))
	kept := "dist/wasm/" + name + ".wasmz"
	if last, err := os.ReadFile(kept); err == nil {
		if reader, err := gzip.NewReader(bytes.NewReader(last)); err == nil && reader.Comment == digest {
			return last
		}
	}
	var compressed bytes.Buffer
	writer := must(gzip.NewWriterLevel(&compressed, 8))
	writer.Comment = digest
	must(writer.Write(program))
	check(writer.Close())
	check(os.WriteFile(kept+".new", compressed.Bytes(), 0o644))
	check(os.Rename(kept+".new", kept))
	return compressed.Bytes()
}

func minified(minifier minify.MinifierFunc, source []byte) []byte {
	var result bytes.Buffer
	check(minifier(minify.New(), &result, bytes.NewReader(source), nil))
	return result.Bytes()
}

func concatenate(paths ...string) []byte {
	contents := make([][]byte, len(paths))
	for i, file := range paths {
		contents[i] = must(os.ReadFile(file))
	}
	return bytes.Join(contents, []byte("\n"))
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal("assembling the site: ", err)
	}
}
