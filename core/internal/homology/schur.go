// Package homology finds Schur multipliers.
package homology

import (
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/cayley"
	"groupscope/core/internal/group"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// maxEntries bounds the integers held for the edges of the Cayley graph.
const maxEntries = 1 << 24

// SchurMultiplier returns H₂(g, Z).
func SchurMultiplier(g group.Group) abelian.Type {
	if group.IsAbelian(g) {
		return abelian.Abelianization(g).SchurMultiplier()
	}
	if h, isPerm := g.(*perm.Group); isPerm {
		if n, _ := h.Giant(); n >= 8 {
			return abelian.FromCyclic(2, 1) // Schur's theorem on symmetric and alternating groups
		}
	}
	var parts []abelian.Type
	var proof *cayley.Proof
	for _, factor := range arith.FactorSmooth(g.Order()) {
		if factor.Exponent > 1 {
			parts = append(parts, sylowPart(g, factor, &proof))
		}
	}
	return abelian.Product(parts...)
}

// sylowPart returns the p-part of the multiplier, given that of the order. It is a quotient of the multiplier of a
// Sylow p-subgroup, and a normal subgroup of order prime to p does not change it. The primes share g's proof.
func sylowPart(g group.Group, order arith.PrimePower, proof **cayley.Proof) abelian.Type {
	sylow := g.Sylow(order.Prime)
	if structure.IsCyclic(sylow) {
		return nil
	}
	coprime := g.Subgroup()
	for _, q := range group.Primes(g) {
		if q != order.Prime {
			coprime = group.Join(coprime, group.Core(g, g.Sylow(q)))
		}
	}
	switch {
	case group.IsTrivial(coprime):
	case group.Index(g, coprime).Cmp(sylow.Order()) == 0:
		return SchurMultiplier(sylow)
	default:
		return sylowPart(g.Quotient(coprime).Target(), order, new(*cayley.Proof))
	}
	if !group.OrderAtMost(g, cayley.MaxOrder) && !group.SameOrder(g, sylow) && len(SchurMultiplier(sylow)) == 0 {
		return nil
	}
	if *proof == nil {
		cayley.RequireGraph(g)
		*proof = cayley.New(g, invariant.FewGenerators(g)).Prove(nil, nil)
	}
	return primaryPart(*proof, order)
}

// primaryPart returns the p-part of the multiplier, given that of the order. By Hopf's formula, for G = F/R with F
// free of rank d, R/[F,R] is the sum of the multiplier and Z^d. It is spanned by the relators, each of which stands
// for all its loops in the Cayley graph. Give the tree's edges the value 0; each deduction then gives its edge a
// value in terms of the relators, and every other loop gives a relation among them. The multiplier's exponent
// properly divides the order, so it shows beside Z^d even modulo the order's p-part.
func primaryPart(proof *cayley.Proof, order arith.PrimePower) abelian.Type {
	k := len(proof.Relators)
	if k*proof.Edges() > maxEntries {
		work.Limit("the relation module would take more than %d integers", maxEntries)
	}
	relations := newRelations(k, order)
	values, nonzero, sum := make([]int32, k*proof.Edges()), make([]bool, proof.Edges()), make([]int, k)
	// defect sets sum to the relator less the values round its loop, and returns the sign of the loop's own edge.
	defect := func(loop cayley.Loop) (sign int) {
		clear(sum)
		sum[loop.Relator] = 1
		x, relator := loop.Start, proof.Relators[loop.Relator]
		for _, letter := range relator {
			var edge int32
			edge, x = proof.Cross(x, letter)
			direction := 1 - 2*int(letter&1)
			if edge == loop.Edge {
				sign = direction
			} else if nonzero[edge] {
				for i, value := range values[int(edge)*k:][:len(sum)] {
					sum[i] -= direction * int(value)
				}
			}
		}
		proof.Meter().Step(k * len(relator))
		return sign
	}
	for _, at := range proof.Deductions {
		loop := proof.Loops[at]
		sign := defect(loop)
		for i, value := range sum {
			if value != 0 {
				values[int(loop.Edge)*k+i], nonzero[loop.Edge] = int32(sign*value%relations.modulus), true
			}
		}
	}
	for _, loop := range proof.Loops {
		if loop.Edge < 0 {
			defect(loop)
			relations.add(sum)
		}
	}
	return relations.torsion()
}
