package perm

import (
	"math/big"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

func times(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

// primePart returns the largest power of p that divides g's order.
func (g *Group) primePart(p int) *big.Int {
	return arith.PrimePower{Prime: p, Exponent: arith.FactorSmooth(g.order).Exponent(p)}.Big()
}

// primeComponent returns the power of x that generates the Sylow p-subgroup of ⟨x⟩, and its order.
func primeComponent(x Perm, p int) (Perm, int) {
	order := x.Order()
	part := arith.Pow(p, arith.Valuation(order, p))
	return x.Power(order / part), part
}

// randomOfOrder returns a random element of prime order p, which divides g's order.
func (g *Group) randomOfOrder(p int, s *source) Perm {
	for {
		g.meter.Step(g.degree * g.chain().cost(0))
		if x, order := primeComponent(g.chain().random(s), p); order > 1 {
			return x.Power(order / p)
		}
	}
}

// Sylow implements group.Group.
func (g *Group) Sylow(p int) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	if g.sylows[p] == nil {
		found := g.sylow(p)
		if g.sylows == nil {
			g.sylows = map[int]*Group{}
		}
		g.sylows[p] = found
	}
	return g.sylows[p]
}

// sylow reduces to stabilizers, orbits, blocks and centralizers, after Cannon, Cox and Holt.
func (g *Group) sylow(p int) *Group {
	part := g.primePart(p)
	switch {
	case part.BitLen() == 1:
		return g.trivial()
	case part.Cmp(g.order) == 0:
		return g
	case g.giant() != nil:
		return g.natural.sylow(g.family, p)
	}
	var s source
	for try := 0; part.IsInt64() && part.Int64() <= int64(g.degree) && (try < 4 || part.Int64() == int64(p)); try++ {
		if x, order := primeComponent(g.chain().random(&s), p); int64(order) == part.Int64() {
			return g.ofOrder(part, []Perm{x})
		}
	}
	orbits := MovedOrbits(g.degree, g.generators)
	for _, orbit := range orbits {
		if len(orbit)%p != 0 {
			return g.Stabilizer(orbit[0]).sylow(p)
		}
	}
	above := func(h *Homomorphism) *Group { return h.preimage(h.target.sylow(p)) }
	if len(orbits) > 1 {
		for i := 0; g.order.Cmp(part) != 0; i++ {
			g = above(g.onPoints(orbits[i]))
		}
		return g
	}
	if blocks := g.Blocks(orbits[0]); blocks != nil {
		if smaller := above(g.onCells(blocks)); smaller != g {
			return smaller.sylow(p)
		}
	}
	// Only a p-group fixes all the cycles of an element of order p that it centralizes.
	z, centralizer := g.sylowCentral(p, &s)
	return above(centralizer.onCells(Orbits(g.degree, []Perm{z})))
}

// sylowCentral returns an element of order p that a Sylow p-subgroup centralizes, with its centralizer. If one that
// was drawn will not do, a better one lies in the centre of a Sylow subgroup of its centralizer.
func (g *Group) sylowCentral(p int, s *source) (Perm, *Group) {
	from, best := g, g.trivial()
	for try := 1; ; try++ {
		z := from.randomOfOrder(p, s)
		centralizer := g.centralizer(z)
		if centralizer.primePart(p).Cmp(g.primePart(p)) == 0 {
			return z, centralizer
		}
		better := centralizer.primePart(p).Cmp(best.primePart(p)) > 0
		if better {
			best = centralizer
		}
		if try == 4 || try > 4 && better {
			q := best.sylow(p)
			from = q.centralizer(q.generators...)
		}
	}
}
