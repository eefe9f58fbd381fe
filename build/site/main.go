// Command site assembles dist/site from static/ and the WebAssembly programs in dist/wasm. Run it from the
// project's root, through make build.
package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"
	"github.com/tdewolff/minify/v2/svg"
)

const output = "dist/site"

// The scripts of the main thread share one scope, in this order.
var pageScripts = []string{"theme.js", "files.js", "pool.js", "start.js"}

// site holds the files to write, by their paths under the output folder.
type site map[string][]byte

func main() {
	log.SetFlags(0)
	files := site{
		"NOTICE.txt": concatenate("NOTICE", "LICENSE"),
		"icon.svg":   minified(svg.Minify, concatenate("static/icon.svg")),
		"index.html": minified((&html.Minifier{KeepDocumentTags: true}).Minify, concatenate("static/index.html")),

		"groupscope.wasmz": compressedProgram("groupscope"),
		"engine.wasmz":     compressedProgram("engine"),
		"groupscope.css":   minified(css.Minify, concatenate(must(filepath.Glob("static/css/*.css"))...)),
		"groupscope.js":    script(pageScripts...),
		"worker.js":        script("worker.js"),
	}
	data := os.DirFS("static")
	check(fs.WalkDir(data, "data", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = fs.ReadFile(data, name)
		}
		return err
	}))
	files.stamp()
	files.write()
}

// script bundles loaders with Go's runtime support, and hides their names from the page.
func script(names ...string) []byte {
	root := strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output())))
	paths := []string{filepath.Join(root, "lib/wasm/wasm_exec.js")}
	for _, name := range names {
		paths = append(paths, path.Join("static/js", name))
	}
	return minified(js.Minify, fmt.Appendf(nil, "(() => {\n%s})();", concatenate(paths...)))
}

// stamp puts a digest of the whole site in the address of each file that it loads, so that a cache never mixes releases.
func (s site) stamp() {
	digest := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		digest.Write(s[name])
	}
	release := hex.EncodeToString(digest.Sum(nil)[:6])
	s["index.html"] = bytes.ReplaceAll(s["index.html"], []byte("RELEASE"), []byte(release))
	s["groupscope.js"] = bytes.ReplaceAll(s["groupscope.js"], []byte("RELEASE"), []byte(`"`+release+`"`))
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
	program := concatenate("dist/wasm/" + name + ".wasm")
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
	must(writer.Write(must(compact(program))))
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
