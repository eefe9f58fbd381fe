package ops

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

func init() {
	register(calculate)
	register(generatedSubgroup)
}

const (
	// maxSpelledOrder is the largest generated subgroup whose elements are listed.
	maxSpelledOrder = 64
	// maxSearchedOrder is the largest group that is searched for an element with a given text.
	maxSearchedOrder = 2000
)

// evaluate reads a list of words, as elements of the working group.
func evaluate(d *dossier.Dossier, text string) []notation.Written {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	definition, working := d.Definition, d.Working
	if generators := d.Generators(); definition.Label != nil && strings.HasPrefix(d.Format(d.Group().Identity()), "(") {
		// A catalogue group that shows permutations takes them too, through the group that they generate.
		named := make([]string, len(generators))
		for i, generator := range generators {
			named[i] = generator.Name + " = " + d.Format(generator.Element)
		}
		definition = notation.Define(strings.Join(named, ", "), d.Shelf)
		elements := slices.Collect(d.Group().Elements())
		texts := d.FormatAll(elements)
		working = func(x group.Element) group.Element { return elements[slices.Index(texts, definition.Format(x))] }
	}
	g, generators := d.Group(), d.Generators()
	if definition.Label == nil {
		g, generators = definition.Group()
	}
	var elements []notation.Written
	if failure := work.Run(func() { elements = notation.Evaluate(text, d.Shelf, definition, g, generators) }); failure != nil {
		if failure.Position != nil && group.OrderAtMost(g, maxSearchedOrder) {
			// An automorphism, say, is written in a way that has no grammar, but may be copied from the page.
			for x := range d.Group().Elements() {
				if d.Format(x) == strings.TrimSpace(text) {
					return []notation.Written{{Text: d.Format(x), Element: x}}
				}
			}
		}
		panic(failure)
	}
	for i := range elements {
		elements[i].Element = working(elements[i].Element)
	}
	return elements
}

func calculate(shelf *dossier.Shelf, q api.CalculateRequest) *api.Calculation {
	d := shelf.Open(q.Group)
	g := d.Group()
	result := &api.Calculation{Notation: d.Notation(), Generators: []api.NamedGenerator{}, Elements: []api.Calculated{}}
	for _, generator := range d.Generators() {
		result.Generators = append(result.Generators, api.NamedGenerator{Name: generator.Name, Element: d.Format(generator.Element)})
	}
	for _, written := range evaluate(d, q.Elements) {
		x := written.Element
		row := api.Calculated{Text: written.Text, Element: d.Format(x), Inverse: d.Format(g.Inv(x)), Order: api.NewInt(g.ElementOrder(x))}
		_ = work.Attempt(func() {
			centralizer := g.Centralizer(x)
			row.ClassSize, row.Centralizer = api.NewBigInt(group.Index(g, centralizer)), new(d.RefOf(centralizer))
		})
		_ = work.Attempt(func() { row.Class = d.Classes().Labels[d.Classes().Of(x)] })
		result.Elements = append(result.Elements, row)
	}
	return result
}

func generatedSubgroup(shelf *dossier.Shelf, q api.GeneratedSubgroupRequest) *api.GeneratedSubgroup {
	d := shelf.Open(q.Group)
	var elements []group.Element
	for _, written := range evaluate(d, q.Elements) {
		elements = append(elements, written.Element)
	}
	result := &api.GeneratedSubgroup{Subgroup: placeSubgroup(d, d.Group().Subgroup(elements...))}
	_ = work.Attempt(func() { result.Centralizer = new(placeSubgroup(d, d.Group().Centralizer(elements...))) })
	return result
}

func placeSubgroup(d *dossier.Dossier, h group.Group) api.PlacedSubgroup {
	placed := api.PlacedSubgroup{Group: d.RefOf(h), Index: api.NewBigInt(group.Index(d.Group(), h)), Normal: group.IsNormal(d.Group(), h)}
	if group.OrderAtMost(h, maxSpelledOrder) {
		orders := map[string]int{}
		for x := range h.Elements() {
			text := d.Format(x)
			placed.Elements, orders[text] = append(placed.Elements, text), h.ElementOrder(x)
		}
		sorting.Sort(placed.Elements, func(a, b string) int { return cmp.Or(orders[a]-orders[b], len(a)-len(b), strings.Compare(a, b)) })
	}
	_ = work.Attempt(func() {
		l := d.Lattice()
		class := l.Of(h)
		placed.Label, placed.Class = l.Labels[class], l.Labels[class]
		if !placed.Normal && group.OrderAtMost(d.Group(), dense.MaxOrder) {
			member := slices.IndexFunc(l.SortedMembers(class), func(k group.Group) bool { return group.Equal(h, k) })
			placed.Label += "." + strconv.Itoa(member+1)
		}
	})
	return placed
}
