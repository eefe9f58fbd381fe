package subgroups

import (
	"cmp"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/core/figure"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Routes.Add(kit.Part{ID: "subgroup", Title: "Subgroup", New: func() vugu.Builder { return &Page{name: kit.Param("h")} }})
}

// Page is the page of a subgroup H of G. The URL's key h holds its label or role.
type Page struct {
	name    string
	summary *kit.Answer[api.Summary]
	answer  *kit.Answer[api.Subgroup] // nil until G is known to be a group
	h       *api.Subgroup             // nil until the answer has come
}

// Compute runs before each build.
func (c *Page) Compute() {
	c.answer, c.h = nil, nil
	if c.summary = kit.Ask(api.SummaryRequest{Group: kit.Input()}); c.summary.Result == nil {
		return
	}
	c.answer = kit.Ask(api.SubgroupRequest{Group: kit.Input(), Subgroup: kit.Param("h")})
	if c.h = c.answer.Result; c.h != nil {
		kit.SetTitle(figure.Name(c.h.Group.Name).String() + " in " + figure.Name(c.h.Ambient.Name).String() + " (" + c.label() + ")")
	}
}

// Rendered starts each subgroup that a link leads to at the top. A step through the history has its own place.
func (c *Page) Rendered() {
	if kit.Param("h") == c.name {
		return
	}
	if c.name = kit.Param("h"); dom.Window().Get("history", "state").Missing() {
		dom.Window().Call("scrollTo", 0, 0)
		dom.ByID("main").Call("focus", map[string]any{"preventScroll": true})
	}
}

func (c *Page) label() string { return cmp.Or(c.h.FullLabel, c.h.Label) }

func (c *Page) title() vugu.HTML {
	sign := vugu.HTML(" ≤ ")
	if c.h.Normal {
		sign = " ⊴ "
	}
	return kit.Group(c.h.Group) + `<span class="math">` + sign + "</span>" + kit.Group(c.h.Ambient)
}

// diagramHref links to the group's diagram with the subgroup in one of the URL's keys.
func (c *Page) diagramHref(key string) string {
	return kit.Href("group", "g", kit.Input(), key, c.h.Label, "at", sectionID)
}

// card is a titled list of facts.
type card struct {
	id    string
	title vugu.HTML
	facts []fact
}

func (c *Page) cards() []card {
	h := c.h
	own := []fact{
		{"Isomorphic to", named(h.Group)}, {"Order", number(h.Group.Order)}, {"Index", number(h.Index)},
		{"Exponent", number(h.Exponent)}, {"Generators", "none"},
	}
	if len(h.Generators) > 0 {
		own[len(own)-1].value = kit.Elements(h.Generators)
	}
	var related []fact
	for _, r := range relatives(h) {
		related = append(related, fact{r.name, link(r.SubgroupRef)})
	}
	if h.Normal {
		related = append(related, fact{"Complements", links(h.Complements)})
	}
	return []card{
		{"subgroup", "The subgroup " + kit.Element("H"), append(own, lengths(h.NilpotencyClass, h.DerivedLength)...)},
		{"related", "Related subgroups", append(related,
			fact{"Minimal overgroups", links(h.Overgroups)}, fact{"Maximal subgroups", links(h.MaximalSubgroups)})},
		{"position", "Its place in " + kit.Element("G"), append([]fact{
			{"Conjugates", number(h.Conjugates)},
			{"Weyl group", named(h.WeylGroup) + formula("N(H)/C(H)")},
			{"Projective image", named(h.ProjectiveImage) + formula("H/(H ∩ Z(G))")},
			{"Möbius value", number(h.Moebius)},
		}, cosetAction(h)...)},
		{"automorphisms", "Automorphisms", c.automorphisms()},
	}
}

// cosetAction names the transitive group that G is on the cosets of a core-free subgroup of small index.
func cosetAction(h *api.Subgroup) []fact {
	if index, err := strconv.Atoi(string(h.Index)); err != nil || index > 47 || h.Core.Group.Order != "1" {
		return nil
	}
	value := vugu.HTML("…")
	if answer := kit.Ask(api.CosetActionRequest{Group: kit.Input(), Subgroup: kit.Param("h")}); answer.Result != nil {
		value = kit.TransitiveLabel(*answer.Result) + " <small>" + kit.TransitiveFacts(*answer.Result) + "</small>"
	} else if answer.Error != nil {
		value = remark(kit.Explain(answer.Error))
	}
	return []fact{{"Action on cosets", value}}
}

func (c *Page) automorphisms() []fact {
	h := c.h
	tally := func(n api.Int, what string) vugu.HTML {
		if n == "" {
			return number(n)
		}
		return number(n) + remark(what)
	}
	aut := automorphismGroups(cmp.Or(h.Group.Input, h.Group.Label)).Aut
	facts := []fact{
		{"Aut(H)", withOrder(aut, cmp.Or(h.AutOrder, aut.Order))},
		{"Images of H", tally(h.OrbitSize, "under Aut(G)")},
	}
	if h.OrbitSize != "" {
		facts = append(facts, fact{"Their other classes", links(h.Autjugates)})
	}
	return append(facts,
		fact{"Extend to G", tally(h.RestrictionImageOrder, "automorphisms of H")},
		fact{"Fix H pointwise", tally(h.RestrictionKernelOrder, "automorphisms of G")})
}

func remark(text string) vugu.HTML { return " <small>" + kit.Text(text) + "</small>" }
func formula(text string) vugu.HTML {
	return ` <small class="formula">` + kit.Element(text) + "</small>"
}
