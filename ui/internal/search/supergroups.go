package search

import (
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

const supergroupsID = "supergroups"

func init() {
	kit.Sections.Add(kit.Part{
		ID: supergroupsID, Title: "Supergroups", Place: 900,
		When: func() bool { return catalogueLabel() != "" },
		New:  func() vugu.Builder { return &Supergroups{} },
	})
}

// catalogueLabel returns the label of the page's group, or "" outside the catalogue.
func catalogueLabel() string {
	identity := kit.Ask(api.IdentifyRequest{Group: kit.Input()}).Result
	if identity == nil || identity.Label == nil {
		return ""
	}
	if order, err := strconv.Atoi(string(identity.Order)); err != nil || order > 2000 || order > 500 && order%128 == 0 {
		return ""
	}
	return *identity.Label
}

// Supergroups lists the catalogue's groups that are built on the page's group. It asks nothing until it is nearly in view.
type Supergroups struct {
	near    bool
	unwatch func() // set once it watches for that
	facts   []relation
}

type relation struct {
	title, key string
	answer     *kit.Answer[api.Search]
}

// Compute runs before each build.
func (c *Supergroups) Compute() {
	c.near = c.near || kit.Param("at") == supergroupsID
	c.facts = []relation{{"Maximal subgroup of", "maximal_subgroup", nil}, {"Maximal quotient of", "maximal_quotient", nil}, {"Automorphism group of", "aut_group", nil}}
	examples := 6
	for i := range c.facts {
		if c.near {
			c.facts[i].answer = kit.Ask(api.SearchRequest{Query: c.facts[i].key + "=" + catalogueLabel(), Limit: &examples, Brief: true})
		}
	}
}

// Rendered starts to watch only when the sections above have their full height.
func (c *Supergroups) Rendered() {
	if c.near || c.unwatch != nil || !kit.Settled() {
		return
	}
	seen, release := dom.Func(func(args []dom.Value) {
		for _, entry := range args[0].Items() {
			if !c.near && entry.Get("isIntersecting").Bool() {
				c.near = true
				kit.Render()
			}
		}
	})
	observer := dom.Window().Get("IntersectionObserver").New(seen, map[string]any{"rootMargin": "400px"})
	observer.Call("observe", dom.ByID(supergroupsID))
	c.unwatch = func() {
		observer.Call("disconnect")
		release()
	}
}

// Destroy stops the watch.
func (c *Supergroups) Destroy() {
	if c.unwatch != nil {
		c.unwatch()
	}
}

func (r relation) markup() vugu.HTML {
	href := kit.Href(groupsRoute, r.key, catalogueLabel())
	if r.answer == nil || r.answer.Result == nil {
		return link(href, "search")
	}
	found := r.answer.Result
	if found.Total == 0 {
		return `<span class="muted">no group in the catalogue</span>`
	}
	text := link(href, counted(found.Total, "group", "groups")) + ": " + kit.Join(found.Groups, ", ", func(g api.FoundGroup) vugu.HTML { return kit.Group(g.GroupRef) })
	if found.Total > len(found.Groups) {
		text += ", …"
	}
	return text
}

// searchLinks leads from the page's group to the searches about it.
func searchLinks() vugu.HTML {
	var items vugu.HTML
	for _, l := range []struct{ words, route, key string }{
		{"its subgroups", subgroupsRoute, "ambient"}, {"groups that contain it", subgroupsRoute, "subgroup"},
		{"its extensions", subgroupsRoute, "quotient"}, {"its characters", charactersRoute, "group"}, {"its classes", classesRoute, "group"},
	} {
		items += "<li>" + link(kit.Href(l.route, l.key, catalogueLabel()), kit.Text(l.words)) + "</li>"
	}
	return items
}
