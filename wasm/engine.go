//go:build js && wasm

package main

import (
	"context"

	"github.com/hack-pad/safejs"

	"groupscope/core"
	"groupscope/core/api"
)

// serveEngine answers a worker's requests for ever. Its host is in static/js/worker.js.
func serveEngine(host safejs.Value) {
	engine := core.New(hostFiles{host})
	ctx := core.WithProgress(context.Background(), func(p api.Progress) {
		must(host.Call("progress", p.Task, p.Done, p.Total))
	})
	requests := make(chan string, 1) // the host sends a request only once the last is answered
	must(host.Call("serve", must(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		requests <- must(args[0].String())
		return nil
	}))))
	for request := range requests {
		must(host.Call("reply", string(engine.Query(ctx, []byte(request)))))
	}
}
