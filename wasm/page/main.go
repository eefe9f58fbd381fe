//go:build js && wasm

// Command page draws the site, on the browser's main thread.
package main

import (
	"runtime/debug"

	"groupscope/ui"
)

func main() {
	debug.SetGCPercent(400) // each render makes a whole tree of garbage, on a small heap
	ui.Start()
	select {}
}
