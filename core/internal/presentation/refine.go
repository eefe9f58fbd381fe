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
			p.Generators, p.RelativeOrders = append(p.Generators, b.Element), append(p.RelativeOrders, b.Order)
			below, span = append(below, span), span.Closure(b.Element)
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
