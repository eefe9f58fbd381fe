// Package homology finds Schur multipliers.
package homology

import (
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/cayley"
	"groupscope/core/internal/group"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// maxEntries bounds the integers held for the edges of the Cayley graph.
const maxEntries = 1 << 24

// SchurMultiplier returns H₂(g, Z). Its p-part is a quotient of the multiplier of a Sylow p-subgroup, so a prime with
// a cyclic Sylow subgroup is passed over, and a nilpotent group is taken one Sylow subgroup at a time.
func SchurMultiplier(g group.Group) abelian.Type {
	if group.IsAbelian(g) {
		return abelian.Abelianization(g).SchurMultiplier()
	}
	_, nilpotent := structure.NilpotencyClass(g)
	var parts []abelian.Type
	var proof *cayley.Proof
	for _, factor := range arith.FactorSmooth(g.Order()) {
		if factor.Exponent == 1 {
			continue
		}
		switch sylow := g.Sylow(factor.Prime); {
		case structure.IsCyclic(sylow):
		case nilpotent && !group.SameOrder(g, sylow):
			parts = append(parts, SchurMultiplier(sylow))
		case !nilpotent && !group.OrderAtMost(g, cayley.MaxOrder):
			parts = append(parts, stablePart(g, sylow))
		default:
			if proof == nil {
				proof = cayley.New(g, invariant.FewGenerators(g)).Prove(nil, nil)
			}
			parts = append(parts, primaryPart(proof, factor))
		}
	}
	return abelian.Product(parts...)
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
