package normal

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// Splits reports whether a normal subgroup of g has a complement.
func Splits(g, n group.Group) bool {
	if held, isDense := g.(*dense.Group); isDense {
		return NewLifter(held).Splits(n.(*dense.Group))
	}
	return splitsInSections(g, n)
}

// Splits reports whether a normal subgroup has a complement.
func (l *Lifter) Splits(n *dense.Group) (splits bool) {
	if arith.GCD(n.Len(), l.g.Len()/n.Len()) == 1 {
		return true
	}
	if work.Attempt(func() { splits = l.Complement(n) != nil }) != nil {
		return splitsInSections(l.g, n)
	}
	return splits
}

// splitsInSections brings the question down to solvable groups, where cohomology decides it.
//
// If n splits in g then n ∩ P splits in each Sylow subgroup P. The converse holds when g/n is a p-group, and by
// Gaschütz's theorem when n is abelian; with no prime in common it is the Schur-Zassenhaus theorem.
func splitsInSections(g, n group.Group) bool {
	index := group.Index(g, n)
	shared := arith.FactorSmooth(new(big.Int).GCD(nil, nil, index, n.Order())).Primes()
	for _, p := range shared {
		sylow := g.Sylow(p)
		if !splitsByCohomology(sylow, sylow.Intersection(n)) {
			return false
		}
	}
	if len(shared) == 0 || len(arith.FactorSmooth(index)) == 1 || group.IsAbelian(n) {
		return true
	}
	if group.IsSolvable(g) {
		return splitsByCohomology(g, n)
	}
	// By the Frattini argument the normalizer of a Sylow subgroup of n covers g/n, so its complements serve for g.
	if slices.ContainsFunc(group.Primes(n), func(p int) bool {
		h := g.Normalizer(n.Sylow(p))
		return group.IsSolvable(h) && splitsByCohomology(h, h.Intersection(n))
	}) {
		return true
	}
	work.Limit("complements of a non-abelian subgroup of a non-solvable group are searched for only up to order %d", dense.MaxOrder)
	return false
}
