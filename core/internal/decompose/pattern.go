package decompose

import (
	"slices"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/normal"
)

// Pattern stands for the extensions N:H or N.H, where N and H each have one of a few isomorphism types.
type Pattern struct {
	subgroups, quotients []*aut.Coloured
	split                bool
}

// NewPattern takes whole dense groups. Those in one list have one order.
func NewPattern(subgroups, quotients []*dense.Group, split bool) *Pattern {
	p := &Pattern{split: split}
	for _, n := range subgroups {
		p.subgroups = append(p.subgroups, aut.Colour(n))
	}
	for _, h := range quotients {
		p.quotients = append(p.quotients, aut.Colour(h))
	}
	return p
}

// Fits reports whether g has such a normal subgroup N and quotient H. For N:H the subgroup has a complement and is
// not a direct factor; for N.H it has no complement.
func (p *Pattern) Fits(g *dense.Group) bool {
	// G/G′ maps onto H/H′, and G holds N's elements.
	abelianization, orders := abelianizationOrder(g), orderCounts(g)
	if !slices.ContainsFunc(p.quotients, func(h *aut.Coloured) bool { return abelianization%abelianizationOrder(h.Group) == 0 }) ||
		!slices.ContainsFunc(p.subgroups, func(n *aut.Coloured) bool { return within(orderCounts(n.Group), orders) }) {
		return false
	}
	lifter := normal.NewLifter(g)
	return slices.ContainsFunc(normal.Subgroups(g), func(h group.Group) bool {
		n := h.(*dense.Group)
		return n.Len() == p.subgroups[0].Group.Len() && isOneOf(n, p.subgroups) && isOneOf(g.Quotient(n).Target().(*dense.Group), p.quotients) &&
			lifter.Splits(n) == p.split && (!p.split || !IsDirectFactor(g, n))
	})
}

func isOneOf(g *dense.Group, types []*aut.Coloured) bool {
	var coloured *aut.Coloured
	orders := orderCounts(g)
	return slices.ContainsFunc(types, func(other *aut.Coloured) bool {
		if !slices.Equal(orders, orderCounts(other.Group)) {
			return false
		}
		if coloured == nil {
			coloured = aut.Colour(dense.Of(g))
		}
		return aut.Isomorphism(coloured, other) != nil
	})
}

// orderCounts returns how many elements have each order.
func orderCounts(g *dense.Group) []int {
	counts := make([]int, g.Len()+1)
	for _, x := range g.List() {
		counts[g.Table().Order(int(x))]++
	}
	return counts
}

func within(counts, bounds []int) bool {
	for order, count := range counts {
		if count > bounds[order] {
			return false
		}
	}
	return true
}
