package perm

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

// denseIndex is the largest index for which a quotient is a multiplication table.
const denseIndex = 1024

// Quotient implements group.Group. The target is dense when it is small, and otherwise permutations.
func (g *Group) Quotient(normal group.Group) group.Epimorphism {
	n := normal.(*Group)
	if group.IsTrivial(n) {
		return sameGroup{g}
	}
	if index := group.Index(g, n); !index.IsInt64() || index.Int64() > denseIndex {
		return g.quotient(n)
	}
	c := newCosets(g, n)
	var right [][]uint16
	for _, x := range c.action().Images(g.Generators()) {
		row := make([]uint16, len(x))
		for i, image := range x {
			row[i] = uint16(image)
		}
		right = append(right, row)
	}
	return &tableMap{c, dense.FromActions(g.meter, len(c.representatives), right)}
}

// sameGroup is the identity map.
type sameGroup struct{ group *Group }

func (s sameGroup) Target() group.Group               { return s.group }
func (sameGroup) Image(x group.Element) group.Element { return x }
func (sameGroup) Lift(y group.Element) group.Element  { return y }
func (sameGroup) Preimage(h group.Group) group.Group  { return h }

// tableMap sends an element to the number of its coset of the kernel.
type tableMap struct {
	cosets *cosets
	target *dense.Group
}

func (m *tableMap) Target() group.Group                 { return m.target }
func (m *tableMap) Image(x group.Element) group.Element { return dense.Element(m.cosets.number(x)) }
func (m *tableMap) Lift(y group.Element) group.Element {
	return m.cosets.representatives[dense.Number(y)]
}

func (m *tableMap) Preimage(h group.Group) group.Group {
	kernel := m.cosets.subgroup.(*Group)
	var lifts []Perm
	for _, y := range h.Generators() {
		lifts = append(lifts, FromElement(m.Lift(y)))
	}
	return kernel.closureWithin(times(kernel.order, h.Order()), lifts...)
}

// quotient returns a map onto permutations whose kernel is the normal subgroup n. It acts on n's orbits, and then on
// the cosets of large subgroups above n until the kernel is no larger.
func (g *Group) quotient(n *Group) *Homomorphism {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	h := g.onCells(slices.DeleteFunc(Orbits(g.degree, n.generators), func(cell []int32) bool {
		return !slices.ContainsFunc(g.generators, func(x Perm) bool { return !slices.Contains(cell, x[cell[0]]) })
	}))
	var s source
	for !group.SameOrder(h.kernel, n) {
		action := CosetAction(g, g.largeOvergroupWithout(n, h.kernel, &s))
		if next := NewHomomorphism(g, action); group.SameOrder(next.kernel, n) {
			return next
		}
		before := h
		h = NewHomomorphism(g, Sum(Action{h.target.degree, func(x group.Element) Perm { return before.image(FromElement(x)) }}, action))
	}
	return h
}

// largeOvergroupWithout returns a subgroup that holds n but not the larger normal subgroup k: the best of a few that
// grow at random from n and a pointwise stabilizer.
func (g *Group) largeOvergroupWithout(n, k *Group, s *source) *Group {
	best := n
	for range 4 {
		priority := Identity(g.degree)
		if best != n {
			priority = (&giant{degree: g.degree, points: priority}).random(s)
		}
		c, h := g.rebased(chainBudget(g.meter), priority), n
		grow := func(elements ...Perm) bool {
			larger := h.closureWithin(g.order, elements...)
			if !larger.hasAll(k.generators) {
				h = larger
			}
			return h == larger
		}
		i := len(c.levels) - 1
		for i >= 0 && grow(c.generators(i)...) {
			i--
		}
		for ; i >= 0; i-- {
			for range 6 {
				x := c.from(i).random(s)
				for _, d := range arith.Divisors(x.Order()) {
					if grow(x.Power(d)) {
						break
					}
				}
			}
		}
		if h.order.Cmp(best.order) > 0 {
			best = h
		}
		if index := group.Index(g, best); index.IsInt64() && index.Int64() <= int64(g.degree) {
			break
		}
	}
	return best
}
