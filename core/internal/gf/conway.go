package gf

import (
	"slices"

	"groupscope/core/internal/arith"
)

// conway returns GF(p^e) with its Conway polynomial, whose coefficients ascend and leave out the leading 1.
//
// That polynomial is, by definition, the first x^e - a₁x^(e-1) + a₂x^(e-2) - ... in the dictionary order of
// (a₁, a₂, ...) whose root z is primitive and has as its norm to each subfield a root of that subfield's Conway
// polynomial. The norm to GF(p) fixes the last coefficient, and the rest are found by trying each in turn.
func conway(p, e int) (*Ring, []int) {
	q := arith.Pow(p, e)
	var subfields [][]int
	for d := 2; d < e; d++ {
		if e%d == 0 {
			_, polynomial := conway(p, d)
			subfields = append(subfields, polynomial)
		}
	}
	field := &Ring{Size: q, Characteristic: p, Degree: e, powers: make([]int32, q-1), logs: make([]int32, q)}
	polynomial := make([]int, e)
	for rank := arith.PrimitiveRoot(p); ; rank += p {
		for i, digits := 0, rank; i < e; i, digits = i+1, digits/p {
			polynomial[i] = field.Int(digits % p * (1 - (e-i)%2*2))
		}
		if field.tabulate(polynomial) && !slices.ContainsFunc(subfields, field.missesRoot) {
			return field, polynomial
		}
	}
}

// tabulate lists the powers of a root of the polynomial, and reports whether they are all the units.
func (r *Ring) tabulate(polynomial []int) bool {
	p := r.Characteristic
	// carry[c] is c·z^e.
	carry := make([]int, p)
	for _, coefficient := range slices.Backward(polynomial) {
		for c := range carry {
			carry[c] = carry[c]*p + r.Int(-c*coefficient)
		}
	}
	power := 1
	for k := range r.powers {
		if k > 0 && power == 1 {
			return false
		}
		r.powers[k], r.logs[power] = int32(power), int32(k)
		power = r.Add(power*p%r.Size, carry[power*p/r.Size])
	}
	return power == 1
}

// missesRoot reports whether the norm of z fails to be a root of a subfield's polynomial.
func (r *Ring) missesRoot(polynomial []int) bool {
	norm := r.Pow(r.Primitive(), (r.Size-1)/(arith.Pow(r.Characteristic, len(polynomial))-1))
	value := 1
	for _, coefficient := range slices.Backward(polynomial) {
		value = r.Add(r.Mul(value, norm), coefficient)
	}
	return value != 0
}
