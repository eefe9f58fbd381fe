//go:build js && wasm

package main

import (
	"errors"
	"io/fs"

	"github.com/hack-pad/safejs"
)

// hostFiles is the site's data folder, fetched by the page on demand. It serves fs.ReadFile only.
type hostFiles struct{ host safejs.Value }

func (hostFiles) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: errors.ErrUnsupported}
}

func (f hostFiles) ReadFile(name string) ([]byte, error) {
	arrived := make(chan []safejs.Value, 1)
	callback := must(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		arrived <- args
		return nil
	}))
	defer callback.Release()
	must(f.host.Call("read", name, callback))
	args := <-arrived
	bytes, failure := args[0], must(args[1].String())
	switch failure {
	case "":
		content := make([]byte, must(bytes.Length()))
		must(safejs.CopyBytesToGo(content, bytes))
		return content, nil
	case "missing":
		return nil, &fs.PathError{Op: "fetch", Path: name, Err: fs.ErrNotExist}
	}
	return nil, &fs.PathError{Op: "fetch", Path: name, Err: errors.New(failure)}
}
