package kit

import (
	"slices"
	"strings"

	"groupscope/ui/internal/dom"
)

// A mention is an element whose data-subgroup attribute lists, with spaces between, the labels and roles of one
// subgroup. Names that share a mention are names of one subgroup: that is how a diagram node, which knows both, ties
// the role "center" to its label. Mentions are lit in the DOM directly, so that hovering costs no render.

var hovered string

// Selected returns the label or role of the selected subgroup, or "". It is the URL's key sub.
func Selected() string { return Param("sub") }

// Select selects a subgroup by its label or role. The empty name clears the selection.
func Select(name string) { SetParam("sub", name) }

// IsLabel tells a subgroup's label from a role.
func IsLabel(name string) bool { return strings.Contains(name, ".") }

// Hover lights up the mentions of a subgroup until it is called again. Mentions do so themselves.
func Hover(name string) {
	if name != hovered {
		hovered = name
		light("data-hovered", name)
	}
}

func followMentions() {
	enter := func(event dom.Value) {
		name := ""
		if target := event.Get("target"); !target.Get("closest").Missing() {
			name, _, _ = strings.Cut(target.Call("closest", "[data-subgroup]").Get("dataset", "subgroup").String(), " ")
		}
		Hover(name)
	}
	dom.Document().Listen("pointerover", enter)
	dom.Document().Listen("focusin", enter)
}

func lightMentions() {
	light("data-hovered", hovered)
	light("data-selected", Selected())
}

// light puts an attribute on the mentions of a subgroup, and on nothing else.
func light(attribute, name string) {
	var mentions []dom.Value
	if name != "" {
		mentions = mentionsOf(aliases(name))
	}
	for _, element := range all("[data-subgroup][" + attribute + "]") {
		if !slices.ContainsFunc(mentions, element.Equal) {
			element.Call("removeAttribute", attribute)
		}
	}
	for _, element := range mentions {
		element.Call("toggleAttribute", attribute, true)
	}
}

// aliases returns a name and those that share a mention with it.
func aliases(name string) []string {
	names := []string{name}
	for _, element := range all(mentioning("~=", name)) {
		names = append(names, strings.Fields(element.Get("dataset", "subgroup").String())...)
	}
	return names
}

// mentionsOf returns the mentions of some names. Labels nest, as 12.c1 holds 12.c1.a1, which holds 12.c1.a1.2, so a
// label also stands for the classes that hold it and for those that it holds.
func mentionsOf(names []string) []dom.Value {
	var selectors []string
	for _, name := range names {
		selectors = append(selectors, mentioning("^=", name+"."), mentioning("*=", " "+name+"."))
		for end := len(name); end > 0; end = strings.LastIndexByte(name[:end], '.') {
			selectors = append(selectors, mentioning("~=", name[:end]))
		}
	}
	return all(strings.Join(selectors, ","))
}

func mentioning(operator, text string) string {
	return "[data-subgroup" + operator + `"` + dom.Window().Get("CSS").Call("escape", text).String() + `"]`
}

func all(selector string) []dom.Value {
	return dom.Document().Call("querySelectorAll", selector).Items()
}
