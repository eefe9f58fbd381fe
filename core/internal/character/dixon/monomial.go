package dixon

import "slices"

// ray is a basis vector times a root of unity, which is given by its logarithm modulo the group's exponent.
type ray struct{ point, turn uint32 }

// monomial is a monomial matrix, as the image of each basis vector.
type monomial []ray

// model is the sum of all the irreducible representations of a term N of a chief series with cyclic factors. Baum and
// Clausen (Computing irreducible representations of supersolvable groups, 1994) climb the series with it.
//
// There is a matrix for each generator of the series, the lowest first. Those of N's generators keep each block, and
// represent N there. That of a higher generator g permutes the blocks, and conjugates the matrix of each n in N to that
// of g⁻¹ng. By Schur's lemma this fixes it up to a scalar on each block, so one ray tells all that a step must know.
type model struct {
	exponent uint32
	matrices []monomial
	blocks   []block
	blockOf  []int32 // by point
}

// block is an irreducible representation on consecutive points.
type block struct {
	start, degree uint32
	// Blocks of one kind differ by a linear character of the whole group.
	kind int
}

func trivialModel(generators, exponent int) *model {
	return &model{uint32(exponent), slices.Repeat([]monomial{{{}}}, generators), []block{{degree: 1}}, []int32{0}}
}

func (m *model) add(a, b uint32) uint32 { return min(a+b, a+b-m.exponent) }

func (m *model) sub(a, b uint32) uint32 { return min(a-b, a-b+m.exponent) }

// power returns a ray's image under a power of a matrix. It goes round a cycle at most twice.
func (m *model) power(r ray, matrix monomial, k int) ray {
	for from, steps := r, 1; steps <= k; steps++ {
		image := matrix[r.point]
		if r = (ray{image.point, m.add(r.turn, image.turn)}); r.point == from.point && 2*steps <= k {
			r.turn = m.add(from.turn, uint32(uint64(m.sub(r.turn, from.turn))*uint64(k/steps)%uint64(m.exponent)))
			steps = k - k%steps
		}
	}
	return r
}

// image returns a ray's image under the element with the given exponents.
func (m *model) image(r ray, exponents []int) ray {
	for i, k := range slices.Backward(exponents) {
		if k > 0 {
			r = m.power(r, m.matrices[i], k)
		}
	}
	return r
}

// appendDiagonal appends the nonzero entries on the diagonal of an element's matrix in a block.
//
//go:noinline
func (m *model) appendDiagonal(turns []uint32, b block, exponents []int) []uint32 {
	for point := b.start; point < b.start+b.degree; point++ {
		if r := m.image(ray{point: point}, exponents); r.point == point {
			turns = append(turns, r.turn)
		}
	}
	return turns
}
