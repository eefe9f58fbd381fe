// Package core is Groupscope's engine: a request about a finite group in, a result out.
//
// It has no DOM and no network, and gives the same bytes natively and as WebAssembly.
package core

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"sync"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/ops"
)

// Engine answers requests and remembers the groups last asked about. It is safe for concurrent use and answers
// one request at a time; use one Engine a goroutine to compute in parallel.
type Engine struct {
	busy  sync.Mutex
	shelf *dossier.Shelf
}

// New returns an engine that reads the catalogue from data, such as static.Data. It only ever calls fs.ReadFile.
func New(data fs.FS) *Engine { return &Engine{shelf: dossier.NewShelf(data)} }

// Query answers a JSON request with a JSON reply, which holds either a result or an error.
func (e *Engine) Query(ctx context.Context, request []byte) []byte {
	e.busy.Lock()
	defer e.busy.Unlock()
	report, _ := ctx.Value(progressKey{}).(func(api.Progress))
	e.shelf.Meter().Begin(ctx, report)
	return ops.Answer(e.shelf, request)
}

// Ask answers a typed request. When the engine has no result, the error is an *api.Error.
func Ask[R any](ctx context.Context, e *Engine, request api.Request[R]) (*R, error) {
	line, err := api.Encode(request)
	if err != nil {
		return nil, err
	}
	var reply api.Reply[R]
	if err := json.Unmarshal(e.Query(ctx, line), &reply); err != nil {
		return nil, fmt.Errorf("decoding a reply: %w", err)
	}
	if reply.Error != nil {
		return nil, reply.Error
	}
	return reply.Result, nil
}

type progressKey struct{}

// WithProgress returns a context whose requests call report every few milliseconds of long work.
func WithProgress(ctx context.Context, report func(api.Progress)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}
