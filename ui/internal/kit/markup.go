package kit

import (
	"html"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/core/figure"
)

// The functions here return markup for vg-html. Each escapes the text that it is given.

// Name typesets a group's name.
func Name(name string) vugu.HTML { return math(figure.Name(name).HTML()) }

// Element typesets an element or a relation, such as a^2*b or (1,2)(3,4).
func Element(element string) vugu.HTML { return math(figure.Element(element).HTML()) }

// Elements typesets a list of elements, with commas between.
func Elements(elements []string) vugu.HTML {
	return Math(Join(elements, ", ", func(element string) vugu.HTML { return vugu.HTML(figure.Element(element).HTML()) }))
}

// Group typesets a group's name, as a link to its page if it has one.
func Group(ref api.GroupRef) vugu.HTML {
	title := "Order " + Elide(string(ref.Order))
	if ref.Label != "" {
		title = "Group " + ref.Label
	}
	if href := RefHref(ref); href != "" {
		return `<a class="group" href="` + Text(href) + `" title="` + Text(title) + `">` + Name(ref.Name) + "</a>"
	}
	return `<span class="group" title="` + Text(title) + `">` + Name(ref.Name) + "</span>"
}

// RefHref returns a link to a group's page, or "" if nothing opens exactly that group.
func RefHref(ref api.GroupRef) string {
	switch {
	case ref.Input != "":
		return GroupHref(ref.Input)
	case ref.Label != "":
		return GroupHref(ref.Label)
	}
	return ""
}

// Text escapes plain text.
func Text(text string) vugu.HTML { return vugu.HTML(html.EscapeString(text)) }

// Join typesets each item, with a separator between them.
func Join[T any](items []T, separator vugu.HTML, typeset func(T) vugu.HTML) vugu.HTML {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = string(typeset(item))
	}
	return vugu.HTML(strings.Join(parts, string(separator)))
}

func math(markup string) vugu.HTML { return vugu.HTML(`<span class="math">` + markup + "</span>") }

// Markup returns a component that shows what a function returns at each render, for a part that needs no template.
func Markup(content func() vugu.HTML) vugu.Builder { return &markup{content} }

type markup struct{ content func() vugu.HTML }

func (m *markup) Build(*vugu.BuildIn) *vugu.BuildOut {
	span := &vugu.VGNode{Type: vugu.ElementNode, Data: "span"}
	span.SetInnerHTML(m.content())
	return &vugu.BuildOut{Out: []*vugu.VGNode{span}}
}

// Cyclics typesets the direct product of cyclic groups of some orders, of which equal ones are adjacent.
func Cyclics(orders []api.Int) vugu.HTML {
	var factors []string
	for len(orders) > 0 {
		copies := 1
		for copies < len(orders) && orders[copies] == orders[0] {
			copies++
		}
		factor := "C" + string(orders[0])
		if copies > 1 {
			factor += "^" + strconv.Itoa(copies)
		}
		factors, orders = append(factors, factor), orders[copies:]
	}
	if factors == nil {
		return Name("C1")
	}
	return Name(strings.Join(factors, "*"))
}

// Math sets trusted markup, such as <i>Z</i>(<i>G</i>), in the font for mathematics.
func Math(markup vugu.HTML) vugu.HTML { return math(string(markup)) }

// YesNo words a truth value.
func YesNo(holds bool) vugu.HTML {
	if holds {
		return "yes"
	}
	return "no"
}
