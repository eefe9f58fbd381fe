package meataxe

import (
	"slices"

	"groupscope/core/internal/modp"
)

// Space is a subspace with a basis in which each vector is 1 at its pivot, and 0 at the pivots before it.
type Space struct {
	Field  modp.Field
	Basis  modp.Matrix
	pivots []int
}

// reduce returns what is left of v after the basis is taken from it.
func (s *Space) reduce(v []uint32) []uint32 {
	rest := slices.Clone(v)
	for i, pivot := range s.pivots {
		s.Field.AddScaled(rest, s.Field.Sub(0, rest[pivot]), s.Basis[i])
	}
	return rest
}

// Add extends the space by v, and reports whether that enlarges it.
func (s *Space) Add(v []uint32) bool {
	rest := s.reduce(v)
	pivot := slices.IndexFunc(rest, func(entry uint32) bool { return entry != 0 })
	if pivot < 0 {
		return false
	}
	s.Field.Scale(rest, s.Field.Inv(rest[pivot]))
	s.Basis, s.pivots = append(s.Basis, rest), append(s.pivots, pivot)
	return true
}

// Identity returns the identity matrix.
func Identity(n int) modp.Matrix {
	m := modp.NewMatrix(n, n)
	for i := range m {
		m[i][i] = 1
	}
	return m
}

// Transpose returns the transpose of a matrix that has a row.
func Transpose(m modp.Matrix) modp.Matrix {
	t := modp.NewMatrix(len(m[0]), len(m))
	for i, row := range m {
		for j, entry := range row {
			t[j][i] = entry
		}
	}
	return t
}

// Clone returns a copy of a matrix.
func Clone(m modp.Matrix) modp.Matrix {
	c := make(modp.Matrix, len(m))
	for i, row := range m {
		c[i] = slices.Clone(row)
	}
	return c
}
