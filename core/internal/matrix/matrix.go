// Package matrix holds groups of matrices, over finite rings and in characteristic 0, by their action on vectors.
// Vectors are rows, so matrices multiply from left to right as permutations do.
package matrix

import (
	"slices"
	"strings"

	"groupscope/core/internal/gf"
)

// MaxDimension bounds a matrix's rows.
const MaxDimension = 100

// Vector is a row of a ring's elements.
type Vector []int32

// Matrix is a square matrix, by rows.
type Matrix []Vector

// space is the rows of one length over a ring.
type space struct {
	*gf.Ring
	n int
}

// unit returns c times the i-th basis vector.
func (s space) unit(i, c int) Vector {
	v := make(Vector, s.n)
	v[i] = int32(c % s.Size)
	return v
}

// matrix returns the matrix with the given rows.
func (s space) matrix(row func(i int) Vector) Matrix {
	m := make(Matrix, s.n)
	for i := range m {
		m[i] = row(i)
	}
	return m
}

func (s space) diagonal(entry func(i int) int) Matrix {
	return s.matrix(func(i int) Vector { return s.unit(i, entry(i)) })
}

func (s space) scalar(c int) Matrix { return s.diagonal(func(int) int { return c }) }

// addTo adds cw to v, and returns v.
func (s space) addTo(v Vector, c int, w Vector) Vector {
	for j := 0; j < len(w) && c != 0; j++ {
		v[j] = int32(s.Add(int(v[j]), s.Mul(c, int(w[j]))))
	}
	return v
}

func (s space) scale(c int, v Vector) Vector { return s.addTo(make(Vector, len(v)), c, v) }

// apply returns vm.
func (s space) apply(v Vector, m Matrix) Vector {
	image := make(Vector, s.n)
	for i, c := range v {
		s.addTo(image, int(c), m[i])
	}
	return image
}

func (s space) times(a, b Matrix) Matrix {
	return s.matrix(func(i int) Vector { return s.apply(a[i], b) })
}

func (s space) power(m Matrix, k int) Matrix {
	power := s.scalar(1)
	for ; k > 0; k, m = k/2, s.times(m, m) {
		if k%2 == 1 {
			power = s.times(power, m)
		}
	}
	return power
}

func (s space) isIdentity(m Matrix) bool { return slices.EqualFunc(m, s.scalar(1), slices.Equal) }

// twist applies the k-th power of the Frobenius automorphism to a vector.
func (s space) twist(v Vector, k int) Vector {
	if k == 0 {
		return v
	}
	image := make(Vector, len(v))
	for j, c := range v {
		image[j] = int32(s.Frobenius(int(c), k))
	}
	return image
}

// Invert returns a matrix's inverse and determinant, or nil if it has no inverse.
func Invert(ring *gf.Ring, m Matrix) (inverse Matrix, determinant int) {
	s := space{ring, len(m)}
	rows := s.matrix(func(i int) Vector { return slices.Concat(m[i], s.unit(i, 1)) })
	determinant = s.Int(1)
	for j := range rows {
		// Over Z/N a column may have no unit, so Euclid's algorithm brings its gcd to the top.
		for i := j + 1; i < s.n; i++ {
			for rows[i][j] != 0 && !s.IsUnit(int(rows[j][j])) {
				if s.Degree == 1 {
					s.addTo(rows[j], s.Int(-int(rows[j][j]/rows[i][j])), rows[i])
				}
				rows[i], rows[j], determinant = rows[j], rows[i], s.Neg(determinant)
			}
		}
		pivot := int(rows[j][j])
		if !s.IsUnit(pivot) {
			return nil, 0
		}
		rows[j], determinant = s.scale(s.Inv(pivot), rows[j]), s.Mul(determinant, pivot)
		for i := range rows {
			if i != j {
				s.addTo(rows[i], s.Neg(int(rows[i][j])), rows[j])
			}
		}
	}
	return s.matrix(func(i int) Vector { return rows[i][s.n:] }), determinant
}

func (s space) inverse(m Matrix) Matrix {
	inverse, _ := Invert(s.Ring, m)
	return inverse
}

// write lists a matrix's rows, as in [[1,1],[0,1]].
func write(n int, entry func(i, j int) string) string {
	rows := make([]string, n)
	for i := range rows {
		entries := make([]string, n)
		for j := range entries {
			entries[j] = entry(i, j)
		}
		rows[i] = "[" + strings.Join(entries, ",") + "]"
	}
	return "[" + strings.Join(rows, ",") + "]"
}
