package dixon

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// cyclicChain is an ascending chain of subgroups, each normal in the next with a cyclic factor.
type cyclicChain []link

// link is a step of a chain, from a subgroup to its closure with an element x.
type link struct {
	below   group.Group
	inverse group.Element // of x
	index   int
	power   []int // the exponents of x^index
}

func (c cyclicChain) extended(below group.Group, x group.Element, index int) cyclicChain {
	return append(c, link{below, below.Inv(x), index, c.sift(group.Power(below, x, index))})
}

// sift returns the exponents e for which x is ⋯x₁^e₁·x₀^e₀ times an element of the lowest subgroup.
func (c cyclicChain) sift(x group.Element) []int {
	exponents := make([]int, len(c))
	for i, l := range slices.Backward(c) {
		for ; !l.below.Contains(x); exponents[i]++ {
			x = l.below.Mul(l.inverse, x)
		}
		l.below.Meter().Step(4 * len(x) * exponents[i])
	}
	return exponents
}

// siftDivisions returns the exponents of the representative of each division's first class.
func (t *Table) siftDivisions(chain cyclicChain) [][]int {
	exponents := make([][]int, len(t.Divisions))
	for i, division := range t.Divisions {
		exponents[i] = chain.sift(t.Group.Classes().Representative(division[0].Class))
	}
	return exponents
}

// linearGenerators returns characters that generate the group of linear characters.
//
// Adjoining G's generators x₀, x₁, ... to G′ one by one gives a chain with cyclic factors, through which an element
// sifts to its exponents. Generator number i is trivial below xᵢ and faithful on its factor, and extends upwards by
// taking a root of its value at the power of xⱼ that falls into the group below.
func (t *Table) linearGenerators() [][]uint32 {
	g := t.Group
	var chain cyclicChain
	below := group.Derived(g)
	for _, x := range g.Generators() {
		if !below.Contains(x) {
			above := below.Closure(x)
			index := int(group.Index(above, below).Int64())
			chain = chain.extended(below, x, index)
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
	exponents := t.siftDivisions(chain)
	roots, generators := t.Field.Roots(order), make([][]uint32, len(chain))
	for i := range chain {
		logarithms := make([]int, len(chain))
		logarithms[i] = order / chain[i].index
		for j := i + 1; j < len(chain); j++ {
			logarithms[j] = evaluate(logarithms, chain[j].power) / chain[j].index
		}
		generators[i] = make([]uint32, t.Len())
		for j, division := range t.Divisions {
			logarithm := evaluate(logarithms, exponents[j])
			for _, c := range division {
				generators[i][c.Class] = roots[logarithm*c.Exponent%order]
			}
		}
	}
	return generators
}
