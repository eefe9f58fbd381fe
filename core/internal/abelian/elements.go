package abelian

import (
	"math/big"

	"groupscope/core/internal/sorting"
)

// Census counts some of a group's elements, their divisions and their orbits under Aut(G).
type Census struct {
	Order, Elements, Divisions, Orbits *big.Int
}

// ElementsByOrder returns the census of each of the first few element orders, ascending, and the total over all
// orders, in which Order counts the orders. All four numbers are multiplicative.
func (t Type) ElementsByOrder(limit int) (rows []Census, total Census) {
	one := big.NewInt(1)
	rows, total = []Census{{one, one, one, one}}, Census{one, one, one, one}
	for _, a := range t {
		primary := a.elementsByOrder()
		sum := Census{big.NewInt(int64(len(primary))), new(big.Int), new(big.Int), new(big.Int)}
		type pair struct {
			order *big.Int
			a, b  Census
		}
		var pairs []pair
		for i, row := range primary {
			sum.Elements.Add(sum.Elements, row.Elements)
			sum.Divisions.Add(sum.Divisions, row.Divisions)
			sum.Orbits.Add(sum.Orbits, row.Orbits)
			for _, earlier := range rows[:min(len(rows), limit/(i+1))] {
				pairs = append(pairs, pair{new(big.Int).Mul(earlier.Order, row.Order), earlier, row})
			}
		}
		sorting.Sort(pairs, func(x, y pair) int { return x.order.Cmp(y.order) })
		rows, total = nil, total.times(sum)
		for _, p := range pairs[:min(limit, len(pairs))] {
			rows = append(rows, p.a.times(p.b))
		}
	}
	return rows, total
}

func (c Census) times(d Census) Census {
	mul := func(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
	return Census{mul(c.Order, d.Order), mul(c.Elements, d.Elements), mul(c.Divisions, d.Divisions), mul(c.Orbits, d.Orbits)}
}

// elementsByOrder returns the census for each order 1, p, p², ... An element's orbit is told by the fully invariant
// subgroup that it generates. That has an exponent in each block, which rises from one block to the next by anything
// from 0 to the gap between the blocks' own exponents; the last is the element's.
func (a Primary) elementsByOrder() []Census {
	orbits := []int{1}
	for _, gap := range a.gaps() {
		next := make([]int, len(orbits)+gap)
		for k, count := range orbits {
			for rise := range gap + 1 {
				next[k+rise] += count
			}
		}
		orbits = next
	}
	one := big.NewInt(1)
	rows, below := []Census{{one, one, one, one}}, one
	for k := 1; k <= a.Height(); k++ {
		upTo := a.power(a.lengthUpTo(k))
		elements, totient := new(big.Int).Sub(upTo, below), new(big.Int).Sub(a.power(k), a.power(k-1))
		rows, below = append(rows, Census{a.power(k), elements, totient.Quo(elements, totient), big.NewInt(int64(orbits[k]))}), upTo
	}
	return rows
}

// gaps returns by how much each block's exponent exceeds the one before, or 0.
func (a Primary) gaps() []int {
	gaps, previous := make([]int, len(a.Blocks)), 0
	for i, b := range a.Blocks {
		gaps[i], previous = b.Exponent-previous, b.Exponent
	}
	return gaps
}
