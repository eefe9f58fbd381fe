package presentation

import (
	"slices"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// refineDerivedSeries presents a solvable group of any back end by a basis of each factor of its derived series.
func refineDerivedSeries(g group.Group) *Presentation {
	series, length := group.DerivedSeries(g), 0
	for i, below := range series[1:] {
		length += abelian.OfQuotient(series[i], below).Rank()
	}
	requireLetters(length)
	p := &Presentation{Shortest: len(series) <= 2}
	var below []group.Group // for each generator, the subgroup that the later ones generate
	for i := len(series) - 2; i >= 0; i-- {
		span := series[i+1]
		for _, b := range abelian.Basis(series[i], series[i+1]) {
			if last := len(below) - 1; last < 0 || !p.absorb(below[last], b) {
				p.Generators, p.RelativeOrders = append(p.Generators, b.Element), append(p.RelativeOrders, b.Order)
				below = append(below, span)
			}
			span = span.Closure(b.Element)
		}
	}
	slices.Reverse(p.Generators)
	slices.Reverse(p.RelativeOrders)
	slices.Reverse(below)
	factors := make([]arith.Factorization, len(below))
	for i, order := range p.RelativeOrders {
		factors[i] = arith.Factor(order)
	}
	p.exponents = func(x group.Element) []int {
		exponents := make([]int, len(below))
		for i, generator := range p.Generators {
			exponents[i] = abelian.Logarithm(below[i], generator, factors[i], x)
			x = g.Mul(group.Power(g, generator, -exponents[i]), x)
		}
		return exponents
	}
	p.relatePolycyclic(g)
	return p
}

// absorb tries to make one cyclic factor of the last generator's, which lies on a given subgroup, and the next one.
func (p *Presentation) absorb(below group.Group, next abelian.BasisElement) bool {
	const tries = 6
	last := len(p.Generators) - 1
	if p.RelativeOrders[last] > (1<<62)/next.Order {
		return false
	}
	for x, try := next.Element, 0; try < tries; x, try = below.Mul(x, p.Generators[last]), try+1 {
		if above := below.Closure(x); above.Contains(p.Generators[last]) && group.IsNormal(above, below) {
			p.Generators[last], p.RelativeOrders[last] = x, p.RelativeOrders[last]*next.Order
			return true
		}
	}
	return false
}
