package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

var _ interface {
	structure.WithChiefSeries
	structure.WithSimpleFactors
	structure.WithPrimeCores
	structure.WithSocle
	structure.WithMinimalNormalSubgroups
	structure.WithFrattini
	structure.WithExponent
} = (*Group)(nil)

// PrimeCore implements structure.WithPrimeCores. It intersects random conjugates of a Sylow subgroup.
func (g *Group) PrimeCore(p int) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	if g.giant() != nil || !slices.ContainsFunc(g.chiefFactors(), func(f chiefFactor) bool {
		return f.simple == nil && arith.FactorSmooth(group.Index(f.top, f.bottom))[0].Prime == p
	}) {
		return g.trivial()
	}
	var s source
	core := g.Sylow(p).(*Group)
	for !core.isNormalizedBy(g.generators...) {
		core = core.intersection(core.conjugate(g.chain().random(&s)))
	}
	return core
}

// conjugate returns y⁻¹gy.
func (g *Group) conjugate(y Perm) *Group {
	generators := make([]Perm, len(g.generators))
	for i, x := range g.generators {
		generators[i] = x.Conjugate(y)
	}
	return g.ofOrder(g.order, generators)
}

// join returns the group that g and h generate.
func (g *Group) join(h *Group) *Group { return g.closure(h.generators...) }

// directProduct returns the product of groups that commute and meet trivially.
func (g *Group) directProduct(h *Group) *Group {
	if group.IsTrivial(g) {
		return h
	}
	return g.ofOrder(times(g.order, h.order), slices.Concat(g.generators, h.generators))
}

// Exponent implements structure.WithExponent.
func (g *Group) Exponent() *big.Int {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	exponent := big.NewInt(1)
	for _, p := range group.Primes(g) {
		exponent.Mul(exponent, big.NewInt(int64(g.primeExponent(p))))
	}
	return exponent
}

// primeExponent returns the exponent of a Sylow subgroup, which is the greatest that it has on one of its orbits.
// Where no random element meets an upper bound, that takes classes.
func (g *Group) primeExponent(p int) int {
	exponent := 1
	if natural := g.giant(); natural != nil {
		room := len(natural.points)
		if natural.even && p == 2 {
			room -= 2
		}
		for exponent*p <= room {
			exponent *= p
		}
		return exponent
	}
	sylow := g.Sylow(p).(*Group)
	include := func(order int) { exponent = max(exponent, arith.Pow(p, arith.Valuation(order, p))) }
	includeClasses := func(h *Group) {
		for i := range h.Classes().Len() {
			include(h.Classes().ElementOrder(i))
		}
	}
	for _, x := range sylow.generators {
		include(x.Order())
	}
	if group.IsAbelian(sylow) {
		return exponent
	}
	if group.OrderAtMost(sylow, alwaysRanked) {
		includeClasses(sylow)
		return exponent
	}
	var s source
	for range 100 {
		include(sylow.chain().random(&s).Order())
	}
	long := slices.DeleteFunc(Orbits(g.degree, sylow.generators), func(orbit []int32) bool { return len(orbit) <= exponent })
	if len(long) == 0 || sylow.exponentBound(p) == exponent || work.Attempt(func() { includeClasses(g) }) == nil {
		return exponent
	}
	for _, orbit := range long {
		if part := sylow.onPoints(orbit).target; part.exponentBound(p) > exponent {
			includeClasses(part)
		}
	}
	return exponent
}

// exponentBound returns a multiple of a p-group's exponent: the product of those of its derived series's factors,
// cut short once it passes the degree.
func (g *Group) exponentBound(p int) int {
	bound := 1
	for !group.IsTrivial(g) && bound <= g.degree {
		derived, exponent := g.derivedAbove(g.trivial()), 1
		for _, x := range g.generators {
			for !derived.has(x.Power(exponent)) {
				exponent *= p
			}
		}
		g, bound = derived, bound*exponent
	}
	return bound
}

// OrbitFactors returns g's direct factors that move disjoint sets of points, as far as they show one orbit at a time.
func (g *Group) OrbitFactors() []*Group {
	var factors []*Group
	for _, orbit := range MovedOrbits(g.degree, g.generators) {
		rest := g.Stabilizer(orbit...)
		if group.IsTrivial(rest) || group.SameOrder(g, rest) {
			continue
		}
		if factor := g.Stabilizer(support(g.degree, rest.generators)...); times(factor.order, rest.order).Cmp(g.order) == 0 {
			factors, g = append(factors, factor), rest
		}
	}
	return append(factors, g)
}
