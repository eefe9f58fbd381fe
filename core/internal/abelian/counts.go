package abelian

import (
	"math/big"
	"slices"

	"groupscope/core/internal/work"
)

// maxCountSteps bounds the word operations spent on counting all subgroups.
const maxCountSteps = 400_000_000

// ranks returns, for each i below the height, the number of cyclic factors of order above p^i. It is the
// conjugate of the partition that the exponents form.
func (a Primary) ranks() []int {
	ranks := make([]int, a.Height())
	for _, b := range a.Blocks {
		for i := range b.Exponent {
			ranks[i] += b.Copies
		}
	}
	return ranks
}

// binomial returns the number of subspaces of dimension k in one of dimension n over GF(p).
func (a Primary) binomial(n, k int) *big.Int {
	k = min(k, n-k)
	above, below := make([]*big.Int, k), make([]*big.Int, k)
	for i := range k {
		above[i], below[i] = a.powerLessOne(n-i), a.powerLessOne(i+1)
	}
	count := product(above)
	return count.Quo(count, product(below))
}

// subgroupsOfType counts the subgroups with the given ranks λ in a group with ranks μ, by Birkhoff's formula: the
// product over i of p^(λ[i+1]·(μ[i]-λ[i])) times the binomial coefficient of μ[i]-λ[i+1] and λ[i]-λ[i+1].
func (a Primary) subgroupsOfType(lambda []int) *big.Int {
	var factors []*big.Int
	next := 0
	for i, mu := range slices.Backward(a.ranks()) {
		factors = append(factors, a.power(next*(mu-lambda[i])), a.binomial(mu-next, lambda[i]-next))
		next = lambda[i]
	}
	return product(factors)
}

// subgroupBits is roughly the binary logarithm of the number of subgroups, and never above it.
func (a Primary) subgroupBits() int {
	length := 0
	for _, rank := range a.ranks() {
		length += rank * rank / 4
	}
	return length * a.bitsPerFactor()
}

// HasMoreSubgroupsThan compares the number of subgroups with a bound, at any size.
func (t Type) HasMoreSubgroupsThan(bound int) bool {
	length := 0
	for _, a := range t {
		length += a.subgroupBits()
	}
	return length > 64 || t.Subgroups(nil).Cmp(big.NewInt(int64(bound))) > 0
}

// Subgroups returns the number of subgroups.
func (t Type) Subgroups(meter *work.Meter) *big.Int {
	steps := 0
	for _, a := range t {
		requireBits(a.subgroupBits(), "the number of subgroups")
		next := 0
		for _, rank := range slices.Backward(a.ranks()) {
			steps += min((next+1)*rank, maxCountSteps) * (a.subgroupBits()/64 + 1) * (rank*a.bitsPerFactor()/64 + 1)
			if next = rank; steps > maxCountSteps {
				work.Limit("counting the subgroups would take more than %d steps", maxCountSteps)
			}
		}
	}
	counts := make([]*big.Int, len(t))
	for i, a := range t {
		counts[i] = a.subgroups(meter)
	}
	return product(counts)
}

// subgroups sums Birkhoff's formula one rank at a time, from the last. Each term comes from the one before.
func (a Primary) subgroups(meter *work.Meter) *big.Int {
	sums := []*big.Int{big.NewInt(1)} // by the value of the rank last chosen
	for _, mu := range slices.Backward(a.ranks()) {
		next := zeros(mu + 1)
		for s, sum := range sums {
			term := new(big.Int).Mul(sum, a.power(s*(mu-s)))
			for r := s; r <= mu; r++ {
				next[r].Add(next[r], term)
				divisor := a.powerLessOne(r + 1 - s)
				term.Mul(term, a.powerLessOne(mu-r)).Quo(term, divisor.Mul(divisor, a.power(s)))
				meter.Step(len(term.Bits()) * len(divisor.Bits()))
			}
		}
		sums = next
	}
	return total(sums)
}

// SubgroupOrbits returns the number of orbits of Aut(G) on the subgroups of a balanced group. See Poset.
func (t Type) SubgroupOrbits() *big.Int {
	var counts []*big.Int
	for _, a := range t {
		for _, b := range a.Blocks {
			counts = append(counts, new(big.Int).Binomial(int64(b.Exponent+b.Copies), int64(b.Exponent)))
		}
	}
	return product(counts)
}

// CharacteristicSubgroups returns the number of characteristic subgroups.
func (t Type) CharacteristicSubgroups() *big.Int {
	counts := make([]*big.Int, len(t))
	for i, a := range t {
		counts[i] = a.characteristicSubgroups()
	}
	return product(counts)
}

// characteristicSubgroups counts by the fully invariant closure K, which is given by its rises as in
// elementsByOrder. For odd p the automorphisms span all endomorphisms, so K is the only subgroup with that closure.
// For p = 2 they span those that agree modulo the radical J on all blocks of one copy. The subgroups then match the
// subspaces of GF(2)^t in no coordinate hyperplane, where t counts those blocks that survive in K/JK. A block
// survives when its own rise is positive and the next block's is less than its gap.
func (a Primary) characteristicSubgroups() *big.Int {
	// ways[t] counts the choices so far in which t blocks survive; those in open also end in a block that may.
	n := len(a.Blocks) + 2
	ways, open := make([]int, n), make([]int, n)
	ways[0] = 1
	for i, gap := range a.gaps() {
		nextWays, nextOpen := make([]int, n), make([]int, n)
		for rise := range gap + 1 {
			target := nextWays
			if rise > 0 && a.Prime == 2 && a.Blocks[i].Copies == 1 {
				target = nextOpen
			}
			for t := range n - 1 {
				if target[t] += ways[t]; rise < gap {
					target[t+1] += open[t]
				} else {
					target[t] += open[t]
				}
			}
		}
		ways, open = nextWays, nextOpen
	}
	count := new(big.Int)
	for t := range n {
		if t > 0 {
			ways[t] += open[t-1]
		}
		// Inclusion and exclusion over the coordinates that vanish.
		for k := 0; k <= t && ways[t] > 0; k++ {
			term := newPrimary(2, []Block{{1, t - k}}).subgroups(nil)
			term.Mul(term, new(big.Int).Binomial(int64(t), int64(k))).Mul(term, big.NewInt(int64(ways[t]*(1-k%2*2))))
			count.Add(count, term)
		}
	}
	return count
}

func zeros(n int) []*big.Int {
	list := make([]*big.Int, n)
	for i := range list {
		list[i] = new(big.Int)
	}
	return list
}

func total(terms []*big.Int) *big.Int {
	sum := new(big.Int)
	for _, term := range terms {
		sum.Add(sum, term)
	}
	return sum
}
