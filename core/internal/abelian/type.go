// Package abelian answers questions about finite abelian groups by formula, from their isomorphism types alone.
package abelian

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// MaxBits bounds the length of every integer that a formula gives, the order of a Type among them.
const MaxBits = 1 << 22

// Type is the isomorphism type of a finite abelian group: its nontrivial Sylow subgroups, by ascending prime. The
// trivial group's is empty. A Type never changes.
type Type []Primary

// Primary is the type of an abelian p-group. Its blocks ascend by exponent, and none is empty.
type Primary struct {
	Prime  int
	Blocks []Block
}

// Block is the direct product of Copies cyclic groups of order p^Exponent, which fits an int.
type Block struct {
	Exponent, Copies int
}

// Factor is the direct product of Copies cyclic groups of one order.
type Factor struct {
	Order  *big.Int
	Copies int
}

// FromCyclic returns the type of a direct power of the cyclic group of a positive order.
func FromCyclic(order, copies int) Type {
	if order == 1 || copies == 0 {
		return nil
	}
	requireBits(min(copies, MaxBits+1), "the order")
	var t Type
	for _, factor := range arith.Factor(order) {
		t = append(t, Primary{factor.Prime, []Block{{factor.Exponent, copies}}})
	}
	requireBits(t.bits(), "the order")
	return t
}

// Product returns the type of a direct product.
func Product(factors ...Type) Type {
	var t Type
	parts := slices.Concat(factors...)
	sorting.Stable(parts, func(a, b Primary) int { return cmp.Compare(a.Prime, b.Prime) })
	for _, part := range parts {
		if len(t) == 0 || t[len(t)-1].Prime != part.Prime {
			t = append(t, Primary{Prime: part.Prime})
		}
		t[len(t)-1].Blocks = append(t[len(t)-1].Blocks, part.Blocks...)
	}
	for i, part := range t {
		t[i] = newPrimary(part.Prime, part.Blocks)
	}
	requireBits(t.bits(), "the order")
	return t
}

// newPrimary sorts the blocks in place, merges those of one exponent and drops the trivial ones.
func newPrimary(p int, blocks []Block) Primary {
	sorting.Sort(blocks, func(a, b Block) int { return cmp.Compare(a.Exponent, b.Exponent) })
	a := Primary{Prime: p}
	for _, b := range blocks {
		switch last := len(a.Blocks) - 1; {
		case b.Exponent <= 0 || b.Copies == 0:
		case last >= 0 && a.Blocks[last].Exponent == b.Exponent:
			a.Blocks[last].Copies += b.Copies
		default:
			a.Blocks = append(a.Blocks, b)
		}
	}
	return a
}

// fromRanks returns the p-group in which ranks[i] cyclic factors have order above p^i.
func fromRanks(p int, ranks []int) Primary {
	blocks := make([]Block, len(ranks))
	for i, rank := range ranks {
		blocks[i] = Block{i + 1, rank}
		if i > 0 {
			blocks[i-1].Copies -= rank
		}
	}
	return newPrimary(p, blocks)
}

// Abelianization returns the type of g/g′.
func Abelianization(g group.Group) Type { return OfQuotient(g, group.Derived(g)) }

// OfQuotient returns the type of g/n, for a subgroup n that holds g′. With A = g/n, the index of A^(pq) in A^q,
// for a power q of p, is p to the number of cyclic factors whose p-part exceeds q.
func OfQuotient(g, n group.Group) Type {
	var t Type
	for _, factor := range arith.FactorSmooth(group.Index(g, n)) {
		var ranks []int
		powers := slices.Clone(g.Generators())
		for length := 0; length < factor.Exponent; length += ranks[len(ranks)-1] {
			for i, x := range powers {
				powers[i] = group.Power(g, x, factor.Prime)
			}
			ranks = append(ranks, arith.FactorSmooth(group.Index(g, n.Closure(powers...))).Omega()-length)
		}
		t = append(t, fromRanks(factor.Prime, ranks))
	}
	return t
}

func requireBits(length int, what string) {
	if length > MaxBits {
		work.Limit("%s is past the limit of %d binary digits", what, MaxBits)
	}
}

// bits is the binary logarithm of the order, to within a factor of 2 from below.
func (t Type) bits() int {
	total := 0
	for _, a := range t {
		total += a.Length() * a.bitsPerFactor()
	}
	return total
}

func (a Primary) bitsPerFactor() int { return bits.Len(uint(a.Prime)) - 1 }

// power returns p^k.
func (a Primary) power(k int) *big.Int {
	if a.Prime == 2 {
		return new(big.Int).Lsh(big.NewInt(1), uint(k))
	}
	return arith.PrimePower{Prime: a.Prime, Exponent: k}.Big()
}

// Length returns the exponent of p in the order.
func (a Primary) Length() int {
	length := 0
	for _, b := range a.Blocks {
		length += b.Exponent * b.Copies
	}
	return length
}

// Rank returns the number of cyclic factors.
func (a Primary) Rank() int {
	rank := 0
	for _, b := range a.Blocks {
		rank += b.Copies
	}
	return rank
}

// Height returns the exponent of p in the group's exponent.
func (a Primary) Height() int {
	if len(a.Blocks) == 0 {
		return 0
	}
	return a.Blocks[len(a.Blocks)-1].Exponent
}

// Rank returns the least number of generators.
func (t Type) Rank() int {
	rank := 0
	for _, a := range t {
		rank = max(rank, a.Rank())
	}
	return rank
}

// OrderFactors returns the order, factored.
func (t Type) OrderFactors() arith.Factorization { return t.factored(Primary.Length) }

// ExponentFactors returns the exponent, factored.
func (t Type) ExponentFactors() arith.Factorization { return t.factored(Primary.Height) }

func (t Type) factored(exponent func(Primary) int) arith.Factorization {
	factors := make(arith.Factorization, len(t))
	for i, a := range t {
		factors[i] = arith.PrimePower{Prime: a.Prime, Exponent: exponent(a)}
	}
	return factors
}

// Order returns the number of elements.
func (t Type) Order() *big.Int { return t.OrderFactors().Big() }

// Exponent returns the largest order of an element.
func (t Type) Exponent() *big.Int { return t.ExponentFactors().Big() }

// Equal reports whether two groups are isomorphic.
func (t Type) Equal(u Type) bool {
	return slices.EqualFunc(t, u, func(a, b Primary) bool { return a.Prime == b.Prime && slices.Equal(a.Blocks, b.Blocks) })
}
