package abelian_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/perm"
)

var smallCyclics = rapid.SliceOfN(rapid.SampledFrom([]int{2, 3, 4, 5, 6, 8, 9, 12, 16, 27}), 1, 4).
	Filter(func(orders []int) bool { return ofCyclics(orders...).Order().Int64() <= 300 })

// onElements returns the permutation that a linear map makes of the vectors, numbered by their digits.
func onElements(c abelian.Cyclics, images []abelian.Vector) perm.Perm {
	return perm.FromImages(int(ofCyclics(c...).Order().Int64()), func(number int) (image int) {
		sum := make([]int, len(c))
		for i, order := range c {
			for j, exponent := range images[i] {
				sum[j] += number % order * exponent
			}
			number /= order
		}
		for j := len(c) - 1; j >= 0; j-- {
			image = image*c[j] + sum[j]%c[j]
		}
		return image
	})
}

func TestAutomorphismsGenerate(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		c := abelian.Cyclics(smallCyclics.Draw(t, "orders"))
		var generators []perm.Perm
		for a := range c.Automorphisms() {
			if generators = append(generators, onElements(c, a.Images)); generators[len(generators)-1].Order() != a.Order {
				t.Errorf("%v has not the order %d", a.Images, a.Order)
			}
		}
		a := ofCyclics(c...)
		factors, _ := a.AutOrderFactors()
		if got := perm.New(nil, int(a.Order().Int64()), generators).Order(); got.Cmp(a.AutOrder()) != 0 || got.Cmp(factors.Big()) != 0 {
			t.Errorf("they generate %v, not %v = %v", got, a.AutOrder(), factors)
		}
	})
}

func TestBasisAndLogarithm(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		a := ofCyclics(smallCyclics.Draw(t, "orders")...)
		g := grouptest.Scrambled(a.Table(nil), rapid.Uint64().Draw(t, "seed"))
		span, orders := g.Subgroup(), []int{}
		for _, b := range abelian.Basis(g, span) {
			k := rapid.IntRange(0, b.Order-1).Draw(t, "exponent")
			if got := abelian.Logarithm(span, b.Element, arith.Factor(b.Order), group.Power(g, b.Element, k)); got != k || g.ElementOrder(b.Element) != b.Order {
				t.Errorf("the logarithm is %d, not %d, or the order is not %d", got, k, b.Order)
			}
			span, orders = span.Closure(b.Element), append(orders, b.Order)
		}
		if !group.SameOrder(g, span) || len(orders) != a.Rank() || !ofCyclics(orders...).Equal(a) {
			t.Errorf("a basis of orders %v for %s", orders, a.Name())
		}
	})
}

func TestEulerianFunction(t *testing.T) {
	grouptest.Check(t, 30, func(t *rapid.T) {
		orders := smallCyclics.Draw(t, "orders")
		action, _ := family.Abelian(orders)
		a := ofCyclics(orders...)
		tuples := invariant.GeneratingTuples(action.Group(nil, a.Order()))(a.Rank())
		if got := new(big.Int).Mul(a.Eulerian(), a.AutOrder()); got.Cmp(tuples) != 0 {
			t.Errorf("got %v tuples, want %v", got, tuples)
		}
	})
}
