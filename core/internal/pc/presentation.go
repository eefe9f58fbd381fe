// Package pc is the back end for solvable groups given by polycyclic presentations. It never lists elements, and
// its cost grows with the logarithms of the primes. docs/polycyclic.md describes it.
//
// The methods are those of Holt, Eick and O'Brien's Handbook of Computational Group Theory, chapter 8.
package pc

import (
	"iter"
	"slices"

	"groupscope/core/internal/work"
)

// MaxGenerators bounds a presentation, whose size is cubic in it.
const MaxGenerators = 200

// Vector holds the exponents of a normal word g₀^e₀·g₁^e₁···, each below its generator's relative order.
type Vector []int

// Depth returns the place of the first exponent that is not zero, or the length if there is none.
func (v Vector) Depth() int {
	for i, e := range v {
		if e != 0 {
			return i
		}
	}
	return len(v)
}

// IsIdentity reports whether all exponents are zero.
func (v Vector) IsIdentity() bool { return v.Depth() == len(v) }

// Presentation is a power-conjugate presentation. Each relation for gᵢ has on its right a word in the later
// generators. A nil Vector stands for the relation that a direct product of cyclic groups would have.
type Presentation struct {
	// Orders holds the relative orders. They are positive, and need not be prime.
	Orders []int
	// Powers[i] is gᵢ to its relative order.
	Powers []Vector
	// Conjugates[i][j], for j > i, is gᵢ⁻¹gⱼgᵢ.
	Conjugates [][]Vector
}

// NewPresentation returns the presentation of a direct product of cyclic groups, for the caller to add relations to.
func NewPresentation(orders ...int) *Presentation {
	n := len(orders)
	if n > MaxGenerators {
		work.Limit("a polycyclic presentation may have at most %d generators, and this one has %d", MaxGenerators, n)
	}
	p := &Presentation{Orders: orders, Powers: make([]Vector, n), Conjugates: make([][]Vector, n)}
	for i := range p.Conjugates {
		p.Conjugates[i] = make([]Vector, n)
	}
	return p
}

// Len returns the number of generators.
func (p *Presentation) Len() int { return len(p.Orders) }

// Syllable returns gᵢ^e for e below the relative order.
func (p *Presentation) Syllable(i, e int) Vector {
	v := make(Vector, p.Len())
	v[i] = e
	return v
}

// Generator returns gᵢ.
func (p *Presentation) Generator(i int) Vector { return p.Syllable(i, 1%p.Orders[i]) }

// Relations yields the pairs i ≤ j, the last generators' first. A pair names gᵢ's power relation if j = i, and
// otherwise the conjugate of gⱼ by gᵢ.
func (p *Presentation) Relations() iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for i := p.Len() - 1; i >= 0; i-- {
			for j := i; j < p.Len(); j++ {
				if !yield(i, j) {
					return
				}
			}
		}
	}
}

// Right returns a copy of the right side of a relation.
func (p *Presentation) Right(i, j int) Vector {
	switch {
	case i == j && p.Powers[i] != nil:
		return slices.Clone(p.Powers[i])
	case i == j:
		return make(Vector, p.Len())
	case p.Conjugates[i][j] != nil:
		return slices.Clone(p.Conjugates[i][j])
	}
	return p.Generator(j)
}

// Set sets the right side of a relation.
func (p *Presentation) Set(i, j int, right Vector) {
	switch {
	case i == j && right.IsIdentity():
		p.Powers[i] = nil
	case i == j:
		p.Powers[i] = right
	case slices.Equal(right, p.Generator(j)):
		p.Conjugates[i][j] = nil
	default:
		p.Conjugates[i][j] = right
	}
}

// WithTails returns p with a new central generator of the given order at the end of each relation, in the order of
// Relations. Collecting in it counts how often each relation is used. It is rarely consistent: its Overlaps are the
// equations that the tails of a central extension satisfy.
func (p *Presentation) WithTails(order int) *Presentation {
	n := p.Len()
	tails := n * (n + 1) / 2
	q := NewPresentation(slices.Concat(p.Orders, slices.Repeat([]int{order}, tails))...)
	tail := n
	for i, j := range p.Relations() {
		right := q.Generator(tail)
		copy(right, p.Right(i, j))
		q.Set(i, j, right)
		tail++
	}
	return q
}

// Metacyclic returns ⟨b, a | b^k = a^t, a^m = 1, a^b = a^r⟩, for t and r in [0, m). It is consistent if r^k ≡ 1 and
// rt ≡ t modulo m.
func Metacyclic(m, k, t, r int) *Presentation {
	p := NewPresentation(k, m)
	p.Set(0, 0, Vector{0, t})
	p.Set(0, 1, Vector{0, r})
	return p
}

// Heisenberg returns ⟨a, b, c⟩, where all three have order n > 1 and c = [a,b] is central.
func Heisenberg(n int) *Presentation {
	p := NewPresentation(n, n, n)
	p.Set(0, 1, Vector{0, 1, n - 1})
	return p
}
