package modp

import (
	"slices"

	"groupscope/core/internal/work"
)

// Matrix is a list of rows of one length.
type Matrix [][]uint32

// NewMatrix returns a zero matrix.
func NewMatrix(rows, columns int) Matrix {
	cells, m := make([]uint32, rows*columns), make(Matrix, rows)
	for i := range m {
		m[i] = cells[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return m
}

// Kernel returns the vectors v of a given length with m·v = 0, as a basis in reduced echelon form, and the place of
// the leading 1 of each. It destroys m. Clearing the columns from the right leaves each solution zero before its
// free place, so the basis needs no second reduction.
func (f Field) Kernel(meter *work.Meter, m Matrix, length int) (basis Matrix, leading []int) {
	solved := make([]int, 0, length) // by row of m
	leading = make([]int, 0, length)
	for column := length - 1; column >= 0; column-- {
		rank := len(solved)
		found := m[rank:].firstWith(column)
		if found < 0 {
			leading = append(leading, column)
			continue
		}
		m[rank], m[rank+found] = m[rank+found], m[rank]
		pivot := m[rank][:column+1]
		f.Scale(pivot, f.Inv(pivot[column]))
		meter.Step(column * (f.eliminate(m[:rank], pivot) + f.eliminate(m[rank+1:], pivot)))
		solved = append(solved, column)
	}
	slices.Reverse(leading)
	basis = NewMatrix(len(leading), length)
	for j, free := range leading {
		basis[j][free] = 1
		for i, column := range solved {
			basis[j][column] = f.Sub(0, m[i][free])
		}
	}
	return basis, leading
}

// firstWith returns the first row that is not zero in a column, or -1.
//
//go:noinline
func (m Matrix) firstWith(column int) int {
	return slices.IndexFunc(m, func(row []uint32) bool { return row[column] != 0 })
}

// eliminate clears the column of a pivot's last entry, which is 1, and returns how many rows that changes.
//
//go:noinline
func (f Field) eliminate(m Matrix, pivot []uint32) (changed int) {
	for _, row := range m {
		if c := row[len(pivot)-1]; c != 0 {
			f.AddScaled(row, f.Sub(0, c), pivot)
			changed++
		}
	}
	return changed
}

// Times returns the product of two matrices, the second of which has a row.
func (f Field) Times(meter *work.Meter, a, b Matrix) Matrix {
	product := NewMatrix(len(a), len(b[0]))
	for i, row := range a {
		meter.Step(f.addCombination(product[i], row, b) * len(b[0]))
	}
	return product
}

// addCombination adds a linear combination of rows to y, and returns how many of its coefficients are not zero.
//
//go:noinline
func (f Field) addCombination(y, coefficients []uint32, rows Matrix) (used int) {
	for j, c := range coefficients {
		if c != 0 {
			f.AddScaled(y, c, rows[j])
			used++
		}
	}
	return used
}

// MinimalPolynomial returns the least monic polynomial q for which the first row of q(m) is zero, by finding the
// first relation in Krylov's sequence e, e·m, e·m², ...
func (f Field) MinimalPolynomial(meter *work.Meter, m Matrix) Polynomial {
	n := len(m)
	// Each vector is followed by the polynomial that gives it.
	reduced, pivots := make(Matrix, 0, 8), make([]int, 0, 8)
	v := make([]uint32, n+1)
	v[0], v[n] = 1, 1
	for {
		for i, u := range reduced {
			f.AddScaled(v, f.Sub(0, v[pivots[i]]), u)
		}
		pivot := slices.IndexFunc(v[:n], func(a uint32) bool { return a != 0 })
		if pivot < 0 {
			return f.monic(v[n:])
		}
		f.Scale(v, f.Inv(v[pivot]))
		reduced, pivots = append(reduced, v), append(pivots, pivot)
		next := make([]uint32, len(v)+1)
		for i, c := range v[:n] {
			f.AddScaled(next, c, m[i])
		}
		copy(next[n+1:], v[n:])
		v = next
		meter.Step(n * n)
	}
}
