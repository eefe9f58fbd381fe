package dixon

import (
	"slices"

	"groupscope/core/internal/modp"
)

const (
	// leastPrime lets three primes determine any norm that the sieve meets. An induced character or a product of two
	// irreducibles has norm at most |G|, which is below 2⁶⁰.
	leastPrime = 1 << 30
	// maxNorm keeps inner products within reach of two of the primes, and of the mantissa of a float64.
	maxNorm = 1 << 50
)

// virtual is an integer combination of irreducible characters, as its values modulo three primes. The first is the
// table's.
type virtual [3][]uint32

// ring is the arithmetic of virtual characters.
type ring struct {
	*Classes
	tables [3]*Table // the others have no rows
	share  uint32    // the inverse of the first prime modulo the second
}

// newRing returns nil if the exponent leaves too few large primes.
func newRing(t *Table) *ring {
	r := &ring{Classes: t.Classes, tables: [3]*Table{t}}
	for i := 1; i < len(r.tables); i++ {
		f, ok := modp.Below(r.tables[i-1].Field.P, t.Exponent)
		if !ok || f.P < leastPrime {
			return nil
		}
		r.tables[i] = newTable(t.Group, t.Classes, f)
	}
	second := r.tables[1].Field
	r.share = second.Inv(second.Of(t.Field.P))
	return r
}

// build returns the class function whose residues a function writes over zeros.
func (r *ring) build(fill func(i int, f modp.Field, values []uint32)) (v virtual) {
	for i, t := range r.tables {
		v[i] = make([]uint32, r.Len())
		fill(i, t.Field, v[i])
	}
	return v
}

// lift returns an irreducible character, given its row in the table.
func (r *ring) lift(row []uint32) virtual {
	t, v := r.tables[0], r.build(func(int, modp.Field, []uint32) {})
	for _, division := range r.Divisions {
		first := division[0].Class
		if !slices.ContainsFunc(division, func(c Conjugate) bool { return row[c.Class] != row[first] }) {
			for i, other := range r.tables {
				for _, c := range division {
					v[i][c.Class] = other.Field.Of(t.Field.Signed(row[first]))
				}
			}
			continue
		}
		eigenvalues := t.Eigenvalues(row, first)
		for i, other := range r.tables {
			f, roots := other.Field, other.Field.Roots(r.Orders[first])
			for _, c := range division {
				for _, term := range eigenvalues {
					v[i][c.Class] = f.Add(v[i][c.Class], f.Mul(f.Of(term.Coefficient), roots[term.Exponent*c.Exponent%len(roots)]))
				}
			}
		}
	}
	return v
}

// products returns the inner products of v with others. They must be below 2⁵⁹ in size.
func (r *ring) products(v virtual, others []virtual) []int {
	f, g := r.tables[0].Field, r.tables[1].Field
	first, second, products := r.tables[0].Dual(v[0]), r.tables[1].Dual(v[1]), make([]int, len(others))
	for i, w := range others {
		low := f.Signed(f.Dot(first, w[0]))
		products[i] = low + f.P*g.Signed(g.Mul(g.Sub(g.Dot(second, w[1]), g.Of(low)), r.share))
	}
	return products
}

// norm returns v's inner product with itself, and false if that is above maxNorm.
func (r *ring) norm(v virtual) (int, bool) {
	norm, third := r.products(v, []virtual{v})[0], r.tables[2]
	return norm, norm >= 0 && norm <= maxNorm && third.Field.Dot(third.Dual(v[2]), v[2]) == third.Field.Of(norm)
}

// subtract takes a multiple of w from v, in place.
func (r *ring) subtract(v virtual, times int, w virtual) {
	for i, t := range r.tables {
		t.Field.AddScaled(v[i], t.Field.Of(-times), w[i])
	}
}

func (r *ring) product(v, w virtual) (product virtual) {
	for i, t := range r.tables {
		product[i] = t.Field.Product(v[i], w[i])
	}
	return product
}

// exteriorSquare returns g ↦ (v(g)² − v(g²))/2.
func (r *ring) exteriorSquare(v virtual) virtual {
	return r.build(func(i int, f modp.Field, values []uint32) {
		for class, square := range r.PowerMap(2) {
			values[class] = f.Sub(f.Mul(v[i][class], v[i][class]), v[i][square])
		}
		f.Scale(values, f.Inv(2))
	})
}

// induceCyclic returns the character induced from the one that takes an element of a class to ζᵏ.
func (r *ring) induceCyclic(class, k int) virtual {
	n := r.Orders[class]
	return r.build(func(_ int, f modp.Field, values []uint32) {
		roots := f.Roots(n)
		for j := range n {
			power := r.Power(class, j)
			values[power] = f.Add(values[power], f.Mul(roots[j*k%n], f.Of(r.Order/r.Sizes[power]/n)))
		}
	})
}

// over returns the ring of a subgroup, modulo the same primes.
func (r *ring) over(h *Table) *ring {
	sub := &ring{Classes: h.Classes, tables: [3]*Table{h}, share: r.share}
	for i := 1; i < len(r.tables); i++ {
		sub.tables[i] = newTable(h.Group, h.Classes, r.tables[i].Field)
	}
	return sub
}

// induce returns what a virtual character of a subgroup induces.
func (r *ring) induce(h *Restriction, v virtual) virtual {
	return r.build(func(i int, f modp.Field, values []uint32) {
		for class, fused := range h.Fusion {
			values[fused] = f.Add(values[fused], f.Mul(v[i][class], f.Of(r.Order/r.Sizes[fused]/(h.Order/h.Sizes[class]))))
		}
	})
}
