package kit

import (
	"strings"

	"groupscope/ui/internal/dom"
)

// current is the state in the address bar.
var current fragment

func followLocation() {
	read := func() {
		current = parseFragment(strings.TrimPrefix(dom.Window().Get("location", "hash").String(), "#"))
	}
	read()
	dom.Window().Listen("hashchange", func(dom.Value) {
		read()
		Render()
	})
}

// RouteName returns the name of the view that the URL asks for. The home page's is empty.
func RouteName() string { return current.route }

// Param returns the value of a key in the URL, or "".
func Param(key string) string { return current.get(key) }

// Input returns the text that defines the view's group: the key g.
func Input() string { return Param("g") }

// SetParam sets keys to values, given in turn, without a step in the history. An empty value removes its key.
func SetParam(pairs ...string) { Replace(HrefWith(pairs...)) }

// Href returns a link to a route, with keys and values given in turn.
func Href(route string, pairs ...string) string { return fragment{route: route}.with(pairs...).href() }

// HrefWith returns a link to the present view with some keys changed.
func HrefWith(pairs ...string) string { return current.with(pairs...).href() }

// GroupHref returns a link to the page of the group that a text defines.
func GroupHref(input string) string { return Href("group", "g", input) }

// Go follows a link, as a step in the history. A widget leaves its page's history alone, and opens any other view in
// a new tab.
func Go(href string) {
	switch {
	case !InWidget():
		navigate("pushState", href)
	case strings.HasPrefix(href, Href(WidgetRoute)+"?"):
		Replace(href)
	default:
		dom.Window().Call("open", href, "_blank", "noopener")
	}
}

// ShowSection goes to a section of the page, with some keys changed, as a step in the history.
func ShowSection(id string, pairs ...string) {
	if InWidget() {
		SetParam(pairs...)
		return
	}
	Go(current.with(pairs...).with("at", id).href())
	JumpTo(id)
}

// JumpEvent is sent to the window when the reader has asked for the section that the URL names.
const JumpEvent = "groupscope-jump"

// JumpTo goes to a section of the page, even if the URL names it already.
func JumpTo(id string) {
	dom.Window().Get("history").Call("replaceState", nil, "")
	SetParam("at", id)
	dom.ByID(id).Call("scrollIntoView")
	dom.ByID(id).Call("focus", map[string]any{"preventScroll": true})
	dom.Window().Call("dispatchEvent", dom.Window().Get("Event").New(JumpEvent))
	Render()
}

// Replace follows a link in place of the present step in the history.
func Replace(href string) { navigate("replaceState", href) }

func navigate(method, href string) {
	if href == current.href() {
		return
	}
	history := dom.Window().Get("history")
	if method == "replaceState" {
		history.Call(method, history.Get("state"), "", href)
	} else {
		history.Call(method, nil, "", href)
	}
	current = parseFragment(strings.TrimPrefix(href, "#"))
	dom.Window().Call("dispatchEvent", dom.Window().Get("Event").New("groupscope-navigate")) // a widget tells its page
	Render()
}
