//go:build js && wasm && first

package main

import (
	"github.com/hack-pad/safejs"

	"groupscope/core"
	"groupscope/ui"
)

// run is the first download: the page, and in a worker the engine less the parts that small groups do not need.
// They are one program because each alone would carry Go's runtime, reflect, fmt and encoding/json, which is a
// megabyte gzipped. A browser compiles only the functions that a thread calls.
func run(host safejs.Value) {
	if host.IsUndefined() {
		ui.Start()
		select {}
	}
	core.OnMissingPart(func() {
		must(host.Call("needWhole"))
		select {}
	})
	serveEngine(host)
}
