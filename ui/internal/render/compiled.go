package render

import (
	"reflect"
	"strings"

	"github.com/vugu/vugu"
)

// Compiled templates call these functions, in place of code that would be repeated at every node: see build/templates.

// AppendText adds a text node.
//
//go:noinline
func AppendText(parent *vugu.VGNode, text string) *vugu.VGNode {
	child := &vugu.VGNode{Type: vugu.TextNode, Data: text}
	parent.AppendChild(child)
	return child
}

// prototypes holds the element that each description stands for.
var prototypes = map[string]*vugu.VGNode{}

// AppendElement adds an element, described by its tag and its attributes' keys and values, with NULs between.
func AppendElement(parent *vugu.VGNode, description string) *vugu.VGNode {
	prototype := prototypes[description]
	if prototype == nil {
		fields := strings.Split(description, "\x00")
		// Attr has no spare capacity, so a template that adds to it gets a copy.
		prototype = &vugu.VGNode{Type: vugu.ElementNode, Data: fields[0], Attr: make([]vugu.VGAttribute, len(fields)/2)}
		for i := range prototype.Attr {
			prototype.Attr[i] = vugu.VGAttribute{Key: fields[2*i+1], Val: fields[2*i+2]}
		}
		prototypes[description] = prototype
	}
	child := *prototype
	parent.AppendChild(&child)
	return &child
}

// AppendComponent adds a component's place.
//
//go:noinline
func AppendComponent(parent *vugu.VGNode, component vugu.Builder) *vugu.VGNode {
	child := &vugu.VGNode{Component: component}
	parent.AppendChild(child)
	return child
}

// Instance returns the component that had a place and a loop key in the last build, or else a new one of like's type.
func Instance(in *vugu.BuildIn, place uint64, loopKey any, like vugu.Builder) vugu.Builder {
	key := vugu.MakeCompKey(place^in.CurrentPositionHash(), loopKey)
	component := in.BuildEnv.CachedComponent(key)
	if reflect.TypeOf(component) != reflect.TypeOf(like) {
		component = reflect.New(reflect.TypeOf(like).Elem()).Interface().(vugu.Builder)
	}
	in.BuildEnv.UseComponent(key, component)
	return component
}

// On adds an event handler.
//
//go:noinline
func On(element *vugu.VGNode, eventType string, handle func(vugu.DOMEvent)) {
	element.DOMEventHandlerSpecList = append(element.DOMEventHandlerSpecList, vugu.DOMEventHandlerSpec{EventType: eventType, Func: handle})
}
