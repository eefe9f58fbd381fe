// Package modular reads off, from a subgroup H of GL(2,Z/N), the invariants of its modular curve.
//
// The curve's points over j = 1728, 0 and ∞ are the cycles of three matrices on the cosets of ±H ∩ SL(2,Z/N), and
// the Riemann-Hurwitz formula gives its genus. See section 6.3 of Combes and others, "Creating a dynamic database of
// finite groups".
package modular

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/group"
	"groupscope/core/internal/matrix"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Curve is a modular curve. If it has several components, all from Degree on describe one of them.
type Curve struct {
	// Level is the least M such that H holds all that is the identity modulo M.
	Level int
	// Index is that of H in GL(2,Z/N).
	Index       *big.Int
	HasMinusOne bool
	// Components is the index of det H among the units.
	Components int

	// Degree is that of the map to the j-line: the index of ±H ∩ SL(2,Z/N).
	Degree int
	// Widths are the cusps', ascending.
	Widths []int
	// Elliptic2 and Elliptic3 count the elliptic points of orders 2 and 3.
	Elliptic2, Elliptic3 int
	Genus                int
}

// Of returns the curve of the group that invertible matrices generate modulo n.
func Of(meter *work.Meter, n int, generators []matrix.Matrix) Curve {
	curve := Curve{Level: n, Index: index(meter, n, generators)}
	for _, factor := range arith.Factor(n) {
		for curve.Level%factor.Prime == 0 && index(meter, curve.Level/factor.Prime, generators).Cmp(curve.Index) == 0 {
			curve.Level /= factor.Prime
		}
	}
	n = curve.Level
	linear := matrix.Linear(gf.Residues(n), 2, false)
	represented := linear.Represent(meter)
	whole := represented.Group(meter, linear.Order)
	element := func(m matrix.Matrix) group.Element { return represented.Image(reduce(m, n)).Element() }
	var elements []group.Element
	for _, m := range generators {
		elements = append(elements, element(m))
	}
	h, minusOne := whole.Subgroup(elements...), element(matrix.Matrix{{-1, 0}, {0, -1}})
	curve.HasMinusOne, h = h.Contains(minusOne), h.Closure(minusOne)

	// The cosets of ±H in H·SL(2) are those of ±H ∩ SL(2) in SL(2).
	s, t := element(matrix.Matrix{{0, 1}, {-1, 0}}), element(matrix.Matrix{{1, 1}, {0, 1}})
	reached := h.Closure(s, t)
	cosets := perm.CosetAction(reached, h)
	curve.Components, curve.Degree = int(group.Index(whole, reached).Int64()), cosets.Degree
	fixed := func(x perm.Perm) int { return len(x) - len(slices.Concat(x.Cycles()...)) }
	curve.Elliptic2 = fixed(cosets.Image(s))
	curve.Elliptic3 = fixed(cosets.Image(element(matrix.Matrix{{0, 1}, {-1, -1}})))
	translation := cosets.Image(t)
	curve.Widths = slices.Repeat([]int{1}, fixed(translation))
	for _, cycle := range translation.Cycles() {
		curve.Widths = append(curve.Widths, len(cycle))
	}
	slices.Sort(curve.Widths)
	curve.Genus = (12 + curve.Degree - 3*curve.Elliptic2 - 4*curve.Elliptic3 - 6*len(curve.Widths)) / 12
	return curve
}

func reduce(m matrix.Matrix, n int) matrix.Matrix {
	reduced := matrix.Matrix{{0, 0}, {0, 0}}
	for i, row := range m {
		for j, entry := range row {
			reduced[i][j] = int32(arith.Mod(int(entry), n))
		}
	}
	return reduced
}

// index returns that of the generators' group in GL(2,Z/n).
func index(meter *work.Meter, n int, generators []matrix.Matrix) *big.Int {
	h := matrix.Group{Ring: gf.Residues(n), Dimension: 2, Generators: func() (reduced []matrix.Matrix) {
		for _, m := range generators {
			reduced = append(reduced, reduce(m, n))
		}
		return reduced
	}}
	return new(big.Int).Quo(matrix.Linear(h.Ring, 2, false).Order, h.Represent(meter).Group(meter, nil).Order())
}
