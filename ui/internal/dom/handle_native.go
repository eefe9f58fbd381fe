//go:build !js

package dom

import vugujs "github.com/vugu/vugu/js"

// handle is always undefined outside a browser.
type handle struct{}

func global() handle { return handle{} }

func (handle) Get(string) (handle, error)          { return handle{}, nil }
func (handle) Set(string, any) error               { return nil }
func (handle) Call(string, ...any) (handle, error) { return handle{}, nil }
func (handle) New(...any) (handle, error)          { return handle{}, nil }
func (handle) Index(int) (handle, error)           { return handle{}, nil }
func (handle) String() (string, error)             { return "", nil }
func (handle) Float() (float64, error)             { return 0, nil }
func (handle) Truthy() (bool, error)               { return false, nil }
func (handle) Equal(handle) bool                   { return true }
func (handle) IsUndefined() bool                   { return true }
func (handle) IsNull() bool                        { return false }

// From converts the value that Vugu gives to vg-js-create and vg-js-populate.
func From(vugujs.Value) Value { return Value{} }

// Vugu converts v for Vugu's own interfaces.
func (Value) Vugu() vugujs.Value { return vugujs.Value{} }

// Bytes copies a Uint8Array.
func (Value) Bytes() []byte { return nil }

// Func returns a JavaScript function that calls its argument.
func Func(func(args []Value)) (function Value, release func()) { return Value{}, func() {} }

// LogError writes to standard error.
func LogError(message string) { println(message) }
