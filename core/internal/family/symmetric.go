package family

import (
	"fmt"
	"math/big"

	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// MaxSymmetricDegree bounds n in Sn and An.
const MaxSymmetricDegree = 10_000

// PermutationsOf is the sentence for elements written as cycles.
func PermutationsOf(degree int) string {
	if degree < 2 {
		return "The only element is the identity permutation, ()."
	}
	return fmt.Sprintf("Elements are permutations of the points 1 to %d, multiplied from left to right.", degree)
}

func factorial(n int) *big.Int {
	if n > MaxSymmetricDegree {
		work.Limit("a symmetric or alternating group may have a degree of at most %d", MaxSymmetricDegree)
	}
	return new(big.Int).MulRange(1, int64(n))
}

// Symmetric returns Sn, for n ≥ 1.
func Symmetric(n int) Member {
	return Member{Order: factorial(n), Elements: PermutationsOf(n), Build: func(*work.Meter) *Action {
		if n < 3 {
			return Rotations(n)
		}
		return OnPoints(n, rotation(n), perm.FromCycles(n, []int{0, 1}))
	}}
}

// Alternating returns An, for n ≥ 1.
func Alternating(n int) Member {
	order := factorial(n)
	return Member{Order: order.Rsh(order, uint(min(n-1, 1))), Elements: PermutationsOf(n), Build: func(*work.Meter) *Action {
		if n < 3 {
			return OnPoints(n)
		}
		if n == 3 {
			return Rotations(n)
		}
		return OnPoints(n, perm.Concat(perm.Identity(1-n%2), rotation(n-1+n%2)), perm.FromCycles(n, []int{0, 1, 2}))
	}}
}

// Rotations returns Cn on the n corners of a polygon.
func Rotations(n int) *Action {
	if Reserve(n, 1); n == 1 {
		return OnPoints(1)
	}
	return OnPoints(n, rotation(n))
}

// Polygon returns Dn on the n corners of a polygon, for n ≥ 3.
func Polygon(n int) *Action {
	Reserve(n, 2)
	return OnPoints(n, rotation(n), perm.FromImages(n, func(i int) int { return (n - i) % n }))
}
