package abelian

import (
	"math/big"

	"groupscope/core/internal/arith"
)

// reshape returns the type in which each cyclic factor of order p^e has the order p^exponent(p, e) instead.
func (t Type) reshape(exponent func(p, e int) int) Type {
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

// Frattini returns the type of the Frattini subgroup, which is also that of the quotient by the socle.
func (t Type) Frattini() Type { return t.reshape(func(_, e int) int { return e - 1 }) }

// Socle returns the type of the socle, which is also that of the quotient by the Frattini subgroup.
func (t Type) Socle() Type { return t.reshape(func(_, _ int) int { return 1 }) }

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
