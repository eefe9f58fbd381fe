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
func Elements(elements []string) vugu.HTML { return Join(elements, ", ", Element) }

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

// Factors typesets a factorization, such as 2³ · 3.
func Factors(factors []api.PrimePower) vugu.HTML {
	if len(factors) == 0 {
		return "1"
	}
	return Join(factors, "&nbsp;· ", func(f api.PrimePower) vugu.HTML {
		if f.Exponent == 1 {
			return Number(f.Prime)
		}
		return Number(f.Prime) + "<sup>" + Text(strconv.Itoa(f.Exponent)) + "</sup>"
	})
}

// longestNumber is the most digits that are shown in full.
const longestNumber = 24

// Number typesets an integer of any size. A long one shows its ends and its length, and opens in full on a click.
func Number(n api.Int) vugu.HTML {
	if len(n) <= longestNumber {
		return `<span class="number">` + groupDigits(string(n)) + "</span>"
	}
	return `<details class="long-number"><summary>` + Text(Elide(string(n))) + " <small>(" +
		Text(strconv.Itoa(len(strings.TrimPrefix(string(n), "-")))) + "&nbsp;digits)</small></summary>" + Text(string(n)) + "</details>"
}

// groupDigits wraps each three digits of a number over 9999 in a span, which the style sheet spaces. Unlike commas or
// thin spaces, that leaves a copied number fit to paste.
func groupDigits(digits string) vugu.HTML {
	if len(strings.TrimPrefix(digits, "-")) <= 4 {
		return Text(digits)
	}
	var groups vugu.HTML
	for len(strings.TrimPrefix(digits, "-")) > 3 {
		cut := len(digits) - 3
		digits, groups = digits[:cut], "<span>"+Text(digits[cut:])+"</span>"+groups
	}
	return Text(digits) + groups
}

// Elide shortens a long run of digits to its two ends.
func Elide(digits string) string {
	if len(digits) <= longestNumber {
		return digits
	}
	return digits[:6] + "…" + digits[len(digits)-4:]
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
