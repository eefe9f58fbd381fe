package character

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"slices"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// LeastDegree holds the least degrees of faithful representations over one field.
type LeastDegree struct {
	// Irreducible is 0 when no irreducible representation is faithful.
	Irreducible, Any int
}

// Degrees holds the least faithful degrees over C and R, and those of rational-valued characters, which are the
// degrees over Q if Schur indices are ignored.
type Degrees struct {
	Complex, Real, RationalValued LeastDegree
}

// LeastDegrees returns g's least faithful degrees. It needs no exact table, so it is several times quicker than New.
func LeastDegrees(g group.Group) Degrees {
	if group.IsAbelian(g) {
		return AbelianDegrees(abelian.Abelianization(g))
	}
	return NewKernels(dixon.Compute(g, modp.Bound)).Degrees()
}

// AbelianDegrees returns the least faithful degrees of an abelian group, all of whose Schur indices are 1. Over R
// each invariant factor takes a plane, or a line if it is 2. Over Q each prime power q takes φ(q), except that a
// factor 2 rides free on an odd one.
func AbelianDegrees(a abelian.Type) Degrees {
	var d Degrees
	for _, factor := range a.InvariantFactors() {
		d.Complex.Any += factor.Copies
		if d.Real.Any += factor.Copies; factor.Order.Cmp(big.NewInt(2)) > 0 {
			d.Real.Any += factor.Copies
		}
	}
	twos, odd, product, sum := 0, 0, big.NewInt(1), new(big.Int)
	for _, factor := range a.PrimePowers() {
		p := big.NewInt(int64(arith.FactorSmooth(factor.Order)[0].Prime))
		totient := new(big.Int).Sub(factor.Order, new(big.Int).Quo(factor.Order, p))
		product.Mul(product, totient)
		sum.Add(sum, totient.Mul(totient, big.NewInt(int64(factor.Copies))))
		if p.Bit(0) == 1 {
			odd += factor.Copies
		} else if factor.Order.BitLen() == 2 {
			twos = factor.Copies
		}
	}
	if !sum.IsInt64() || d.Complex.Any == 1 && !product.IsInt64() {
		work.Limit("least faithful degrees are limited to 2^63")
	}
	d.RationalValued.Any = int(sum.Int64()) - min(twos, odd)
	if d.Complex.Any <= 1 {
		d.Complex.Irreducible, d.Real.Irreducible, d.RationalValued.Irreducible = 1, max(d.Real.Any, 1), int(product.Int64())
	}
	return d
}

// maxKernelStates bounds the search for a cheapest faithful set of characters.
const maxKernelStates = 1 << 18

// Kernels records which minimal normal subgroups lie in the kernel of each Galois orbit of characters. A sum of
// characters is faithful exactly when none of them lies in all its kernels.
type Kernels struct {
	table   *dixon.Table
	orbits  [][]int
	minimal int
	holds   []bitset.Set // by orbit
}

// NewKernels finds the minimal normal subgroups as the normal closures of classes that lie in the most kernels.
// Orbits are numbered as in t.Orbits.
func NewKernels(t *dixon.Table) *Kernels {
	orbits := t.Orbits()
	var closures, minimal []bitset.Set // each as the orbits that it lies in the kernel of
	for _, division := range t.Divisions[1:] {
		if arith.IsPrime(t.Orders[division[0].Class]) {
			closure := bitset.New(len(orbits))
			for i, orbit := range orbits {
				if t.InKernel(orbit[0], division) {
					closure.Add(i)
				}
			}
			closures = append(closures, closure)
		}
	}
	sorting.Stable(closures, func(a, b bitset.Set) int { return cmp.Compare(b.Count(), a.Count()) })
	for _, closure := range closures {
		if !slices.ContainsFunc(minimal, closure.Within) {
			minimal = append(minimal, closure)
		}
	}
	k := &Kernels{t, orbits, len(minimal), make([]bitset.Set, len(orbits))}
	for i := range orbits {
		k.holds[i] = bitset.New(len(minimal))
		for j, closure := range minimal {
			if closure.Has(i) {
				k.holds[i].Add(j)
			}
		}
	}
	return k
}

// Degrees returns the least faithful degrees that need no Schur index.
func (k *Kernels) Degrees() Degrees {
	degree := func(orbit int) int { return k.table.Degree(k.orbits[orbit][0]) }
	return Degrees{
		Complex: k.Least(degree),
		Real: k.Least(func(orbit int) int {
			if k.table.Indicator(k.orbits[orbit][0]) == 1 {
				return degree(orbit)
			}
			return 2 * degree(orbit)
		}),
		RationalValued: k.Least(func(orbit int) int { return degree(orbit) * len(k.orbits[orbit]) }),
	}
}

// kernelOption is the cheapest character that has a given set of minimal normal subgroups in its kernel.
type kernelOption struct {
	cost  int
	holds bitset.Set
}

// Least returns the least cost of one faithful character and of a faithful set, given the cost of each orbit's.
func (k *Kernels) Least(cost func(orbit int) int) LeastDegree {
	var least LeastDegree
	all := make([]kernelOption, len(k.orbits))
	for i, holds := range k.holds {
		all[i] = kernelOption{cost(i), holds}
	}
	sorting.Stable(all, func(a, b kernelOption) int { return cmp.Compare(a.cost, b.cost) })
	var options []kernelOption
	for _, option := range all {
		if !slices.ContainsFunc(options, func(o kernelOption) bool { return o.holds.Within(option.holds) }) {
			options = append(options, option)
		}
	}
	if last := options[len(options)-1]; last.holds.Count() == 0 {
		least.Irreducible = last.cost
	}
	left := bitset.New(k.minimal)
	for j := range k.minimal {
		left.Add(j)
	}
	if len(arith.Factor(k.table.Order)) > 1 {
		least.Any = k.cheapest(options, left, map[string]int{})
		return least
	}
	// In a p-group the kernels cut hyperplanes from a vector space, so they form a matroid, and greed is best.
	for _, option := range options {
		if !left.Within(option.holds) {
			least.Any, left = least.Any+option.cost, left.Intersection(option.holds)
		}
	}
	return least
}

// cheapest returns the least cost of clearing some minimal normal subgroups, by trying each way to clear the first.
func (k *Kernels) cheapest(options []kernelOption, left bitset.Set, memo map[string]int) int {
	for first := range left.All() {
		var key []byte
		for _, word := range left {
			key = binary.LittleEndian.AppendUint64(key, word)
		}
		if best, ok := memo[string(key)]; ok {
			return best
		}
		if len(memo) > maxKernelStates {
			work.Limit("the search for a least faithful representation is limited to %d normal subgroups", maxKernelStates)
		}
		best := math.MaxInt
		for _, option := range options {
			if option.cost < best && !option.holds.Has(first) {
				best = min(best, option.cost+k.cheapest(options, left.Intersection(option.holds), memo))
			}
		}
		k.table.Group.Meter().Step(32 * len(options))
		memo[string(key)] = best
		return best
	}
	return 0
}
