package fp

import (
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// CyclicOrder returns the order of a group with at most one generator.
func (p Presentation) CyclicOrder() int {
	rejectInfiniteAbelianization(nil, p)
	_, orders := p.simplified()
	return slices.Max(append(orders, 1))
}

// Realize returns a faithful action of the group, with its order. It fails if it proves the group infinite, and
// returns nil if the given number of cosets leaves the question open.
func (p Presentation) Realize(meter *work.Meter, cosets int) (*family.Action, *big.Int) {
	if p.Generators == 0 {
		return family.OnPoints(1), big.NewInt(1)
	}
	p, orders := p.simplified()
	rejectInfiniteAbelianization(meter, p)
	rejectTriangle(p, orders)
	rejectCoxeter(p, orders)
	t, h := search(meter, p, orders, cosets, func() { rejectInfiniteCommutator(meter, p) })
	if t == nil {
		return nil, nil
	}
	if t.modulus == 0 {
		work.Fail(api.Infinite, "this group is infinite: it has an infinite cyclic subgroup of index %d", t.live)
	}
	order := new(big.Int).Mul(big.NewInt(int64(t.live)), big.NewInt(int64(t.modulus)))
	return shrink(meter, t.faithful(h), order), order
}

// action returns the action on the cosets of ⟨h^q⟩, for a divisor q of the order of h.
func (t *table) action(q int) []perm.Perm {
	generators := make([]perm.Perm, len(t.column))
	for g, column := range t.column {
		generators[g] = perm.FromImages(t.live*q, func(point int) int {
			e := t.at(int32(point/q+1), column)
			return int(e.coset-1)*q + arith.Mod(point+int(e.label), q)
		})
	}
	return generators
}

// faithful returns the action on the cosets of ⟨h⟩, if no power of h fixes them all. For each prime at which one
// does, it takes instead the cosets of the part of ⟨h⟩ that is prime to it.
func (t *table) faithful(h Word) *family.Action {
	generators := t.action(1)
	image := func() perm.Perm {
		x := perm.Identity(len(generators[0]))
		for _, s := range h {
			x = x.Mul(generators[s.Generator].Power(s.Exponent))
		}
		return x
	}
	for i, prime := range arith.Factor(t.modulus / image().Order()).Primes() {
		if i == 0 {
			clear(generators)
		}
		q := arith.Pow(prime, arith.Valuation(t.modulus, prime))
		family.Reserve(q, 1)
		family.Reserve(len(generators[0])+t.live*q, len(generators))
		for g, x := range t.action(q) {
			generators[g] = perm.Concat(generators[g], x)
		}
	}
	action := family.OnPoints(len(generators[0]), generators...)
	// Only powers of h fix point 0, and cycles of h tell those apart.
	action.Base = []int32{0}
	seen := 1
	for _, cycle := range image().Cycles() {
		if seen%len(cycle) != 0 {
			seen, action.Base = arith.LCM(seen, len(cycle)), append(action.Base, cycle[0])
		}
	}
	return action
}

// shrink passes to the action on a system of blocks for as long as it finds a faithful one. It spares a large group
// the cost of a large degree.
func shrink(meter *work.Meter, a *family.Action, order *big.Int) *family.Action {
	const smallDegree, smallOrder, tries, proofs = 64, 2000, 40, 8
	if order.IsInt64() && order.Int64() <= smallOrder {
		return a
	}
	var unfaithful []int
	for try := 0; try < tries && len(unfaithful) < proofs && a.Degree > smallDegree; try++ {
		// Points near 0 differ from it by short words, and those far off by typical ones.
		partner := 1 + try/2 + try%2*int(arith.Mix(uint64(try))%uint64(a.Degree-tries))
		meter.Step(8 * a.Degree * len(a.Generators))
		blocks := onBlocks(a, int32(partner))
		if blocks.Degree == 1 || blocks.Degree > family.MaxDegree || slices.Contains(unfaithful, blocks.Degree) {
			continue
		}
		var image *perm.Group
		if work.Attempt(func() { image = blocks.Group(meter, nil) }) == nil && image.Order().Cmp(order) == 0 {
			a, try = blocks, -1
		} else {
			unfaithful = append(unfaithful, blocks.Degree)
		}
	}
	family.Reserve(a.Degree, len(a.Generators))
	return a
}

// onBlocks returns the action on the finest invariant partition that joins a point to 0 (Atkinson's algorithm).
func onBlocks(a *family.Action, partner int32) *family.Action {
	leader := perm.Identity(a.Degree)
	find := func(x int32) int32 {
		for ; leader[x] != x; x = leader[x] {
			leader[x] = leader[leader[x]]
		}
		return x
	}
	leader[partner] = 0
	for joined := [][2]int32{{0, partner}}; len(joined) > 0; joined = joined[1:] {
		for _, g := range a.Generators {
			if x, y := find(g[joined[0][0]]), find(g[joined[0][1]]); x != y {
				leader[max(x, y)] = min(x, y)
				joined = append(joined, [2]int32{x, y})
			}
		}
	}
	var leaders []int32
	numbers := make([]int, a.Degree)
	for x := range int32(a.Degree) {
		if find(x) == x {
			numbers[x], leaders = len(leaders), append(leaders, x)
		}
	}
	generators := make([]perm.Perm, len(a.Generators))
	for i, g := range a.Generators {
		generators[i] = perm.FromImages(len(leaders), func(block int) int { return numbers[find(g[leaders[block]])] })
	}
	return family.OnPoints(len(leaders), generators...)
}
