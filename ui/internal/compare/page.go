// Package compare is the page that says whether two groups are isomorphic, and sets their invariants side by side.
package compare

import (
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Routes.Add(kit.Part{ID: "compare", Title: "Compare", Place: 300, Menu: true, New: func() vugu.Builder {
		return &Page{sides: [2]*side{{key: "first", title: "First group"}, {key: "second", title: "Second group"}}}
	}})
	kit.Actions.Add(kit.Part{ID: "compare", Place: 100, New: func() vugu.Builder {
		return kit.Markup(func() vugu.HTML {
			return `<a class="button quiet" href="` + kit.Text(kit.Href("compare", "first", kit.Input())) + `">Compare with…</a>`
		})
	}})
}

// Page compares the groups in the URL's keys first and second.
type Page struct {
	sides   [2]*side
	verdict *kit.Answer[api.Isomorphism] // nil until both texts are known to define groups
}

// side is one of the two groups, with its box.
type side struct {
	key, title string
	input      string                   // from the URL
	text       string                   // in the box
	summary    *kit.Answer[api.Summary] // nil without an input
}

// Compute runs before each build.
func (c *Page) Compute() {
	ready := true
	for _, s := range c.sides {
		if input := kit.Param(s.key); input != s.input {
			s.input, s.text = input, input
		}
		if s.summary = nil; s.input != "" {
			s.summary = kit.Ask(api.SummaryRequest{Group: s.input})
		}
		ready = ready && s.summary != nil && s.summary.Result != nil
	}
	if c.verdict = nil; ready {
		c.verdict = kit.Ask(api.IsomorphismRequest{Group: c.sides[0].input, Other: c.sides[1].input})
	}
}

func (c *Page) submit(event vugu.DOMEvent) {
	event.PreventDefault()
	kit.Go(pairHref(strings.TrimSpace(c.sides[0].text), strings.TrimSpace(c.sides[1].text)))
}

func pairHref(first, second string) string {
	return kit.Href("compare", "first", first, "second", second)
}

var examples = [][2]string{{"D4", "Q8"}, {"D6", "S3 x C2"}, {"A5", "PSL(2,5)"}, {"C4 x C4", "C2 x Q8"}}

func (c *Page) headline() string {
	if c.verdict.Result.Isomorphic {
		return "The groups are isomorphic"
	}
	return "The groups are not isomorphic"
}
