package perm

import (
	"iter"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// ranking numbers the elements of a group: the digits of a rank are the indices of its transversal elements, the
// first level's lowest. It works on base images alone, so that a large degree costs little.
type ranking struct {
	*chain
	base, path, points []int32
}

func newRanking(c *chain) *ranking {
	c.writeOut()
	k := len(c.levels)
	return &ranking{chain: c, base: c.base(), path: make([]int32, k), points: make([]int32, k)}
}

// rank returns the rank of the element with these base images, which it overwrites.
func (r *ranking) rank(images []int32) int32 {
	rank, weight := int32(0), int32(1)
	for i, l := range r.levels {
		index := l.index(images[i])
		l.backward(index, images[i+1:])
		rank, weight = rank+index*weight, weight*int32(len(l.orbit))
	}
	return rank
}

// move moves points by the element of a rank.
func (r *ranking) move(rank int32, points []int32) {
	for i, l := range r.levels {
		rank, r.path[i] = rank/int32(len(l.orbit)), rank%int32(len(l.orbit))
	}
	r.spell(r.path, points)
}

func (r *ranking) element(rank int32) Perm {
	x := Identity(r.degree)
	r.move(rank, x)
	return x
}

func (r *ranking) mul(a, b int32) int32 {
	copy(r.points, r.base)
	r.move(a, r.points)
	r.move(b, r.points)
	return r.rank(r.points)
}

// rankedClasses holds the class of every element, by rank.
type rankedClasses struct {
	*ranking
	of      []int32
	members []int32 // class by class
	starts  []int32 // where each class begins in members, and then the end
	orders  []int32
}

func newRankedClasses(g *Group) *rankedClasses {
	order := int(g.order.Int64())
	c := &rankedClasses{
		ranking: newRanking(g.chain()), of: slices.Repeat([]int32{-1}, order), members: make([]int32, 0, order),
	}
	k, generators := len(c.base), g.thinned().generators
	// The base images of y⁻¹xy come from those of the base's preimages under y.
	var preimages []int32
	for _, y := range generators {
		preimages = append(preimages, c.base...)
		y.Inv().move(preimages[len(preimages)-k:])
	}
	images, cost := make([]int32, len(preimages)), 2*len(preimages)*c.cost(0)
	for start := range int32(order) {
		if c.of[start] >= 0 {
			continue
		}
		class, first := int32(len(c.starts)), len(c.members)
		c.of[start], c.members, c.starts = class, append(c.members, start), append(c.starts, int32(first))
		for i := first; i < len(c.members); i++ {
			g.meter.Step(cost)
			copy(images, preimages)
			c.move(c.members[i], images)
			for j, y := range generators {
				y.move(images[j*k : (j+1)*k])
				if rank := c.rank(images[j*k : (j+1)*k]); c.of[rank] < 0 {
					c.of[rank], c.members = class, append(c.members, rank)
				}
			}
		}
	}
	c.orders, c.starts = make([]int32, len(c.starts)), append(c.starts, int32(order))
	return c
}

func (c *rankedClasses) Len() int { return len(c.orders) }

func (c *rankedClasses) Representative(i int) group.Element {
	return c.element(c.members[c.starts[i]]).Element()
}

func (c *rankedClasses) Size(i int) *big.Int { return big.NewInt(int64(c.starts[i+1] - c.starts[i])) }

// ElementOrder runs through the powers of the representative, which settles the orders of their classes too.
func (c *rankedClasses) ElementOrder(i int) int {
	if c.orders[i] == 0 {
		x := c.members[c.starts[i]]
		powers := []int32{0}
		for power := x; power != 0; power = c.mul(power, x) {
			powers = append(powers, power)
		}
		for k, power := range powers {
			c.orders[c.of[power]] = int32(len(powers) / arith.GCD(k, len(powers)))
		}
	}
	return int(c.orders[i])
}

func (c *rankedClasses) Of(x group.Element) int {
	for i, point := range c.base {
		c.points[i] = imageUnder(x, point)
	}
	return int(c.of[c.rank(c.points)])
}

func (c *rankedClasses) Power(i, k int) int {
	x, power := c.members[c.starts[i]], int32(0)
	for k = arith.Mod(k, c.ElementOrder(i)); k > 0; k >>= 1 {
		if k&1 == 1 {
			power = c.mul(power, x)
		}
		x = c.mul(x, x)
	}
	return int(c.of[power])
}

func (c *rankedClasses) Members(i int) iter.Seq[group.Element] {
	return func(yield func(group.Element) bool) {
		for _, rank := range c.members[c.starts[i]:c.starts[i+1]] {
			if !yield(c.element(rank).Element()) {
				return
			}
		}
	}
}
