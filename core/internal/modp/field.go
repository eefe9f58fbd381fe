// Package modp is linear algebra and root finding modulo a prime near 2³¹ that has given roots of unity.
package modp

import (
	"slices"

	"groupscope/core/internal/arith"
)

// Bound is above every prime used.
const Bound = 1 << 31

// Field is GF(P), with a root of unity of order N that stands for exp(2πi/N). Elements are residues in [0, P).
type Field struct {
	P, N int
	root uint32
}

// Below returns the field of the greatest odd prime below a bound that is 1 modulo n, if there is one.
func Below(bound, n int) (Field, bool) {
	step, primes := arith.LCM(n, 2), arith.Factor(n).Primes()
	for p := (bound-2)/step*step + 1; p > 2; p -= step {
		if arith.PowMod(2, p-1, p) != 1 || !arith.IsPrime(p) {
			continue
		}
		for a := 2; ; a++ {
			root := arith.PowMod(a, (p-1)/n, p)
			if !slices.ContainsFunc(primes, func(q int) bool { return arith.PowMod(root, n/q, p) == 1 }) {
				return Field{p, n, uint32(root)}, true
			}
		}
	}
	return Field{}, false
}

// Of returns the residue of an integer.
func (f Field) Of(a int) uint32 { return uint32(arith.Mod(a, f.P)) }

// Signed returns the integer of least size with a residue.
func (f Field) Signed(a uint32) int {
	if int(a) > f.P/2 {
		return int(a) - f.P
	}
	return int(a)
}

// Add returns a + b.
func (f Field) Add(a, b uint32) uint32 { return min(a+b, a+b-uint32(f.P)) }

// Sub returns a − b.
func (f Field) Sub(a, b uint32) uint32 { return min(a-b, a-b+uint32(f.P)) }

// Mul returns ab.
func (f Field) Mul(a, b uint32) uint32 { return uint32(uint64(a) * uint64(b) % uint64(f.P)) }

// Inv returns 1/a.
func (f Field) Inv(a uint32) uint32 { return uint32(arith.InvMod(int(a), f.P)) }

// Pow returns aᵏ for k ≥ 0.
func (f Field) Pow(a uint32, k int) uint32 { return uint32(arith.PowMod(int(a), k, f.P)) }

// Root returns the residue of exp(2πi·k/n), for n dividing N and k ≥ 0.
func (f Field) Root(n, k int) uint32 { return f.Pow(f.root, f.N/n*(k%n)) }

// Roots returns the residues of all n-th roots of unity, by exponent.
func (f Field) Roots(n int) []uint32 {
	roots, root := make([]uint32, n), f.Root(n, 1)
	roots[0] = 1
	for k := 1; k < n; k++ {
		roots[k] = f.Mul(roots[k-1], root)
	}
	return roots
}

// AddScaled adds c·x to the start of y. By Shoup's method, one division serves the whole vector.
//
//go:noinline
func (f Field) AddScaled(y []uint32, c uint32, x []uint32) {
	if c == 0 {
		return
	}
	p, ratio := uint32(f.P), uint64(c)<<32/uint64(f.P)
	y = y[:len(x)]
	for i, a := range x {
		if a != 0 {
			product := a*c - uint32(uint64(a)*ratio>>32)*p
			sum := y[i] + min(product, product-p)
			y[i] = min(sum, sum-p)
		}
	}
}

// Scale multiplies x by c.
//
//go:noinline
func (f Field) Scale(x []uint32, c uint32) {
	if c == 1 {
		return
	}
	for i, a := range x {
		if a != 0 {
			x[i] = f.Mul(a, c)
		}
	}
}

// Product returns the product of two vectors, entry by entry.
func (f Field) Product(x, y []uint32) []uint32 {
	product := make([]uint32, len(x))
	for i, a := range x {
		if b := y[i]; a <= 1 || b <= 1 {
			product[i] = a * b
		} else {
			product[i] = f.Mul(a, b)
		}
	}
	return product
}

// Entry is a place in a vector and what it holds.
type Entry struct {
	At    int32
	Value uint32
}

// Sparse is a vector as its entries that are not zero.
type Sparse []Entry

// Dot returns the sum of the products of the entries of x and y. It adds their halves apart, to divide only once.
//
//go:noinline
func (f Field) Dot(x Sparse, y []uint32) uint32 {
	var high, low uint64
	for _, entry := range x {
		product := uint64(entry.Value) * uint64(y[entry.At])
		high += product >> 32
		low += product & (1<<32 - 1)
	}
	if high >= 1<<31 {
		high %= uint64(f.P)
	}
	if sum := high<<32 + low; sum != 0 {
		return uint32(sum % uint64(f.P))
	}
	return 0
}

// Dots sets each product to the dot product of x and the row in its place.
//
//go:noinline
func (f Field) Dots(products []uint32, x Sparse, rows Matrix) {
	for i, row := range rows {
		products[i] = f.Dot(x, row)
	}
}
