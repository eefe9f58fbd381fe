package normal

import (
	"slices"

	"groupscope/core/internal/arith"
)

// echelon holds rows over GF(p) in reduced echelon form: each has a 1 at its pivot, where the others have 0.
type echelon struct {
	p, width int
	rows     [][]int
	pivots   []int
}

// add reduces a row in place and keeps what is left. It returns the new pivot, or -1 if nothing is left.
func (e *echelon) add(row []int) int {
	for i, pivot := range e.pivots {
		addMultiple(row, e.rows[i], arith.Mod(-row[pivot], e.p), e.p)
	}
	pivot := slices.IndexFunc(row, func(entry int) bool { return entry != 0 })
	if pivot < 0 {
		return -1
	}
	addMultiple(row, row, arith.InvMod(row[pivot], e.p)-1, e.p)
	for _, other := range e.rows {
		addMultiple(other, row, arith.Mod(-other[pivot], e.p), e.p)
	}
	e.rows, e.pivots = append(e.rows, row), append(e.pivots, pivot)
	return pivot
}

// solve reads the rows as consistent equations, each with its constant last. It returns one solution, and a basis
// of the differences between solutions.
func (e *echelon) solve() (solution []int, kernel [][]int) {
	unknowns := e.width - 1
	solution = make([]int, unknowns)
	for i, pivot := range e.pivots {
		solution[pivot] = e.rows[i][unknowns]
	}
	for free := range unknowns {
		if slices.Contains(e.pivots, free) {
			continue
		}
		v := make([]int, unknowns)
		v[free] = 1
		for i, pivot := range e.pivots {
			v[pivot] = arith.Mod(-e.rows[i][free], e.p)
		}
		kernel = append(kernel, v)
	}
	return solution, kernel
}

// addMultiple adds k times w to v.
func addMultiple(v, w []int, k, p int) {
	for i := 0; k != 0 && i < len(v); i++ {
		if w[i] != 0 {
			v[i] = (v[i] + k*w[i]) % p
		}
	}
}

// apply returns a matrix times a column.
func apply(matrix [][]int, column []int, p int) []int {
	product := make([]int, len(matrix))
	for i, row := range matrix {
		for j, entry := range row {
			product[i] += entry * column[j]
		}
		product[i] %= p
	}
	return product
}
