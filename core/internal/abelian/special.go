package abelian

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/work"
)

// Reshape returns the type in which each cyclic factor of order p^e has the order p^exponent(p, e) instead.
func (t Type) Reshape(exponent func(p, e int) int) Type {
	var u Type
	for _, a := range t {
		blocks := make([]Block, len(a.Blocks))
		for i, b := range a.Blocks {
			blocks[i] = Block{exponent(a.Prime, b.Exponent), b.Copies}
		}
		u = u.with(newPrimary(a.Prime, blocks))
	}
	return u
}

// with appends a Sylow subgroup for a larger prime, unless it is trivial.
func (t Type) with(a Primary) Type {
	if len(a.Blocks) == 0 {
		return t
	}
	return append(t, a)
}

// ChiefTerm returns the types of a term of a chief series and of the quotient by it. The series takes the primes in
// ascending order, and for each one the cyclic factors from the smallest, each to its end.
func (t Type) ChiefTerm(depth int) (term, quotient Type) {
	for _, a := range t {
		var kept, removed []Block
		for _, b := range a.Blocks {
			k, r := b.cut(depth)
			kept, removed, depth = append(kept, k...), append(removed, r...), max(0, depth-b.Exponent*b.Copies)
		}
		term, quotient = term.with(newPrimary(a.Prime, kept)), quotient.with(newPrimary(a.Prime, removed))
	}
	return term, quotient
}

// cut removes up to depth composition factors from a block, from one cyclic factor after another.
func (b Block) cut(depth int) (kept, removed []Block) {
	whole, part := depth/b.Exponent, depth%b.Exponent
	if whole >= b.Copies {
		return nil, []Block{b}
	}
	return []Block{{b.Exponent - part, 1}, {b.Exponent, b.Copies - whole - 1}}, []Block{{part, 1}, {b.Exponent, whole}}
}

// Table returns a table of a group of this type, whose order is at most dense.MaxOrder.
func (t Type) Table(meter *work.Meter) *dense.Group {
	var orders []int
	for _, f := range t.PrimePowers() {
		orders = append(orders, slices.Repeat([]int{int(f.Order.Int64())}, f.Copies)...)
	}
	relations := make([][]int, len(orders))
	for i := range relations {
		relations[i] = make([]int, len(orders)-i)
	}
	return dense.FromPolycyclic(meter, orders, relations)
}

// SchurMultiplier returns the exterior square: for each pair of cyclic factors, a copy of the smaller.
func (t Type) SchurMultiplier() Type {
	var factors []Type
	for _, a := range t {
		larger := a.Rank()
		for _, b := range a.Blocks {
			larger -= b.Copies
			pairs := b.Copies*(b.Copies-1)/2 + b.Copies*larger
			factors = append(factors, FromCyclic(arith.Pow(a.Prime, b.Exponent), pairs))
		}
	}
	return Product(factors...)
}

// PermutationDegree returns the least degree of a faithful action, the sum of the prime-power factors.
func (t Type) PermutationDegree() *big.Int {
	degree := new(big.Int)
	for _, f := range t.PrimePowers() {
		degree.Add(degree, new(big.Int).Mul(f.Order, big.NewInt(int64(f.Copies))))
	}
	if len(t) == 0 {
		degree.SetInt64(1)
	}
	return degree
}

// Eulerian returns the number of orbits of Aut(G) on the generating tuples of the least length r. For a Sylow
// subgroup of rank d, a tuple generates when it spans the Frattini quotient, as Π(1 - p^(i-r)) of them do, over i < d.
func (t Type) Eulerian() *big.Int {
	r := t.Rank()
	requireBits(r*t.bits()*4, "the number of generating tuples")
	var factors []*big.Int
	for _, a := range t {
		valuation := r * a.Length()
		for i := range a.Rank() {
			factors, valuation = append(factors, a.powerLessOne(r-i)), valuation-(r-i)
		}
		factors = append(factors, a.power(valuation))
	}
	tuples := product(factors)
	return tuples.Quo(tuples, t.AutOrder())
}

// Moebius returns μ(1,G) in the lattice of subgroups, by Hall's formula.
func (t Type) Moebius() *big.Int {
	mu := big.NewInt(1)
	for _, a := range t {
		if a.Height() > 1 {
			return new(big.Int)
		}
		if mu.Mul(mu, a.power(a.Rank()*(a.Rank()-1)/2)); a.Rank()%2 == 1 {
			mu.Neg(mu)
		}
	}
	return mu
}
