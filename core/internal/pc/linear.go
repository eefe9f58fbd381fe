package pc

import (
	"slices"

	"groupscope/core/internal/arith"
)

// space is a subspace over GF(p) in echelon form: each row has a 1 at its pivot, where the later rows have 0.
// The prime may fill a machine word.
type space struct {
	p      int
	rows   []Vector
	pivots []int
}

// reduce clears v at the pivots, in place, and returns the multiple of each row that it added.
func (s *space) reduce(v Vector) []int {
	multiples := make([]int, len(s.rows))
	for i, row := range s.rows {
		if e := v[s.pivots[i]]; e != 0 {
			multiples[i] = s.p - e
			addMultiple(v, row, multiples[i], s.p)
		}
	}
	return multiples
}

// keep adds a reduced vector that is not zero, and returns the multiple of it that is the new row.
func (s *space) keep(v Vector) int {
	pivot := v.Depth()
	scale, row := arith.InvMod(v[pivot], s.p), make(Vector, len(v))
	addMultiple(row, v, scale, s.p)
	s.rows, s.pivots = append(s.rows, row), append(s.pivots, pivot)
	return scale
}

// add enlarges the space by v, which it reduces, and reports whether v was new.
func (s *space) add(v Vector) bool {
	if s.reduce(v); v.IsIdentity() {
		return false
	}
	s.keep(v)
	return true
}

// solve reads the rows as equations row·x = 0, and sets x's entries at the pivots to satisfy them.
func (s *space) solve(x Vector) Vector {
	for i, row := range slices.Backward(s.rows) {
		sum := 0
		x[s.pivots[i]] = 0
		for j, e := range row {
			sum = subtract(sum, arith.MulMod(e, x[j], s.p), s.p)
		}
		x[s.pivots[i]] = sum
	}
	return x
}

// free returns the places below n that are not pivots.
func (s *space) free(n int) (places []int) {
	for i := range n {
		if !slices.Contains(s.pivots, i) {
			places = append(places, i)
		}
	}
	return places
}

// addMultiple adds kw to v.
func addMultiple(v, w Vector, k, p int) {
	for i, e := range w {
		if e != 0 {
			v[i] = subtract(v[i], arith.MulMod(p-e, k, p), p)
		}
	}
}

func subtract(a, b, p int) int {
	if a < b {
		return a - b + p
	}
	return a - b
}

// difference returns v − w.
func difference(v, w Vector, p int) Vector {
	d := make(Vector, len(v))
	for i := range d {
		d[i] = subtract(v[i], w[i], p)
	}
	return d
}

// spaceSize returns p^dimension, or bound+1 if that is less.
func spaceSize(p, dimension, bound int) int {
	size := 1
	for range dimension {
		if size > bound/p {
			return bound + 1
		}
		size *= p
	}
	return size
}

// digits returns the vector of a given length whose entries at some places are the digits of n in base p.
func digits(n, p, length int, places []int) Vector {
	v := make(Vector, length)
	for _, place := range places {
		v[place], n = n%p, n/p
	}
	return v
}
