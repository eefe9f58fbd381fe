package dossier

import (
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/hoelder"
	"groupscope/core/internal/library"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

var beyondMemo Memo[library.Label]

// LibraryLabel returns the group's label in the Small Groups library, in the catalogue or beyond it. For order 512
// that takes a search. The working group never depends on the answer.
func (d *Dossier) LibraryLabel() (label library.Label, found bool) {
	failure := work.Attempt(func() { label = d.libraryLabel() })
	return label, failure == nil
}

// Unidentified returns why a group whose order the library holds has no label, and otherwise nothing.
func (d *Dossier) Unidentified() string {
	if order := d.Order(); order.IsInt64() && library.Holds(int(order.Int64())) {
		if failure := work.Attempt(func() { d.libraryLabel() }); failure != nil {
			return "Not identified, because " + failure.Message + "."
		}
	}
	return ""
}

func (d *Dossier) libraryLabel() library.Label {
	switch label, has := d.Label(); {
	case has:
		return label
	case d.Definition.Label != nil:
		return *d.Definition.Label
	case d.Definition.Formula != nil:
		return *d.Definition.Formula
	}
	return beyondMemo.Get(d, func() library.Label {
		if !IsIdentifiable(d.Order()) {
			work.Limit("beyond the catalogue only order 512 and the orders with at most three prime factors are searched")
		}
		if d.Definition.Abelian == nil {
			return d.Shelf.identifier.Beyond(d.Group())
		}
		var orders []int
		for _, factor := range d.Definition.Abelian {
			if factor.Order > 1 {
				orders = append(orders, slices.Repeat([]int{factor.Order}, factor.Copies)...)
			}
		}
		return d.Shelf.identifier.Beyond(d.Shelf.collected(pc.NewPresentation(orders...)))
	})
}

// IsIdentifiable reports whether Shelf.Search may find the label of a group of an order.
func IsIdentifiable(order *big.Int) bool {
	return isCovered(order) || order.IsInt64() && (order.Int64() == 512 || library.HasFormula(int(order.Int64())))
}

// Search returns the label of any group, if it can be found. It is too slow for the many subgroups of a page.
func (s *Shelf) Search(g group.Group) (label library.Label, found bool) {
	if isCovered(g.Order()) {
		return s.labelOf(g), true
	}
	failure := work.Attempt(func() { label = s.identifier.Beyond(g) })
	return label, failure == nil
}

// SearchedRef is Ref, with the label that Search finds.
func (s *Shelf) SearchedRef(g group.Group) api.GroupRef {
	ref := s.Ref(g)
	if ref.Label == "" {
		if label, found := s.Search(g); found {
			ref.Label, ref.Input = label.String(), label.String()
		}
	}
	return ref
}

// LibraryRef names any group of the library.
func (s *Shelf) LibraryRef(label library.Label) api.GroupRef {
	var g group.Group
	switch {
	case library.Covers(label.Order):
		return s.LabelRef(label)
	case label.Order <= dense.MaxOrder:
		g = s.library.Group(label)
	default:
		g = s.collected(hoelder.Presentation(label.Order, label.Number))
	}
	ref := s.Ref(g)
	ref.Label, ref.Input = label.String(), label.String()
	return ref
}

// formulaExtensions is extensions for an order with at most three prime factors.
func (s *Shelf) formulaExtensions(n, h *Dossier, split bool) (labels []library.Label) {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	nLabel, hLabel := n.libraryLabel(), h.libraryLabel()
	order := nLabel.Order * hLabel.Order
	count := hoelder.Count(order)
	if count > quickScan {
		work.Limit("this needs a search through all %d groups of order %d, and at most %d are searched", count, order, quickScan)
	}
	is := func(g group.Group, wanted library.Label) bool {
		label, _ := s.Search(g) // With two prime factors it is always found.
		return label == wanted
	}
	for number := 1; number <= count; number++ {
		s.meter.Progress("Searching the groups of this order", number, count)
		g := s.collected(hoelder.Presentation(order, number))
		if split && group.IsAbelian(g) {
			continue
		}
		if slices.ContainsFunc(normalCandidates(g, nLabel.Order), func(k group.Group) bool {
			return k.Order().Cmp(n.Order()) == 0 && group.IsNormal(g, k) && is(k, nLabel) && is(g.Quotient(k).Target(), hLabel) &&
				normal.Splits(g, k) == split && !decompose.IsDirectFactor(g, k)
		}) {
			labels = append(labels, library.Label{Order: order, Number: number})
		}
	}
	return labels
}

// normalCandidates returns subgroups that include the normal ones of an order, which is a prime or has a prime index.
func normalCandidates(g group.Group, order int) []group.Group {
	if !arith.IsPrime(order) {
		return g.MaximalSubgroups()
	}
	if sylow := g.Sylow(order); group.OrderAtMost(sylow, order) {
		return []group.Group{sylow}
	}
	return structure.MinimalNormalSubgroups(g)
}

// collected returns the group of a presentation, held by collection.
func (s *Shelf) collected(p *pc.Presentation) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return pc.Realize(s.meter, p).Group
}
