// Package dom is the page's one door to JavaScript, through safejs.
//
// A JavaScript exception is logged to the console and gives undefined, so it never ends the page. Natively every
// value is undefined, which lets components build and be tested without a browser.
package dom

import "github.com/vugu/vugu"

// Value is a JavaScript value. The zero Value is undefined.
type Value struct{ handle handle }

// Window returns the global object.
func Window() Value { return Value{global()} }

// Document returns the page's document.
func Document() Value { return Window().Get("document") }

// ByID returns the element with an id, or null.
func ByID(id string) Value { return Document().Call("getElementById", id) }

// Get returns a property, following a path of names. Past null or undefined it gives undefined.
func (v Value) Get(path ...string) Value {
	for _, name := range path {
		if v.Missing() {
			return Value{}
		}
		v = checked(v.handle.Get(name))
	}
	return v
}

// Set sets a property.
func (v Value) Set(name string, value any) {
	if !v.Missing() {
		report(v.handle.Set(name, unwrap(value)))
	}
}

// Call calls a method. On null or undefined it does nothing, like JavaScript's ?. operator.
func (v Value) Call(method string, args ...any) Value {
	if v.Missing() {
		return Value{}
	}
	return checked(v.handle.Call(method, unwrapAll(args)...))
}

// New calls v as a constructor.
func (v Value) New(args ...any) Value { return checked(v.handle.New(unwrapAll(args)...)) }

// Items returns the members of an array or a list of nodes.
func (v Value) Items() []Value {
	items := make([]Value, v.Get("length").Int())
	for i := range items {
		items[i] = checked(v.handle.Index(i))
	}
	return items
}

// Missing reports whether v is null or undefined.
func (v Value) Missing() bool { return v.handle.IsUndefined() || v.handle.IsNull() }

// Equal reports whether v === w.
func (v Value) Equal(w Value) bool { return v.handle.Equal(w.handle) }

// String returns a string's text, and "" for null or undefined.
func (v Value) String() string {
	if v.Missing() {
		return ""
	}
	text, err := v.handle.String()
	report(err)
	return text
}

// Float returns a number's value, and 0 for null or undefined.
func (v Value) Float() float64 {
	if v.Missing() {
		return 0
	}
	number, err := v.handle.Float()
	report(err)
	return number
}

// Int returns Float, truncated.
func (v Value) Int() int { return int(v.Float()) }

// Bool reports whether v is truthy.
func (v Value) Bool() bool {
	truthy, err := v.handle.Truthy()
	report(err)
	return truthy
}

// Listen calls handle on each event of a kind, until stop is called. Unlike a template's @event, it causes no render.
func (v Value) Listen(kind string, handle func(event Value)) (stop func()) {
	listener, release := Func(func(args []Value) { handle(args[0]) })
	v.Call("addEventListener", kind, listener, map[string]any{"passive": false})
	return func() {
		v.Call("removeEventListener", kind, listener)
		release()
	}
}

// Once returns a JavaScript function that may be called one time, for a timer or a promise.
func Once(call func(args []Value)) Value {
	var function Value
	var release func()
	function, release = Func(func(args []Value) {
		release()
		call(args)
	})
	return function
}

// After calls call once, after a number of milliseconds.
func After(milliseconds int, call func()) {
	Window().Call("setTimeout", Once(func([]Value) { call() }), milliseconds)
}

// Event returns the JavaScript event behind a template's event.
func Event(event vugu.DOMEvent) Value { return From(event.JSEvent()) }

func checked(result handle, err error) Value {
	report(err)
	return Value{result}
}

func report(err error) {
	if err != nil {
		LogError(err.Error())
	}
}

func unwrap(value any) any {
	if v, ok := value.(Value); ok {
		return v.handle
	}
	return value
}

func unwrapAll(values []any) []any {
	unwrapped := make([]any, len(values))
	for i, value := range values {
		unwrapped[i] = unwrap(value)
	}
	return unwrapped
}
