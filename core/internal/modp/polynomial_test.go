package modp

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestZerosAreFoundAmongSmallMultiplesAndAnywhere(t *testing.T) {
	f, _ := Below(Bound, 3)
	units := f.Roots(3)
	rapid.Check(t, func(t *rapid.T) {
		const bound = 20
		multiples := rapid.SliceOfNDistinct(rapid.IntRange(-3*bound, 3*bound), 1, 4, rapid.ID).Draw(t, "multiples")
		a, roots := Polynomial{1}, []uint32{}
		for _, m := range multiples {
			root := f.Mul(f.Of(m), rapid.SampledFrom(units).Draw(t, "unit"))
			product := append(Polynomial{0}, a...)
			f.AddScaled(product, f.Sub(0, root), a)
			a, roots = product, append(roots, root)
		}
		hasSmall := slices.ContainsFunc(multiples, func(m int) bool { return -bound <= m && m <= bound })
		if root, ok := f.ZeroAmong(a, bound, units); ok != hasSmall || ok && !slices.Contains(roots, root) {
			t.Errorf("ZeroAmong gives %d, %v for the roots %v", root, ok, roots)
		}
		if root, ok := f.Zero(nil, a); !ok || !slices.Contains(roots, root) {
			t.Errorf("Zero gives %d, %v for the roots %v", root, ok, roots)
		}
	})
}
