package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/modp"
	"groupscope/core/internal/group"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

var _ interface {
	structure.WithChiefSeries
	structure.WithSimpleFactors
	structure.WithPrimeCores
	structure.WithSocle
	structure.WithFrattini
	structure.WithExponent
} = (*Group)(nil)

// PrimeCore implements structure.WithPrimeCores. It intersects random conjugates of a Sylow subgroup.
func (g *Group) PrimeCore(p int) group.Group {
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

// Socle implements structure.WithSocle.
func (g *Group) Socle() group.Group {
	parts := g.nonAbelianMinimalNormals()
	for _, p := range group.Primes(g) {
		if core := g.PrimeCore(p).(*Group); !group.IsTrivial(core) {
			parts = append(parts, g.moduleSocle(core.centralizer(core.generators...).omega(p)))
		}
	}
	socle := g.trivial()
	for _, part := range parts {
		socle = socle.directProduct(part)
	}
	return socle
}

// directProduct returns the product of groups that commute and meet trivially.
func (g *Group) directProduct(h *Group) *Group {
	if group.IsTrivial(g) {
		return h
	}
	return g.ofOrder(times(g.order, h.order), slices.Concat(g.generators, h.generators))
}

// nonAbelianMinimalNormals returns them all. Each covers one factor of a chief series, and centralizes its bottom.
func (g *Group) nonAbelianMinimalNormals() []*Group {
	var minimal []*Group
	for _, f := range g.chiefFactors() {
		if f.simple == nil {
			continue
		}
		if n := f.top.centralizer(f.bottom.generators...).derivedAbove(g.trivial()); n.order.Cmp(group.Index(f.top, f.bottom)) == 0 {
			minimal = append(minimal, n)
		}
	}
	return minimal
}

// omega returns the elements of order dividing p in an abelian p-group, as the kernel of the map to p-th powers.
func (g *Group) omega(p int) *Group {
	return g.homomorphism(g.degree, func(x Perm) Perm { return x.Power(p) }).kernel
}

// moduleSocle returns the product of g's minimal normal subgroups in an elementary abelian normal subgroup.
func (g *Group) moduleSocle(n *Group) *Group {
	acting, whole := g.thinned().generators, newLayer(n, g.trivial())
	module := whole.module(acting)
	var vectors modp.Matrix
	for _, f := range g.abelianFactors(n, whole.bottom) {
		vectors = module.Spin(append(vectors, module.Copies(newLayer(f.top, f.bottom).module(acting))...)...)
		if len(vectors) == len(whole.basis) {
			return n
		}
	}
	return whole.subgroup(vectors)
}

// Exponent implements structure.WithExponent.
func (g *Group) Exponent() *big.Int {
	exponent := big.NewInt(1)
	for _, p := range group.Primes(g) {
		exponent.Mul(exponent, big.NewInt(int64(g.primeExponent(p))))
	}
	return exponent
}

// primeExponent returns the exponent of a Sylow subgroup, which is the greatest that it has on one of its orbits.
// Where no long cycle shows up, that takes classes.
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
	if work.Attempt(func() {
		for _, orbit := range Orbits(g.degree, sylow.generators) {
			if len(orbit) > exponent {
				includeClasses(sylow.onPoints(orbit).target)
			}
		}
	}) != nil {
		includeClasses(g)
	}
	return exponent
}
