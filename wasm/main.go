//go:build js && wasm

// Command wasm is Groupscope in a browser: the page on the main thread, and the engine in each Web Worker.
//
// They are one program because each alone would carry Go's runtime, reflect, fmt and encoding/json, which is a
// megabyte gzipped. A browser compiles only the functions that a thread calls.
package main

import (
	"runtime/debug"

	"github.com/hack-pad/safejs"

	"groupscope/ui"
)

func main() {
	// Collection runs on the one thread that computes or draws, so it is put off until memory is short.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)

	if host := must(safejs.Global().Get("engineHost")); !host.IsUndefined() {
		serveEngine(host)
	}
	ui.Start()
	select {}
}

// must ends the program if its host is broken. The loader reports that, and replaces a worker.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
