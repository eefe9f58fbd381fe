package dense

import (
	"math/bits"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
)

// words multiplies without a table, from about log₂ n of its columns. Each element is the product, in order, of some
// of the factors r₀, r₁, ...: a cube in the sense of Babai and Szemerédi.
type words struct {
	factors []uint64   // of each element, as a set
	columns [][]uint16 // x·rᵢ is columns[i][x]
}

//go:noinline
func (w *words) mul(x, y int) int {
	for rest := w.factors[y]; rest != 0; rest &= rest - 1 {
		x = int(w.columns[bits.TrailingZeros64(rest)][x])
	}
	return x
}

// translate fills a coset with the products of y and the first of some elements, and adds those to a set.
//
//go:noinline
func (w *words) translate(coset []uint16, y int, elements []uint16, set bitset.Set) {
	for i, h := range elements[:len(coset)] {
		product := w.mul(y, int(h))
		coset[i] = uint16(product)
		set.Add(product)
	}
}

// wordsOfActions takes scattered elements as factors, so that each nearly doubles the elements that have a word.
// It returns nil if 64 are not enough.
func wordsOfActions(n int, left [][]uint16) *words {
	w, tree := &words{factors: make([]uint64, n)}, spanningTree(n, left)
	for spelt := make([]uint16, 1, n); len(spelt) < n; {
		if len(w.columns) == 64 {
			return nil
		}
		r := int(arith.Mix(uint64(len(spelt))) % uint64(n))
		for r == 0 || w.factors[r] != 0 {
			r = (r + 1) % n
		}
		column := carry(tree, left, r)
		spelt = spelt[:spell(w.factors, 1<<len(w.columns), column, spelt[:n], len(spelt))]
		w.columns = append(w.columns, column)
	}
	return w
}

// spell extends the first count words in spelt by a factor, lists the elements that this reaches first, and returns
// the new count.
//
//go:noinline
func spell(factors []uint64, factor uint64, column, spelt []uint16, count int) int {
	for _, x := range spelt[:count] {
		if y := column[x]; y != 0 && factors[y] == 0 {
			factors[y], spelt[count] = factors[x]|factor, y
			count++
		}
	}
	return count
}

// wordsOfPolycyclic takes g, g², g⁴, ... below gᵖ as factors, for each generator g.
func wordsOfPolycyclic(generators, relativeOrders []int, relations [][]int) *words {
	n := generators[0] * relativeOrders[0]
	w, first := &words{factors: make([]uint64, n)}, make([]int, len(generators)+1)
	for i, p := range relativeOrders {
		first[i+1] = first[i] + bits.Len(uint(p-1))
	}
	for range first[len(generators)] {
		w.columns = append(w.columns, make([]uint16, n))
	}
	alpha := make([]int, n)
	for i := len(generators) - 1; i >= 0; i-- {
		m, p, own := generators[i], relativeOrders[i], w.columns[first[i]]
		conjugation(alpha, generators[i:], relations[i], w.mul)
		for x := range m {
			for a := range p - 1 {
				own[a*m+x], w.factors[(a+1)*m+x] = uint16((a+1)*m+alpha[x]), uint64(a+1)<<first[i]|w.factors[x]
			}
			own[(p-1)*m+x] = uint16(w.mul(relations[i][0], alpha[x]))
		}
		for k := first[i] + 1; k < first[i+1]; k++ {
			for x, y := range w.columns[k-1][:p*m] {
				w.columns[k][x] = w.columns[k-1][y]
			}
		}
		for _, column := range w.columns[first[i+1]:] {
			for a := 1; a < p; a++ {
				shift(column[a*m:][:m], column, uint16(a*m))
			}
		}
	}
	return w
}
