package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// chiefFactor is a minimal normal subgroup top/bottom of a quotient.
type chiefFactor struct {
	top, bottom *Group
	simple      *Group // a copy of its simple factors, or nil if they are abelian
}

// ChiefSeries implements structure.WithChiefSeries.
func (g *Group) ChiefSeries() []group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	series := []group.Group{g}
	for _, factor := range g.chiefFactors() {
		series = append(series, factor.bottom)
	}
	return series
}

// SimpleFactor implements structure.WithSimpleFactors.
func (g *Group) SimpleFactor(i int) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return g.chiefFactors()[i].simple
}

func (g *Group) chiefFactors() []chiefFactor {
	if g.chief == nil {
		g.chief = g.chiefFactorsBetween(g, g.trivial())
	}
	return g.chief
}

// derivedAbove returns g′n, for a normal subgroup n.
func (g *Group) derivedAbove(n *Group) *Group {
	var commutators []Perm
	generators := g.thinned().generators
	for i, x := range generators {
		for _, y := range generators[:i] {
			commutators = append(commutators, x.Inv().Mul(x.Conjugate(y)))
		}
	}
	return g.normalClosure(n, commutators...)
}

// chiefFactorsBetween returns the factors of a chief series of g that descends from one normal subgroup to another,
// which is trivial unless the section is solvable.
func (g *Group) chiefFactorsBetween(top, bottom *Group) []chiefFactor {
	var factors []chiefFactor
	for !group.SameOrder(top, bottom) {
		if derived := top.derivedAbove(bottom); !group.SameOrder(top, derived) {
			factors = append(factors, g.abelianFactors(top, derived)...)
		} else {
			kernel, simple := top.simpleQuotient()
			factors = append(factors, chiefFactor{top, group.Core(g, kernel).(*Group), simple})
		}
		top = factors[len(factors)-1].bottom
	}
	return factors
}

// abelianFactors is chiefFactorsBetween for an abelian section other than 1.
func (g *Group) abelianFactors(top, bottom *Group) []chiefFactor {
	size := arith.FactorSmooth(group.Index(top, bottom))
	if size.Omega() == 1 {
		return []chiefFactor{{top: top, bottom: bottom}}
	}
	powers := make([]Perm, len(top.generators))
	for i, x := range top.generators {
		powers[i] = x.Power(size[0].Prime)
	}
	middle := bottom.closureWithin(new(big.Int).Quo(top.order, big.NewInt(int64(size[0].Prime))), powers...)
	if group.SameOrder(middle, bottom) {
		l := newLayer(top, bottom)
		sub := l.module(g.thinned().generators).Submodule()
		if sub == nil {
			return []chiefFactor{{top: top, bottom: bottom}}
		}
		middle = l.subgroup(sub)
	}
	return append(g.abelianFactors(top, middle), g.abelianFactors(middle, bottom)...)
}

// simpleQuotient returns a maximal normal subgroup of a perfect group other than 1, and the quotient by it.
func (g *Group) simpleQuotient() (kernel, simple *Group) {
	var h *Homomorphism
	orbits := MovedOrbits(g.degree, g.generators)
	if orbit := slices.MinFunc(orbits, func(a, b []int32) int { return len(a) - len(b) }); len(orbit) < g.degree {
		h = g.onPoints(orbit)
	} else if blocks := g.Blocks(orbit); blocks != nil {
		h = g.onCells(blocks)
	} else if n := g.properNormalSubgroup(); n != nil {
		h = g.quotient(n)
	} else {
		return g.trivial(), g
	}
	kernel, simple = h.target.simpleQuotient()
	return h.preimage(kernel), simple
}

// properNormalSubgroup returns one, other than 1, of a perfect primitive group, or nil if that is simple.
//
// By the O'Nan-Scott theorem and Schreier's conjecture, a group that is not simple has a degree mᵏ with k > 1, or is
// T×T on the elements of T. In the first case, for a prime of the degree, the centre of a Sylow subgroup lies in an
// abelian socle or else normalizes each of the socle's simple factors, which the whole group does not.
func (g *Group) properNormalSubgroup() *Group {
	const tries = 200
	if g.giant() != nil {
		return nil
	}
	var s source
	factors, exponent := arith.Factor(g.degree), 0
	if degree := big.NewInt(int64(g.degree)); g.order.Cmp(times(degree, degree)) == 0 {
		for range tries {
			if n := g.normalClosure(g.trivial(), g.randomOfOrder(2, &s)); !group.SameOrder(g, n) {
				return n
			}
		}
		work.Limit("a group of order %v is not split within the limit of %d tries", g.order, tries)
	}
	for _, factor := range factors {
		exponent = arith.GCD(exponent, factor.Exponent)
	}
	if exponent > 1 {
		z, _ := g.sylowCentral(factors[0].Prime, &s)
		if n := g.normalClosure(g.trivial(), z); !group.SameOrder(g, n) {
			return n
		}
	}
	return nil
}

// isSimple reports whether g is simple and not abelian.
func (g *Group) isSimple() bool {
	if group.IsTrivial(g) || !group.SameOrder(g, g.derivedAbove(g.trivial())) {
		return false
	}
	kernel, _ := g.simpleQuotient()
	return group.IsTrivial(kernel)
}
