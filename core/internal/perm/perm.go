// Package perm holds groups of permutations by stabilizer chains, and never lists their elements.
package perm

import (
	"math"
	"slices"
	"sync"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// Perm is a permutation of the points 0 to len-1: it takes i to p[i]. Permutations that meet have one degree, and
// none changes once it is shared.
type Perm []int32

// Identity returns the identity of a degree.
func Identity(degree int) Perm {
	p := make(Perm, degree)
	for i := range p {
		p[i] = int32(i)
	}
	return p
}

// FromImages returns the permutation that takes each point i to image(i).
func FromImages(degree int, image func(i int) int) Perm {
	p := make(Perm, degree)
	for i := range p {
		p[i] = int32(image(i))
	}
	return p
}

// FromCycles returns the product of disjoint cycles.
func FromCycles(degree int, cycles ...[]int) Perm {
	p := Identity(degree)
	for _, cycle := range cycles {
		for i, point := range cycle {
			p[point] = int32(cycle[(i+1)%len(cycle)])
		}
	}
	return p
}

// Mul returns pq: first p, then q.
func (p Perm) Mul(q Perm) Perm {
	product := make(Perm, len(p))
	for i, image := range p {
		product[i] = q[image]
	}
	return product
}

// move replaces each of the points by its image.
func (p Perm) move(points []int32) {
	for i, point := range points {
		points[i] = p[point]
	}
}

// Inv returns the inverse.
func (p Perm) Inv() Perm {
	inverse := make(Perm, len(p))
	for i, image := range p {
		inverse[image] = int32(i)
	}
	return inverse
}

// Conjugate returns q⁻¹pq.
func (p Perm) Conjugate(q Perm) Perm {
	conjugate := make(Perm, len(p))
	for i, image := range p {
		conjugate[q[i]] = q[image]
	}
	return conjugate
}

// Power returns p^k, for any integer k.
func (p Perm) Power(k int) Perm {
	power := make(Perm, len(p))
	p.eachCycle(func(cycle []int32) {
		j := arith.Mod(k, len(cycle))
		for _, point := range cycle {
			power[point] = cycle[j]
			if j++; j == len(cycle) {
				j = 0
			}
		}
	})
	return power
}

// IsIdentity reports whether p moves no point.
func (p Perm) IsIdentity() bool { return p.firstMoved() < 0 }

// firstMoved returns the least point that p moves, or -1.
func (p Perm) firstMoved() int32 {
	for i, image := range p {
		if image != int32(i) {
			return int32(i)
		}
	}
	return -1
}

// Commutes reports whether pq = qp.
func (p Perm) Commutes(q Perm) bool {
	for i, image := range p {
		if q[image] != p[q[i]] {
			return false
		}
	}
	return true
}

var cycleScratch = sync.Pool{New: func() any { return new([]int32) }}

// eachCycle visits the cycles, fixed points too, each from its least point. The slice is reused.
func (p Perm) eachCycle(visit func(cycle []int32)) {
	scratch := cycleScratch.Get().(*[]int32)
	defer cycleScratch.Put(scratch)
	*scratch = append((*scratch)[:0], make([]int32, 2*len(p))...)
	seen, cycle := (*scratch)[:len(p)], (*scratch)[len(p):]
	for start := range p {
		length := 0
		for point := int32(start); seen[point] == 0; point = p[point] {
			seen[point], cycle[length] = 1, point
			length++
		}
		if length > 0 {
			visit(cycle[:length])
		}
	}
}

// Cycles returns the cycles of length above one, each from its least point, in the order of those.
func (p Perm) Cycles() [][]int32 {
	var cycles [][]int32
	p.eachCycle(func(cycle []int32) {
		if len(cycle) > 1 {
			cycles = append(cycles, slices.Clone(cycle))
		}
	})
	return cycles
}

// IsEven reports whether p is a product of an even number of transpositions.
func (p Perm) IsEven() bool {
	transpositions := 0
	p.eachCycle(func(cycle []int32) { transpositions += len(cycle) - 1 })
	return transpositions%2 == 0
}

// Order returns the least k > 0 with p^k = 1.
func (p Perm) Order() int {
	order := 1
	p.eachCycle(func(cycle []int32) {
		if order%len(cycle) == 0 {
			return
		}
		factor := len(cycle) / arith.GCD(order, len(cycle))
		if order > math.MaxInt/factor {
			work.Limit("an element's order is above the limit of 2^63")
		}
		order *= factor
	})
	return order
}

// Concat returns the permutation that acts as each part does, on consecutive ranges of points.
func Concat(parts ...Perm) Perm {
	var p Perm
	for _, part := range parts {
		offset := int32(len(p))
		for _, image := range part {
			p = append(p, offset+image)
		}
	}
	return p
}
