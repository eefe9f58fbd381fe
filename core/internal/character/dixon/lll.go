package dixon

import (
	"math"
	"slices"
)

const (
	// lovasz is how much of a vector's length another must save to be put before it.
	lovasz = 0.99
	// sizeReduced bounds the Gram–Schmidt coefficients of a reduced basis.
	sizeReduced = 0.51
)

// lattice is spanned by virtual characters, and keeps an LLL-reduced basis of them.
//
// As in Nguyen and Stehlé's variant of the algorithm, the Gram matrix is exact, and floating point only chooses which
// integer multiples to subtract. Each product is rounded by itself, so that all machines choose alike.
type lattice struct {
	*ring
	basis []virtual
	gram  [][]int
	// For the vectors already reduced: the Gram–Schmidt coefficients, and the norms of the orthogonal parts.
	coefficients [][]float64
	norms        []float64

	steps int // spent so far
	limit int // past which the basis is left unreduced
}

func (l *lattice) spend(steps int) {
	l.steps += steps
	l.tables[0].Group.Meter().Step(steps)
}

// include adds a vector of a given norm, which it may overwrite.
func (l *lattice) include(v virtual, norm int) {
	n := len(l.basis)
	row := l.products(v, l.basis)
	l.spend(2 * n * l.Len())
	for i, product := range row {
		l.gram[i] = append(l.gram[i], product)
	}
	l.basis, l.gram = append(l.basis, v), append(l.gram, append(row, norm))
	l.reduce(n)
}

// project takes from every vector its part along one of norm 1.
func (l *lattice) project(unit virtual) {
	along := l.products(unit, l.basis)
	l.spend(6 * len(along) * l.Len())
	for i, a := range along {
		if a != 0 {
			l.subtract(l.basis[i], a, unit)
			for j, b := range along {
				l.gram[i][j] -= a * b
			}
		}
	}
}

// reduce makes a reduced basis of the vectors, which may be dependent, given that the first k are reduced.
func (l *lattice) reduce(k int) {
	for k < len(l.basis) && l.steps < l.limit {
		coefficients := l.shorten(k)
		if l.gram[k][k] == 0 {
			l.remove(k)
			continue
		}
		// rest[j] is the norm of the part of the vector that is orthogonal to the first j.
		rest := append(make([]float64, 0, k+1), float64(l.gram[k][k]))
		for j, c := range coefficients {
			rest = append(rest, rest[j]-float64(c*c*l.norms[j]))
		}
		to := k
		for to > 0 && rest[to-1] < lovasz*l.norms[to-1] {
			to--
		}
		l.move(k, to)
		l.coefficients, l.norms = append(l.coefficients[:to], coefficients[:to]), append(l.norms[:to], rest[to])
		k = to + 1
	}
}

// shorten subtracts earlier vectors from vector k until its Gram–Schmidt coefficients are small, and returns them.
func (l *lattice) shorten(k int) []float64 {
	coefficients, products := make([]float64, k), make([]float64, k)
	for again := true; again && l.steps < l.limit; {
		again = false
		for j := range k {
			products[j] = float64(l.gram[k][j]) - dot(l.coefficients[j], products)
			coefficients[j] = products[j] / l.norms[j]
		}
		l.spend(k*k + 16)
		for j := k - 1; j >= 0; j-- {
			if math.Abs(coefficients[j]) > sizeReduced {
				times := math.Round(coefficients[j])
				for i, c := range l.coefficients[j] {
					coefficients[i] -= float64(times * c)
				}
				l.shear(k, int(times), j)
				again = true
			}
		}
	}
	return coefficients
}

//go:noinline
func dot(x, y []float64) (sum float64) {
	for i, a := range x {
		sum += float64(a * y[i])
	}
	return sum
}

// shear takes a multiple of vector j from vector k.
func (l *lattice) shear(k, times, j int) {
	l.subtract(l.basis[k], times, l.basis[j])
	row := l.gram[k]
	for i, product := range l.gram[j] {
		row[i] -= times * product
	}
	row[k] -= times * row[j]
	for i, product := range row {
		l.gram[i][k] = product
	}
	l.spend(4*l.Len() + 2*len(row))
}

// move puts a vector in an earlier place.
func (l *lattice) move(from, to int) {
	if from == to {
		return
	}
	rotate(l.basis[to : from+1])
	rotate(l.gram[to : from+1])
	for _, row := range l.gram {
		rotate(row[to : from+1])
	}
	l.spend(8 * len(l.gram))
}

// rotate puts the last item first.
func rotate[T any](items []T) {
	last := items[len(items)-1]
	copy(items[1:], items)
	items[0] = last
}

func (l *lattice) remove(k int) {
	l.basis, l.gram = slices.Delete(l.basis, k, k+1), slices.Delete(l.gram, k, k+1)
	for i, row := range l.gram {
		l.gram[i] = slices.Delete(row, k, k+1)
	}
}

// indexPrimes returns those of some primes that divide the determinant, or all if that is too large to tell.
func (l *lattice) indexPrimes(primes []int) []int {
	determinant := 1.0
	for _, norm := range l.norms[:len(l.basis)] {
		determinant *= norm
	}
	index := math.Round(math.Sqrt(determinant))
	return slices.DeleteFunc(slices.Clone(primes), func(p int) bool { return index > 1 && index < 1<<30 && int(index)%p != 0 })
}
