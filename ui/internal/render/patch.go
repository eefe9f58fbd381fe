package render

import (
	"bytes"
	"slices"

	"github.com/vugu/vugu"

	"groupscope/ui/internal/dom"
)

// node is an element or a text. Once it has a DOM node, that node shows exactly its source and children.
type node struct {
	kind      kind
	source    *vugu.VGNode
	children  []*node
	element   dom.Value
	listeners map[string]func() // by event type; each function stops its listener
}

// patchChildren makes parent's children equal to wanted.
func (r *Renderer) patchChildren(parent *node, wanted []*node) {
	old := parent.children
	next := 0
	for i, reused := range match(old, wanted) {
		if reused < 0 {
			wanted[i] = r.create(wanted[i])
			if next < len(old) {
				parent.element.Call("insertBefore", wanted[i].element, old[next].element)
			} else {
				parent.element.Call("appendChild", wanted[i].element)
			}
			continue
		}
		remove(old[next:reused])
		r.patch(old[reused], wanted[i])
		wanted[i], next = old[reused], reused+1
	}
	remove(old[next:])
	parent.children = wanted
}

var document = dom.Document()

// blank is the source of a node that has just been made.
var blank = &vugu.VGNode{}

func (r *Renderer) create(wanted *node) *node {
	n := &node{kind: wanted.kind, source: blank}
	switch {
	case n.kind.tag == "":
		wanted.element = document.Call("createTextNode", wanted.source.Data)
		return wanted
	case n.kind.namespace == "":
		n.element = document.Call("createElement", n.kind.tag)
	default:
		n.element = document.Call("createElementNS", n.kind.namespace, n.kind.tag)
	}
	r.callLater(wanted.source.JSCreateHandler, n)
	r.patch(n, wanted)
	return n
}

func (r *Renderer) callLater(handler vugu.JSValueHandler, n *node) {
	if handler != nil {
		r.callbacks = append(r.callbacks, func() { handler.JSValueHandle(n.element.Vugu()) })
	}
}

func remove(nodes []*node) {
	for _, n := range nodes {
		n.stopListening()
		n.element.Call("remove")
	}
}

func (n *node) stopListening() {
	for _, stop := range n.listeners {
		stop()
	}
	for _, child := range n.children {
		child.stopListening()
	}
}

// patch makes n show wanted, which is of the same kind.
func (r *Renderer) patch(n, wanted *node) {
	was, now := n.source, wanted.source
	n.source = now
	if n.kind.tag == "" {
		if was.Data != now.Data {
			n.element.Set("data", now.Data)
		}
		return
	}
	if was.InnerHTML != nil && now.InnerHTML == nil {
		n.element.Call("replaceChildren")
	}
	r.patchChildren(n, wanted.children)
	if now.InnerHTML != nil && (was.InnerHTML == nil || *was.InnerHTML != *now.InnerHTML) {
		n.element.Set("innerHTML", *now.InnerHTML)
	}
	if !slices.Equal(was.Attr, now.Attr) {
		patchAttributes(n.element, was.Attr, now.Attr)
	}
	for i, property := range now.Prop {
		if i >= len(was.Prop) || was.Prop[i].Key != property.Key || !bytes.Equal(was.Prop[i].JSONVal, property.JSONVal) {
			n.element.Set(property.Key, dom.Window().Get("JSON").Call("parse", string(property.JSONVal)))
		}
	}
	r.listen(n)
	r.callLater(now.JSPopulateHandler, n)
}

// attribute returns the last value given for a key.
func attribute(attributes []vugu.VGAttribute, key string) (value string, present bool) {
	for _, a := range attributes {
		if a.Key == key {
			value, present = a.Val, true
		}
	}
	return value, present
}

func patchAttributes(element dom.Value, was, now []vugu.VGAttribute) {
	for _, a := range was {
		if _, present := attribute(now, a.Key); !present {
			element.Call("removeAttribute", a.Key)
			mirror(element, a.Key, "", false)
		}
	}
	for _, a := range now {
		value, _ := attribute(now, a.Key)
		if old, present := attribute(was, a.Key); present && old == value {
			continue
		}
		if a.Key == "style" { // a content security policy allows the property where it forbids the attribute
			element.Get("style").Set("cssText", value)
			continue
		}
		element.Call("setAttribute", a.Key, value)
		mirror(element, a.Key, value, true)
	}
}

// mirror keeps a form control's live state in step with the attribute, which alone would only be its default.
func mirror(element dom.Value, key, value string, present bool) {
	switch key {
	case "value":
		if element.Get(key).String() != value {
			element.Set(key, value)
		}
	case "checked", "selected":
		element.Set(key, present)
	}
}
