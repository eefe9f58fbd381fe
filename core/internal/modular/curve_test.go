package modular

import (
	"testing"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/matrix"
)

// diagonals returns the matrices diag(1,u), and diag(u,1) too if both is set.
func diagonals(n int, both bool) (generators []matrix.Matrix) {
	for _, unit := range gf.Units(n) {
		if generators = append(generators, matrix.Matrix{{1, 0}, {0, int32(unit.Value)}}); both {
			generators = append(generators, matrix.Matrix{{int32(unit.Value), 0}, {0, 1}})
		}
	}
	return generators
}

var translation = matrix.Matrix{{1, 1}, {0, 1}}

// The classical formulas for X0(N) count solutions of congruences, and use no group.
func TestX0(t *testing.T) {
	genus := []int{11: 1, 14: 1, 15: 1, 17: 1, 19: 1, 20: 1, 21: 1, 22: 2, 23: 2, 24: 1, 26: 2, 27: 1, 28: 2, 29: 2, 30: 3}
	for n := 1; n < len(genus); n++ {
		index, cusps, elliptic2, elliptic3 := n, 0, 0, 0
		for _, p := range arith.Factor(n).Primes() {
			index = index / p * (p + 1)
		}
		for _, d := range arith.Divisors(n) {
			cusps += arith.Totient(arith.GCD(d, n/d))
		}
		for x := range n {
			if (x*x+1)%n == 0 {
				elliptic2++
			}
			if (x*x+x+1)%n == 0 {
				elliptic3++
			}
		}
		c := Of(nil, n, append(diagonals(n, true), translation))
		got := [...]int{c.Level, int(c.Index.Int64()), len(c.Widths), c.Elliptic2, c.Elliptic3, c.Genus, c.Components}
		if want := [...]int{n, index, cusps, elliptic2, elliptic3, genus[n], 1}; got != want {
			t.Errorf("X0(%d): got %v, want %v", n, got, want)
		}
	}
}

func TestOtherCurves(t *testing.T) {
	for _, c := range []struct {
		name       string
		n          int
		generators []matrix.Matrix
		want       [6]int // level, index, components, degree, cusps, genus
	}{
		{"X1(13)", 13, append(diagonals(13, false), translation), [6]int{13, 168, 1, 84, 12, 2}},
		{"Klein's quartic", 7, diagonals(7, false), [6]int{7, 336, 1, 168, 24, 3}},
		{"the trivial subgroup", 7, nil, [6]int{7, 2016, 6, 168, 24, 3}},
		{"X0(2), given modulo 12", 12, append(diagonals(12, true), translation, matrix.Matrix{{1, 0}, {2, 1}}), [6]int{2, 3, 1, 3, 2, 0}},
	} {
		curve := Of(nil, c.n, c.generators)
		if got := [6]int{curve.Level, int(curve.Index.Int64()), curve.Components, curve.Degree, len(curve.Widths), curve.Genus}; got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
