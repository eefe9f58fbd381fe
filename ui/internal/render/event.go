package render

import (
	"github.com/vugu/vugu"
	vugujs "github.com/vugu/vugu/js"

	"groupscope/ui/internal/dom"
)

// listen makes sure that n hears the events that its source names. The handler is looked up when one comes.
func (r *Renderer) listen(n *node) {
	for _, spec := range n.source.DOMEventHandlerSpecList {
		if n.listeners[spec.EventType] != nil {
			continue
		}
		if n.listeners == nil {
			n.listeners = map[string]func(){}
		}
		n.listeners[spec.EventType] = n.element.Listen(spec.EventType, func(value dom.Value) {
			for _, current := range n.source.DOMEventHandlerSpecList {
				if current.EventType == spec.EventType {
					current.Func(event{value, r.changed})
					r.changed()
				}
			}
		})
	}
}

// event is a vugu.DOMEvent that reads the JavaScript event on demand. It is its own vugu.EventEnv, with nothing to
// lock, since the page has one thread.
type event struct {
	value   dom.Value
	changed func()
}

func (e event) Prop(keys ...string) any            { return e.value.Get(keys...) }
func (e event) PropString(keys ...string) string   { return e.value.Get(keys...).String() }
func (e event) PropFloat64(keys ...string) float64 { return e.value.Get(keys...).Float() }
func (e event) PropBool(keys ...string) bool       { return e.value.Get(keys...).Bool() }
func (e event) EventSummary() map[string]any       { return nil }
func (e event) JSEvent() vugujs.Value              { return e.value.Vugu() }
func (e event) JSEventTarget() vugujs.Value        { return e.value.Get("target").Vugu() }
func (e event) JSEventCurrentTarget() vugujs.Value { return e.value.Get("currentTarget").Vugu() }
func (e event) PreventDefault()                    { e.value.Call("preventDefault") }
func (e event) StopPropagation()                   { e.value.Call("stopPropagation") }
func (e event) EventEnv() vugu.EventEnv            { return e }
func (e event) UnlockRender()                      { e.changed() }
func (event) Lock()                                {}
func (event) UnlockOnly()                          {}
func (event) RLock()                               {}
func (event) RUnlock()                             {}
