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

// wireHandler answers a request, given as a JSON object without its op, with a JSON reply.
type wireHandler func(shelf *dossier.Shelf, fields []byte) []byte

// handlers holds every op by name. It is filled at start-up and never changes afterwards.
var handlers = map[string]wireHandler{}

// register adds the op that a request type names.
func register[Q api.Request[R], R any](answer func(*dossier.Shelf, Q) *R) {
	var zero Q
	name, _ := zero.Op()
	handlers[name] = func(shelf *dossier.Shelf, fields []byte) []byte {
		var request Q
		decoder := json.NewDecoder(bytes.NewReader(fields))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(&request); err != nil {
			rejectFields(name, err)
		}
		return encode(api.Reply[R]{Result: answer(shelf, request)})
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
		reply = handlers[name](shelf, encode(fields))
	})
	if failure != nil {
		return encode(api.Reply[struct{}]{Error: failure})
	}
	return reply
}

func rejectFields(op string, err error) {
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
