package hoelder

import (
	"iter"

	"groupscope/core/internal/arith"
)

// root returns a unit of order n modulo a prime q.
func root(n, q int) int { return arith.PowMod(arith.PrimitiveRoot(q), (q-1)/n, q) }

// leastRoot returns the least unit of prime order p modulo a prime q.
func leastRoot(p, q int) int {
	first := root(p, q)
	least := first
	for x := first; x != 1; x = arith.MulMod(x, first, q) {
		least = min(least, x)
	}
	return least
}

// ratios yields, with its place, each unit modulo p that is no greater than its inverse.
func ratios(p int) iter.Seq2[int, int] {
	return func(yield func(place, x int) bool) {
		for place, x := 0, 1; x < p; x++ {
			if x <= arith.InvMod(x, p) {
				if !yield(place, x) {
					return
				}
				place++
			}
		}
	}
}

func ratio(p, place int) int {
	for i, x := range ratios(p) {
		if i == place {
			return x
		}
	}
	return 0
}

// rotationTrace returns ζ + ζ⁻¹ for a ζ in GF(q²) of odd prime order p dividing q + 1. It takes each trace s in turn
// as that of an element z of norm 1, and tries ζ = z^((q+1)/p).
func rotationTrace(p, q int) int {
	for s := 0; ; s++ {
		if t := powerTrace(s, (q+1)/p, q); t != 2 && powerTrace(t, p, q) == 2 {
			return t
		}
	}
}

// powerTrace returns zⁿ + z⁻ⁿ modulo q, given s = z + z⁻¹, by the doubling formulas of Lucas sequences.
func powerTrace(s, n, q int) int {
	low, high := 2, s // the traces of z^k and z^(k+1), where k is the bits of n so far
	for bit := 62; bit >= 0; bit-- {
		middle := arith.Mod(arith.MulMod(low, high, q)-s, q)
		if n>>bit&1 == 0 {
			low, high = arith.Mod(arith.MulMod(low, low, q)-2, q), middle
		} else {
			low, high = middle, arith.Mod(arith.MulMod(high, high, q)-2, q)
		}
	}
	return low
}
