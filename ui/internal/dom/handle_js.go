package dom

import (
	"fmt"
	"runtime/debug"
	"syscall/js"

	"github.com/hack-pad/safejs"
	vugujs "github.com/vugu/vugu/js"
)

type handle = safejs.Value

func global() handle { return safejs.Global() }

// From converts the value that Vugu gives to vg-js-create and vg-js-populate.
func From(value vugujs.Value) Value { return Value{safejs.Safe(js.Value(value))} }

// Vugu converts v for Vugu's own interfaces.
func (v Value) Vugu() vugujs.Value { return vugujs.Value(safejs.Unsafe(v.handle)) }

// Bytes copies a Uint8Array.
func (v Value) Bytes() []byte {
	bytes := make([]byte, v.Get("length").Int())
	_, err := safejs.CopyBytesToGo(bytes, v.handle)
	report(err)
	return bytes
}

// Func returns a JavaScript function that calls call, which must not block. A panic in it is logged.
func Func(call func(args []Value)) (function Value, release func()) {
	wrapped, err := safejs.FuncOf(func(_ handle, handles []handle) any {
		defer func() {
			if cause := recover(); cause != nil {
				LogError(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
			}
		}()
		args := make([]Value, len(handles))
		for i, h := range handles {
			args[i] = Value{h}
		}
		call(args)
		return nil
	})
	report(err)
	return Value{wrapped.Value()}, wrapped.Release
}

// LogError writes to the console. Browser tests fail on any such message.
func LogError(message string) {
	if console, err := global().Get("console"); err == nil {
		_, _ = console.Call("error", message)
	}
}
