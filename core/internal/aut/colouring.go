// Package aut finds isomorphisms and automorphisms of dense groups.
//
// It works as McKay's nauty does for graphs. Elements are coloured by invariants; the images of the generators are
// chosen one at a time, each choice refining the colours; and automorphisms already known prune the choices.
// Colours are hashes, so they only ever rule a map out. A map is accepted when it is checked to be an isomorphism.
package aut

import (
	"math/bits"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
)

// Coloured is a dense group with a colour for each element that every isomorphism preserves. Any subgroup of a table
// has a Fingerprint; maps are sought only between whole groups.
type Coloured struct {
	Group  *dense.Group
	colour []uint64
	square []uint16
	// automorphisms is computed when first asked for.
	automorphisms *Group
}

// Colour colours a dense group. Stored fingerprints come from these colours, so a change here takes a new version
// of library.Fingerprints.
func Colour(g *dense.Group) *Coloured {
	t, classes := g.Table(), g.ConjugacyClasses()
	c := &Coloured{Group: g, colour: make([]uint64, t.Len()), square: make([]uint16, t.Len())}
	for _, x := range g.List() {
		c.square[x] = t.Row(int(x))[x]
	}
	primes := arith.Factor(g.Len()).Primes()
	byClass, powerMaps := make([]uint64, classes.Len()), make([][]int, len(primes))
	for i := range byClass {
		byClass[i] = arith.Mix(uint64(classes.ElementOrder(i))<<32 | uint64(len(classes.List(i))))
		for j, p := range primes {
			powerMaps[j] = append(powerMaps[j], classes.Power(i, p))
		}
	}
	spread := func() {
		refineByPowers(byClass, powerMaps)
		refineByPowers(byClass, powerMaps)
		for _, x := range g.List() {
			c.colour[x] = byClass[classes.Numbers()[x]]
		}
	}
	spread()
	if !group.IsAbelian(g) {
		primary := primaryElements(g, primes)
		for range 2 {
			for i := range byClass {
				if x := int(classes.List(i)[0]); isPrimary(t.Order(x), primes) {
					byClass[i] = arith.Mix(byClass[i] + c.pairInvariant(x, primary))
				}
			}
			g.Meter().Step(4 * len(byClass) * len(primary))
			spread()
		}
	}
	return c
}

// Fingerprint returns a hash that isomorphic groups share.
func (c *Coloured) Fingerprint() uint32 {
	var sum uint64
	for _, colour := range c.colour {
		sum += colour
	}
	return uint32(arith.Mix(sum))
}

// refineByPowers adds to each class's colour those of its p-th power and of its p-th roots.
func refineByPowers(colours []uint64, powerMaps [][]int) {
	roots := make([]uint64, len(colours))
	for _, powers := range powerMaps {
		clear(roots)
		for i, power := range powers {
			roots[power] += colours[i]
			roots[i] += bits.RotateLeft64(colours[power], 23)
		}
		for i, colour := range colours {
			colours[i] = arith.Mix(colour*odd + roots[i])
		}
	}
}

func isPrimary(order int, primes []int) bool {
	divisors := 0
	for _, p := range primes {
		if order%p == 0 {
			divisors++
		}
	}
	return divisors == 1
}

// primaryElements lists the elements whose order is a power of one prime. They determine the rest.
func primaryElements(g *dense.Group, primes []int) []uint16 {
	primary := make([]uint16, 0, g.Len())
	for x := range g.Set().All() {
		if isPrimary(g.Table().Order(x), primes) {
			primary = append(primary, uint16(x))
		}
	}
	return primary
}

// odd is a multiplier for combining colours.
const odd = 0x9e3779b97f4a7c15

// pairInvariant sums, over the given y, a hash of how x and y sit together: the colours of y, xy and [x,y], and
// which of [x,y], x² and y² are equal. The equalities tell apart p-groups of class 2, whose colours are few.
func (c *Coloured) pairInvariant(x int, others []uint16) (sum uint64) {
	t, colour, square := c.Group.Table(), c.colour, c.square
	row, inverseRow, inverse := t.Row(x), t.Row(t.Inv(x)), t.Inverses()
	xx := square[x]
	for _, y := range others {
		xy, yxInverse := row[y], inverseRow[inverse[y]]
		commutator := uint16(0)
		if inverse[xy] != yxInverse {
			commutator = uint16(t.Mul(int(yxInverse), int(xy)))
		}
		h := colour[y] + bits.RotateLeft64(colour[xy], 21) + bits.RotateLeft64(colour[commutator], 42)
		if commutator == xx {
			h++
		}
		if commutator == square[y] {
			h += 2
		}
		if xx == square[y] {
			h += 4
		}
		h *= odd
		sum += (h ^ h>>32) * (h | 1)
	}
	return sum
}
