package dixon

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// linearGenerators returns characters that generate the group of linear characters.
//
// Adjoining G's generators x₀, x₁, ... to G′ one by one gives a chain with cyclic factors, through which an element
// sifts to its exponents. Generator number i is trivial below xᵢ and faithful on its factor, and extends upwards by
// taking a root of its value at the power of xⱼ that falls into the group below.
func (t *Table) linearGenerators() [][]uint32 {
	type link struct {
		below   group.Group
		inverse group.Element
		index   int
		power   []int // the exponents of x^index
	}
	g := t.Group
	var chain []link
	sift := func(x group.Element) []int {
		exponents := make([]int, len(chain))
		for i, l := range slices.Backward(chain) {
			for ; !l.below.Contains(x); exponents[i]++ {
				x = g.Mul(l.inverse, x)
			}
		}
		return exponents
	}
	below := group.Derived(g)
	for _, x := range g.Generators() {
		if !below.Contains(x) {
			above := below.Closure(x)
			index := int(group.Index(above, below).Int64())
			chain = append(chain, link{below, g.Inv(x), index, sift(group.Power(g, x, index))})
			below = above
		}
	}
	order := 1 // a multiple of the exponent of G/G′
	for _, l := range chain {
		order *= l.index
	}
	order = arith.GCD(order, t.Exponent)
	evaluate := func(logarithms, exponents []int) int {
		sum := 0
		for i, exponent := range exponents {
			sum += exponent * logarithms[i]
		}
		return sum % order
	}
	exponents := make([][]int, t.Len())
	for class := range exponents {
		exponents[class] = sift(g.Classes().Representative(class))
	}
	roots, generators := t.Field.Roots(order), make([][]uint32, len(chain))
	for i := range chain {
		logarithms := make([]int, len(chain))
		logarithms[i] = order / chain[i].index
		for j := i + 1; j < len(chain); j++ {
			logarithms[j] = evaluate(logarithms, chain[j].power) / chain[j].index
		}
		generators[i] = make([]uint32, t.Len())
		for class := range exponents {
			generators[i][class] = roots[evaluate(logarithms, exponents[class])]
		}
	}
	return generators
}
