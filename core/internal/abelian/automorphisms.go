package abelian

import (
	"maps"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
)

// AutOrder returns |Aut(G)|. An endomorphism of a p-group is invertible exactly when it is so modulo p on each
// block, so the automorphisms are to the endomorphisms as the product of the GL(m,p) is to that of all m×m
// matrices, for the blocks' numbers of copies m.
func (t Type) AutOrder() *big.Int {
	length := 0
	for _, a := range t {
		length += a.endomorphismLength() * a.bitsPerFactor()
	}
	requireBits(length, "the order of the automorphism group")
	var factors []*big.Int
	for _, a := range t {
		factors = append(factors, a.power(a.autValuation()))
		for _, b := range a.Blocks {
			for i := 1; i <= b.Copies; i++ {
				factors = append(factors, a.powerLessOne(i))
			}
		}
	}
	return product(factors)
}

// AutOrderFactors factors |Aut(G)|, unless that takes factoring an integer beyond 2^63. Each p^i - 1 is the product
// of the values at p of the cyclotomic polynomials whose indices divide i, and those are factored one by one.
func (t Type) AutOrderFactors() (factors arith.Factorization, found bool) {
	exponents := map[int]int{}
	for _, a := range t {
		exponents[a.Prime] += a.autValuation()
		values := []*big.Int{nil}
		for d := 1; ; d++ {
			multiplicity := 0
			for _, b := range a.Blocks {
				multiplicity += b.Copies / d
			}
			if multiplicity == 0 {
				break
			}
			value, divisors := a.powerLessOne(d), arith.Divisors(d)
			for _, e := range divisors[:len(divisors)-1] {
				value.Quo(value, values[e])
			}
			if values = append(values, value); !value.IsInt64() {
				return nil, false
			}
			for _, f := range arith.Factor(int(value.Int64())) {
				exponents[f.Prime] += multiplicity * f.Exponent
			}
		}
	}
	for _, p := range slices.Sorted(maps.Keys(exponents)) {
		if exponents[p] > 0 {
			factors = append(factors, arith.PrimePower{Prime: p, Exponent: exponents[p]})
		}
	}
	return factors, true
}

// endomorphismLength returns the exponent of p in the number of endomorphisms.
func (a Primary) endomorphismLength() int {
	length := 0
	for _, b := range a.Blocks {
		length += b.Copies * a.lengthUpTo(b.Exponent)
	}
	return length
}

// autValuation returns the exponent of p in the number of automorphisms.
func (a Primary) autValuation() int {
	valuation := a.endomorphismLength()
	for _, b := range a.Blocks {
		valuation -= b.Copies * (b.Copies + 1) / 2
	}
	return valuation
}

// lengthUpTo returns the exponent of p in the number of elements whose order divides p^k.
func (a Primary) lengthUpTo(k int) int {
	length := 0
	for _, b := range a.Blocks {
		length += min(k, b.Exponent) * b.Copies
	}
	return length
}

// powerLessOne returns p^k - 1.
func (a Primary) powerLessOne(k int) *big.Int {
	n := a.power(k)
	return n.Sub(n, big.NewInt(1))
}

// product multiplies by halves, so that the long multiplications are few.
func product(factors []*big.Int) *big.Int {
	switch len(factors) {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).Set(factors[0])
	}
	left := product(factors[:len(factors)/2])
	return left.Mul(left, product(factors[len(factors)/2:]))
}
