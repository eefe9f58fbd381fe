//go:build js && wasm

// Command engine answers requests in a Web Worker. static/js/worker.js is the other half.
package main

import (
	"context"
	"runtime/debug"

	"github.com/hack-pad/safejs"

	"groupscope/core"
	"groupscope/core/api"
)

func main() {
	// Collection runs on the one thread that computes, so it is put off until memory is short.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)

	host := must(safejs.Global().Get("engineHost"))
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

// must ends the worker if the host is broken. The page then reports it and starts another.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
