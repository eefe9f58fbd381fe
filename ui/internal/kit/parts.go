package kit

import (
	"cmp"
	"slices"

	"github.com/vugu/vugu"
)

// Part is a piece of the site that registers itself, from an init function, in one of the areas below.
type Part struct {
	// ID is unique in its area. A route's and a section's appear in links, so they never change.
	ID string
	// Title heads a section or a row, and names a route in the browser's tab.
	Title string
	// Place orders the area's parts, ascending. docs/development.md lists those in use.
	Place int
	// New makes the component. It is called again for each new view, that is, when the route or the group changes.
	New func() vugu.Builder
	// When, if set, is called at each render, and hides the part by returning false. It may call Ask.
	When func() bool
	// Menu puts a route in the site's header.
	Menu bool
}

// Area is a place on the site that parts can join.
type Area struct{ parts []Part }

// The areas.
var (
	Routes       Area // whole views, at #v1/ID
	Controls     Area // beside the input box
	HomeSections Area // on the home page, under their titles
	Sections     Area // on the group page, under their titles and in its contents list
	Rows         Area // in the group page's first table; the component is the value
	SideFacts    Area // in the group page's side box; the component is the value
	SideFigures  Area // at the top of that box
	Notices      Area // under the group page's title
	Actions      Area // links and buttons beside the group page's title
)

// Add registers a part.
func (a *Area) Add(part Part) {
	if _, taken := a.Find(part.ID); taken {
		panic("two parts have the ID " + part.ID)
	}
	a.parts = append(a.parts, part)
	slices.SortFunc(a.parts, func(p, q Part) int { return cmp.Or(p.Place-q.Place, cmp.Compare(p.ID, q.ID)) })
}

// Parts returns the parts in order.
func (a *Area) Parts() []Part { return a.parts }

// Find returns the part with an ID.
func (a *Area) Find(id string) (Part, bool) {
	if i := slices.IndexFunc(a.parts, func(p Part) bool { return p.ID == id }); i >= 0 {
		return a.parts[i], true
	}
	return Part{}, false
}

// Mounted is a part with its component.
type Mounted struct {
	Part
	Component vugu.Builder
}

// Mounts holds an area's components for the life of the view that shows them. The zero value is ready.
type Mounts struct{ components map[string]vugu.Builder }

// Of returns the parts of an area that are to be shown now. A Mounts serves one area.
func (m *Mounts) Of(area *Area) []Mounted {
	if m.components == nil {
		m.components = map[string]vugu.Builder{}
	}
	var shown []Mounted
	for _, part := range area.parts {
		if part.When != nil && !part.When() {
			continue
		}
		if m.components[part.ID] == nil {
			m.components[part.ID] = part.New()
		}
		shown = append(shown, Mounted{part, m.components[part.ID]})
	}
	return shown
}
