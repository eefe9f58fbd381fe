package cyclo

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/grouptest"
)

// fieldOf finds by brute force the field that some numbers generate.
func fieldOf(numbers ...Number) Field {
	k, seen := Field{Conductor: 1}, map[string]bool{}
	for _, x := range numbers {
		k.Conductor = arith.LCM(k.Conductor, x.n)
	}
	images := func(u int) (key string) {
		for _, x := range numbers {
			key += x.Galois(u).Key() + "/"
		}
		return key
	}
	for u := 1; u <= k.Conductor; u++ {
		if arith.GCD(u, k.Conductor) != 1 {
			continue
		}
		key := images(u)
		if key == images(1) {
			k.Fixing = append(k.Fixing, u)
		}
		if !seen[key] {
			seen[key], k.Galois = true, append(k.Galois, u)
		}
	}
	return k
}

func TestNamesOfFields(t *testing.T) {
	i, golden := roots(4, 1), roots(5, 1, 4)
	for want, numbers := range map[string][]Number{
		"Q":                 {Int(3)},
		"Q(ζ₁₂)":            {i, roots(3, 1)},
		"Q(√−2)":            {roots(8, 5, 7)},
		"Q(i, √5)":          {golden, i},
		"Q(i, √6)":          {roots(24, 1, 5, 19, 23), i},
		"Q(√−3, ζ₇+ζ₇⁻¹)":   {roots(21, 1, 13)},
		"Q(ζ₅, √2)":         {roots(8, 1, 7), roots(5, 2)},
		"Q(ζ₂₀+ζ₂₀⁻¹)":      {roots(20, 3, 17)},
		"Q(ζ₁₃+ζ₁₃³+ζ₁₃⁻⁴)": {roots(13, 2, 5, 6, 2, 5, 6)},
		"Q(ζ₁₆−ζ₁₆⁻¹)":      {roots(16, 3, 5)},
	} {
		if got := fieldOf(numbers...).String(); got != want {
			t.Errorf("%v generate %s, want %s", numbers, got, want)
		}
	}
}

func TestGeneratorsGiveTheirField(t *testing.T) {
	grouptest.Check(t, 400, func(r *rapid.T) {
		n := rapid.SampledFrom([]int{16, 24, 27, 35, 40, 48, 60, 63, 72, 80, 91, 105, 120, 144, 168, 180}).Draw(r, "n")
		// Sums over the orbits of a cyclic group of units, and of the squares too, lie in small fields.
		unit := rapid.IntRange(1, n).Filter(func(u int) bool { return arith.GCD(u, n) == 1 }).Draw(r, "unit")
		squares := rapid.Bool().Draw(r, "squares")
		var numbers []Number
		for _, start := range rapid.SliceOfN(rapid.IntRange(1, n-1), 1, 3).Draw(r, "starts") {
			var exponents []int
			for u := 1; u == 1 || squares && u < n; u++ {
				for e := start * u * u % n; arith.GCD(u, n) == 1 && !slices.Contains(exponents, e); e = e * unit % n {
					exponents = append(exponents, e)
				}
			}
			numbers = append(numbers, roots(n, exponents...))
		}
		k := fieldOf(numbers...)
		if k.Conductor == 1 {
			return
		}
		var values []Number
		for _, g := range k.generators() {
			values = append(values, g.value)
		}
		if got := fieldOf(values...); got.Conductor != k.Conductor || !slices.Equal(got.Fixing, k.Fixing) {
			r.Fatalf("%v is named %s", numbers, k)
		}
	})
}
