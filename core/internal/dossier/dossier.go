package dossier

import (
	"math/big"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/notation"
)

// Dossier is what is known about the group of one text.
//
// Everything is computed in the working group. For a catalogue group, however it was entered, that is the library's
// own table, which is why labels do not depend on the input. For other groups to dense.MaxOrder it is a table too,
// and beyond that the Definition's own group. Only Format and Generators speak the input's language.
type Dossier struct {
	Shelf      *Shelf
	Text       string
	Definition *notation.Definition
	memos      map[memoKey]memoValue
}

// realization is the working group, with an isomorphism to the Definition's group unless that is the same.
type realization struct {
	group group.Group
	label *library.Label
	// stored is set for a catalogue group, and for any other that was entered by its label.
	stored library.Realization
	// originals and number translate elements when the working group is a copy.
	originals []group.Element
	number    func(original group.Element) int
}

var (
	realizationMemo Memo[*realization]
	abelianMemo     Memo[*abelian.Type]
)

func (d *Dossier) realization() *realization {
	return realizationMemo.Get(d, func() *realization {
		if label := d.Definition.Label; label != nil {
			stored := d.Shelf.library.Realize(*label)
			return &realization{group: stored.Group, label: label, stored: stored}
		}
		g, _ := d.Definition.Group()
		if !group.OrderAtMost(g, dense.MaxOrder) {
			return &realization{group: g}
		}
		c := dense.FromGroup(g)
		r := &realization{group: c.Group, originals: c.Originals, number: c.Number}
		if !library.Covers(c.Group.Len()) {
			return r
		}
		label, isomorphism := d.Shelf.identifier.Identify(c.Group)
		r.stored, r.originals = d.Shelf.library.Realize(label), make([]group.Element, len(c.Originals))
		r.group, r.label = r.stored.Group, &label
		for x, original := range c.Originals {
			r.originals[isomorphism[x]] = original
		}
		c.Group = nil // Only the numbering is kept.
		r.number = func(original group.Element) int { return int(isomorphism[c.Number(original)]) }
		return r
	})
}

// Group returns the working group.
func (d *Dossier) Group() group.Group { return d.realization().group }

// Order returns the group's order. An abelian group given by its factors is not built for it.
func (d *Dossier) Order() *big.Int {
	switch {
	case d.Definition.Label != nil:
		return big.NewInt(int64(d.Definition.Label.Order))
	case d.Definition.Abelian != nil:
		t, _ := d.Abelian()
		return t.Order()
	}
	return d.Group().Order()
}

// Label returns the group's label, if it is in the catalogue. LibraryLabel reaches further.
func (d *Dossier) Label() (library.Label, bool) {
	if !isCovered(d.Order()) {
		return library.Label{}, false
	}
	if d.Definition.Label != nil {
		return *d.Definition.Label, true
	}
	return *d.realization().label, true
}

// Abelian returns the group's type, if it is abelian. A group given by its cyclic factors is not built for it.
func (d *Dossier) Abelian() (abelian.Type, bool) {
	t := abelianMemo.Get(d, func() *abelian.Type {
		var t abelian.Type
		switch {
		case d.Definition.Abelian != nil:
			factors := make([]abelian.Type, len(d.Definition.Abelian))
			for i, factor := range d.Definition.Abelian {
				factors[i] = abelian.FromCyclic(factor.Order, factor.Copies)
			}
			t = abelian.Product(factors...)
		case group.IsAbelian(d.Group()):
			t = abelian.Abelianization(d.Group())
		default:
			return nil
		}
		return &t
	})
	if t == nil {
		return nil, false
	}
	return *t, true
}

// Original returns an element of the working group as one of the group that Shelf.Group gives for the Definition.
func (d *Dossier) Original(x group.Element) group.Element {
	if r := d.realization(); r.originals != nil {
		return r.originals[dense.Number(x)]
	}
	return x
}

// Working undoes Original.
func (d *Dossier) Working(original group.Element) group.Element {
	if r := d.realization(); r.number != nil {
		return dense.Element(r.number(original))
	}
	return original
}
