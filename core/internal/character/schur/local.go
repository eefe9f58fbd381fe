package schur

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/group"
)

// character is a row of a table.
type character struct {
	table *dixon.Table
	row   int
}

// decompositionGroup returns generators of the Galois group over Qₚ of the roots of unity of the group's exponent.
func decompositionGroup(t *dixon.Table, p int) []int { return append(t.Inertia(p), t.Unit(p, 1, p)) }

// fieldDegree returns the degree of the field of the values of one or two characters over the field that some units
// fix, which is the length of their orbit.
func fieldDegree(units []int, characters ...character) int {
	var start [2]int
	for i, c := range characters {
		start[i] = c.row
	}
	orbit, seen := [][2]int{start}, map[[2]int]bool{start: true}
	for i := 0; i < len(orbit); i++ {
		for _, u := range units {
			var image [2]int
			for j, c := range characters {
				image[j] = c.table.Galois(u)[orbit[i][j]]
			}
			if !seen[image] {
				orbit, seen[image] = append(orbit, image), true
			}
		}
	}
	return len(orbit)
}

// mayBeDyadic reports whether a character can have index 2 over Q₂. By Witt and Yamada, the automorphism that inverts
// the roots of unity of 2-power order and fixes the others must then fix the character, and be no identity.
func mayBeDyadic(t *dixon.Table, row int) bool {
	return t.Exponent%4 == 0 && t.Galois(t.Unit(2, -1, 1))[row] == row
}

// localIndex returns the index over Qₚ of a character of ⟨x⟩⋊Q, where p is odd and prime to |Q|, or both are even.
func (theta character) localIndex(p int) (int, bool) {
	t := theta.table
	switch {
	case t.Order/t.Degree(theta.row)%p != 0:
		return 1, true
	case p > 2:
		return theta.benard(p), true
	case !mayBeDyadic(t, theta.row):
		return 1, true
	}
	// The field K of θ lacks i, so the 2-part of each local invariant is 0 or 1/2, the same at all places over one
	// prime. They add up to an integer, which decides the one at 2 if K has an odd number of places there.
	degree := fieldDegree(t.Units(), theta)
	places := func(p int) int { return degree / fieldDegree(decompositionGroup(t, p), theta) }
	if places(2)%2 == 0 {
		// Yamada: the index over Q₂ is 1 in a group with abelian Sylow 2-subgroups.
		return 1, group.IsAbelian(t.Group.Sylow(2))
	}
	halves := 0
	if t.Indicator(theta.row) == -1 {
		halves = degree
	}
	for _, odd := range arith.Factor(t.Order).Primes()[1:] {
		if theta.benard(odd)%2 == 0 {
			halves += places(odd)
		}
	}
	return 1 + halves%2, true
}

// benard returns the index over Qₚ of a character of a group whose Sylow p-subgroup P is cyclic and normal. By Benard's
// theorem it is the degree of Qₚ(θ,φ) over Qₚ(θ), for any irreducible constituent φ of θ modulo p. Those are the
// characters of G/P that occur in θ on a complement to P, so in the function that takes g to θ(the p′-part of g).
func (theta character) benard(p int) int {
	t := theta.table
	inflated := dixon.Compose(t.Rows[theta.row], t.PowerMap(t.Unit(p, 0, 1)))
	dual := t.Dual(inflated)
	phi := slices.IndexFunc(t.Rows, func(row []uint32) bool { return t.Field.Dot(dual, row) != 0 })
	t.Group.Meter().Step(phi * len(dual))
	galois := decompositionGroup(t, p)
	return fieldDegree(galois, theta, character{t, phi}) / fieldDegree(galois, theta)
}
