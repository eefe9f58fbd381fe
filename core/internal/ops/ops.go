// Package ops answers the requests of package api. Each file registers the ops of one subject.
package ops

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/work"
)

// handler answers a request, given as a JSON object without its op, with a JSON reply or with nil.
type handler func(shelf *dossier.Shelf, fields []byte) []byte

// handlers holds for each op its formulas and then its general method. It never changes after start-up.
var handlers = map[string][]handler{}

// register adds the op that a request type names.
func register[Q api.Request[R], R any](answer func(*dossier.Shelf, Q) *R) {
	name, h := onTheWire(answer)
	handlers[name] = append(handlers[name], h)
}

// registerFormula adds a way to answer an op for some groups without their elements. It is tried before the general
// method, and returns nil for a request that is not its own.
func registerFormula[Q api.Request[R], R any](answer func(*dossier.Shelf, Q) *R) {
	name, h := onTheWire(answer)
	handlers[name] = slices.Insert(handlers[name], 0, h)
}

// registerWritten adds an op that writes its result's JSON itself, because it is large.
func registerWritten[Q api.Request[R], R any](appendResult func(reply []byte, shelf *dossier.Shelf, q Q) []byte) {
	var zero Q
	name, _ := zero.Op()
	handlers[name] = append(handlers[name], func(shelf *dossier.Shelf, fields []byte) []byte {
		var request Q
		decodeFields(name, fields, &request)
		return append(appendResult([]byte(`{"result":`), shelf, request), '}')
	})
}

func onTheWire[Q api.Request[R], R any](answer func(*dossier.Shelf, Q) *R) (string, handler) {
	var zero Q
	name, _ := zero.Op()
	return name, func(shelf *dossier.Shelf, fields []byte) []byte {
		var request Q
		decodeFields(name, fields, &request)
		if result := answer(shelf, request); result != nil {
			return encode(api.Reply[R]{Result: result})
		}
		return nil
	}
}

// Names returns the ops, sorted.
func Names() []string { return slices.Sorted(maps.Keys(handlers)) }

// Answer returns the JSON reply to a JSON request. It never fails: a failure is a reply too.
func Answer(shelf *dossier.Shelf, request []byte) (reply []byte) {
	failure := work.Run(func() {
		var fields map[string]json.RawMessage
		if err := json.Unmarshal(request, &fields); err != nil {
			work.Fail(api.Syntax, "a request is one JSON object, such as {\"op\": \"summary\", \"group\": \"S4\"}")
		}
		var name string
		if err := json.Unmarshal(fields["op"], &name); err != nil || handlers[name] == nil {
			work.Fail(api.Invalid, "%.40q is not an op; the ops are %s", name, strings.Join(Names(), ", "))
		}
		delete(fields, "op")
		rest := encode(fields)
		for _, h := range handlers[name] {
			if reply = h(shelf, rest); reply != nil {
				return
			}
		}
		work.Fail(api.Internal, "op %s gave no result", name)
	})
	if failure != nil {
		return encode(api.Reply[struct{}]{Error: failure})
	}
	return reply
}

// decodeFields fills in a pointer to a request.
func decodeFields(op string, fields []byte, request any) {
	decoder := json.NewDecoder(bytes.NewReader(fields))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(request)
	if err == nil {
		return
	}
	var mismatch *json.UnmarshalTypeError
	if errors.As(err, &mismatch) {
		work.Fail(api.Invalid, "the key %q of op %s cannot be this %s", mismatch.Field, op, mismatch.Value)
	}
	work.Fail(api.Invalid, "op %s: %s", op, strings.TrimPrefix(err.Error(), "json: "))
}

func encode[T any](value T) []byte {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return text
}
