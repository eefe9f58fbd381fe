// Package cyclo holds cyclotomic integers exactly, and writes them for people and for GAP.
package cyclo

import (
	"cmp"
	"encoding/binary"
	"slices"

	"groupscope/core/internal/arith"
)

// Term is Coefficient·ζ^Exponent, where ζ = exp(2πi/n) for an n given beside it.
type Term struct {
	Exponent, Coefficient int
}

// Number is a cyclotomic integer in its one normal form: n is its conductor, and the terms, which ascend by exponent
// and are not zero, lie in the basis of Z[ζₙ] that is the product of the power bases 1, ζ, ..., ζ^(φ(q)-1) for the
// prime powers q of n. The basis of a cyclotomic subfield is part of that basis, so the conductor can be read off.
type Number struct {
	n     int
	terms []Term
}

// Int returns an integer.
func Int(a int) Number {
	if a == 0 {
		return Number{n: 1}
	}
	return Number{1, []Term{{0, a}}}
}

// Sum returns the sum of terms in n-th roots of unity. It takes time and room in proportion to n.
func Sum(n int, terms ...Term) Number {
	coefficients := make([]int, n)
	for _, term := range terms {
		coefficients[arith.Mod(term.Exponent, n)] += term.Coefficient
	}
	return normalize(coefficients)
}

// normalize rewrites each root outside the basis by the relation that p evenly spaced roots add up to zero.
func normalize(coefficients []int) Number {
	n := len(coefficients)
	for _, factor := range arith.Factor(n) {
		p, q := factor.Prime, arith.Pow(factor.Prime, factor.Exponent)
		component := arith.InvMod(n/q, q)
		for j, c := range coefficients {
			if c != 0 && j*component%q >= q-q/p {
				for t := range p {
					coefficients[(j+t*(n/p))%n] -= c
				}
			}
		}
	}
	common, terms := n, make([]Term, 0, 4)
	for j, c := range coefficients {
		if c != 0 {
			common, terms = arith.GCD(common, j), append(terms, Term{j, c})
		}
	}
	for i := range terms {
		terms[i].Exponent /= common
	}
	return Number{n / common, terms}
}

// Conductor returns the least n for which x lies in Q(ζₙ).
func (x Number) Conductor() int { return x.n }

// Terms returns the normal form, in roots of unity whose order is the conductor.
func (x Number) Terms() []Term { return x.terms }

// Galois returns the image of x under ζ ↦ ζᵘ, for u prime to the conductor.
func (x Number) Galois(u int) Number {
	if u = arith.Mod(u, x.n); x.n == 1 || u == 1 {
		return x
	}
	coefficients := make([]int, x.n)
	for _, term := range x.terms {
		coefficients[term.Exponent*u%x.n] = term.Coefficient
	}
	return normalize(coefficients)
}

// Height returns the sum of the sizes of the coefficients, which bounds every conjugate of x in absolute value.
func (x Number) Height() int {
	height := 0
	for _, term := range x.terms {
		height += max(term.Coefficient, -term.Coefficient)
	}
	return height
}

// Compare orders numbers by conductor, then by their number of terms, then term by term: the lesser exponent first,
// and at one exponent the greater coefficient. Character labels rest on this order, so it must never change.
func Compare(x, y Number) int {
	return cmp.Or(cmp.Compare(x.n, y.n), cmp.Compare(len(x.terms), len(y.terms)),
		slices.CompareFunc(x.terms, y.terms, func(s, t Term) int {
			return cmp.Or(cmp.Compare(s.Exponent, t.Exponent), cmp.Compare(t.Coefficient, s.Coefficient))
		}))
}

// Key returns bytes that are equal exactly for equal numbers.
func (x Number) Key() string {
	key := binary.AppendUvarint(make([]byte, 0, 32), uint64(x.n))
	for _, term := range x.terms {
		key = binary.AppendVarint(binary.AppendUvarint(key, uint64(term.Exponent)), int64(term.Coefficient))
	}
	return string(key)
}
