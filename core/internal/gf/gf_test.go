package gf

import (
	"slices"
	"testing"

	"groupscope/core/internal/arith"
)

// The coefficients are those of GAP's ConwayPolynomial.
func TestConwayPolynomials(t *testing.T) {
	for q, want := range map[int][]int{
		4:    {1, 1},
		8:    {1, 1, 0},
		9:    {2, 2},
		16:   {1, 1, 0, 0},
		25:   {2, 4},
		27:   {1, 2, 0},
		49:   {3, 6},
		64:   {1, 1, 0, 1, 1, 0},
		81:   {2, 0, 0, 2},
		256:  {1, 0, 1, 1, 1, 0, 0, 0},
		729:  {2, 2, 1, 0, 2, 0},
		1024: {1, 1, 1, 1, 0, 1, 1, 0, 0, 0},
		2401: {3, 4, 5, 0},
	} {
		factor := arith.Factor(q)[0]
		if _, got := conway(factor.Prime, factor.Exponent); !slices.Equal(got, want) {
			t.Errorf("GF(%d): got %v, want %v", q, got, want)
		}
	}
}

func TestFieldLaws(t *testing.T) {
	for _, q := range []int{2, 7, 8, 9, 25, 27} {
		f := Field(q)
		for i := range q * q * q {
			a, b, c := i%q, i/q%q, i/q/q
			if f.Mul(a, f.Add(b, c)) != f.Add(f.Mul(a, b), f.Mul(a, c)) || f.Add(f.Sub(a, b), b) != a || a > 0 && f.Mul(a, f.Inv(a)) != 1 {
				t.Fatalf("GF(%d) breaks a law at %d, %d, %d", q, a, b, c)
			}
		}
	}
}

func TestUnitsGiveEachUnitOnce(t *testing.T) {
	for n := 1; n <= 300; n++ {
		products := []int{1 % n}
		for _, unit := range Units(n) {
			for i := range len(products) * (unit.Order - 1) {
				products = append(products, products[i]*unit.Value%n)
			}
		}
		var want []int
		for x := range n {
			if arith.GCD(x, n) == 1 {
				want = append(want, x)
			}
		}
		if slices.Sort(products); !slices.Equal(products, want) {
			t.Errorf("modulo %d: got %v", n, products)
		}
	}
}
