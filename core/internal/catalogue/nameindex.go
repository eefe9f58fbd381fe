package catalogue

import (
	"slices"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/library"
	"groupscope/core/internal/naming"
)

// nameIndex tells the names of smaller groups from their invariants. As the catalogue is complete, every group has
// an entry under each of its hashes, and a name that all the groups of an entry share is its own.
type nameIndex struct {
	library    *library.Library
	identifier *identify.Identifier
	stored     func(library.Label) string
	orders     [library.MaxOrder/2 + 1]*orderIndex
}

type orderIndex struct {
	names []*naming.Name
	// The entries by each hash of sections.
	subgroupOutlines, quotientOutlines, sketches map[uint64]entry
}

// entry is the best name among some groups. It is certain if they all have it.
type entry struct {
	name    *naming.Name
	certain bool
}

func (x *nameIndex) of(order int) *orderIndex {
	if x.orders[order] != nil {
		return x.orders[order]
	}
	o := &orderIndex{nil, map[uint64]entry{}, map[uint64]entry{}, map[uint64]entry{}}
	for number := 1; number <= x.library.Count(order); number++ {
		label := library.Label{Order: order, Number: number}
		g, name := x.library.Group(label), naming.Parse(x.stored(label))
		enter := func(entries map[uint64]entry, hash uint64) {
			e := entries[hash]
			entries[hash] = entry{naming.Best(e.name, name), e.name == nil || e.certain && e.name.Text == name.Text}
		}
		s := newSections(g)
		enter(o.subgroupOutlines, s.subgroupOutline(g))
		enter(o.quotientOutlines, s.quotientOutline(g.Table().Generate()))
		enter(o.sketches, s.subgroupSketch(g))
		o.names = append(o.names, name)
	}
	x.orders[order] = o
	return o
}

// identify returns the name of a group, with an isomorphism test only if its fingerprint leaves the name in doubt.
func (x *nameIndex) identify(g *dense.Group) *naming.Name {
	g = dense.Of(g)
	names, candidates := x.of(g.Len()).names, x.identifier.Candidates(aut.Colour(g))
	label := candidates[0]
	if slices.ContainsFunc(candidates, func(l library.Label) bool { return names[l.Number-1].Text != names[label.Number-1].Text }) {
		label, _ = x.identifier.Identify(g)
	}
	return names[label.Number-1]
}
