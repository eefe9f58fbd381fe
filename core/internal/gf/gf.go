// Package gf is arithmetic in the finite fields GF(q) and the rings Z/N.
package gf

import (
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// Limits on a ring's size.
const (
	MaxModulus   = 1<<31 - 1
	MaxExtension = 1 << 16
)

// Ring is Z/N or GF(p^e). Its elements are the integers below Size. In GF(p^e) their digits in base p are the
// coefficients of a polynomial in z, a root of the Conway polynomial, so that z is the Z(q) of GAP and Magma's
// primitive element.
type Ring struct {
	Size           int
	Characteristic int
	// Degree is e, and 1 for Z/N.
	Degree int

	// powers[k] is z^k, and logs is its inverse. They are nil when Degree is 1.
	powers, logs []int32
}

// Residues returns Z/n.
func Residues(n int) *Ring {
	if n < 1 {
		work.Fail(api.Invalid, "a modulus must be at least 1")
	}
	if n > MaxModulus {
		work.Limit("a modulus may be at most %d", MaxModulus)
	}
	return &Ring{Size: n, Characteristic: n, Degree: 1}
}

// IsOrder reports whether some field has q elements.
func IsOrder(q int) bool { return q > 1 && len(arith.Factor(q)) == 1 }

// Field returns GF(q).
func Field(q int) *Ring {
	if !IsOrder(q) {
		work.Fail(api.Invalid, "no field has %d elements, as %d is not a prime power", q, q)
	}
	factor := arith.Factor(q)[0]
	if factor.Exponent == 1 {
		return Residues(q)
	}
	if q > MaxExtension {
		work.Limit("a field whose order is not prime may have at most %d elements", MaxExtension)
	}
	field, _ := conway(factor.Prime, factor.Exponent)
	return field
}

// IsField reports whether every element but 0 is a unit.
func (r *Ring) IsField() bool { return arith.IsPrime(r.Characteristic) }

// Int returns the image of an integer.
func (r *Ring) Int(n int) int { return arith.Mod(n, r.Characteristic) }

// Primitive returns the field's generator z. In GF(p) it is the least primitive root.
func (r *Ring) Primitive() int {
	if r.Degree == 1 {
		return arith.PrimitiveRoot(r.Size)
	}
	return r.Characteristic
}

// Add returns a + b.
func (r *Ring) Add(a, b int) int {
	p := r.Characteristic
	if r.Degree == 1 {
		return (a + b) % p
	}
	if p == 2 {
		return a ^ b
	}
	sum := 0
	for place := 1; a+b > 0; a, b, place = a/p, b/p, place*p {
		sum += (a + b) % p * place
	}
	return sum
}

// Neg returns -a.
func (r *Ring) Neg(a int) int { return r.Mul(a, r.Characteristic-1) }

// Sub returns a - b.
func (r *Ring) Sub(a, b int) int { return r.Add(a, r.Neg(b)) }

// Mul returns ab.
func (r *Ring) Mul(a, b int) int {
	if r.Degree == 1 || a == 0 || b == 0 {
		return a * b % r.Size
	}
	return int(r.powers[int(r.logs[a]+r.logs[b])%(r.Size-1)])
}

// IsUnit reports whether a has an inverse.
func (r *Ring) IsUnit(a int) bool {
	return r.Degree > 1 && a != 0 || r.Degree == 1 && arith.GCD(a, r.Size) == 1
}

// Inv returns the inverse of a unit.
func (r *Ring) Inv(a int) int { return r.Pow(a, -1) }

// Pow returns a^k. If k is negative, a is a unit.
func (r *Ring) Pow(a, k int) int {
	switch {
	case r.Degree == 1 && k < 0:
		return arith.PowMod(arith.InvMod(a, r.Size), -k, r.Size)
	case r.Degree == 1 || a == 0:
		return arith.PowMod(a, k, r.Size)
	}
	return int(r.powers[int(r.logs[a])*arith.Mod(k, r.Size-1)%(r.Size-1)])
}

// Frobenius returns a^(p^k), for k ≥ 0.
func (r *Ring) Frobenius(a, k int) int { return r.Pow(a, arith.Pow(r.Characteristic, k%r.Degree)) }

// Format writes an element as an integer if it is one, and otherwise as a power of z.
func (r *Ring) Format(a int) string {
	if a < r.Characteristic {
		return strconv.Itoa(a)
	}
	return strings.TrimSuffix("z^"+strconv.Itoa(int(r.logs[a])), "^1")
}

func (r *Ring) String() string {
	if r.IsField() {
		return "GF(" + strconv.Itoa(r.Size) + ")"
	}
	return "Z/" + strconv.Itoa(r.Size)
}

// Describe names the ring, and says what z is if it has one.
func (r *Ring) Describe() string {
	if r.Degree == 1 {
		return r.String()
	}
	var terms []string
	for k, top := r.Degree-1, int(r.powers[r.Degree]); k >= 0; k-- {
		digit := top / arith.Pow(r.Characteristic, k) % r.Characteristic
		term := strconv.Itoa(digit)
		if k > 0 {
			term = strings.TrimPrefix(strings.TrimSuffix(term+"*z^"+strconv.Itoa(k), "^1"), "1*")
		}
		if digit != 0 {
			terms = append(terms, term)
		}
	}
	return r.String() + ", where z^" + strconv.Itoa(r.Degree) + " = " + strings.Join(terms, " + ")
}
