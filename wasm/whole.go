//go:build js && wasm && !first

package main

import "github.com/hack-pad/safejs"

// run is the whole engine, which a worker loads when a request first needs it.
func run(host safejs.Value) { serveEngine(host) }
