package dixon

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
)

// Classes is what characters need to know of a group's conjugacy classes, in the group's own numbering.
type Classes struct {
	Order, Exponent int // of the group
	Sizes, Orders   []int
	// Divisions lists the classes of the generators of each cyclic subgroup, up to conjugacy.
	Divisions [][]Conjugate

	// Class i is cycles[i][steps[i]], where a cycle lists the classes of the powers of one element.
	cycles [][]int32
	steps  []int
	maps   map[int][]int
}

// Conjugate is a class of a division: that of the Exponent-th powers of the division's first class.
type Conjugate struct {
	Class, Exponent int
}

// newClasses identifies the powers of one generator of each maximal cyclic subgroup, which gives all power maps.
func newClasses(g group.Group) *Classes {
	CheckLimits(g)
	classes := g.Classes()
	k := classes.Len()
	c := &Classes{Order: int(g.Order().Int64()), Exponent: 1, Sizes: make([]int, k), Orders: make([]int, k),
		cycles: make([][]int32, k), steps: make([]int, k), maps: map[int][]int{}}
	for i := range k {
		c.Sizes[i], c.Orders[i] = int(classes.Size(i).Int64()), classes.ElementOrder(i)
		c.Exponent = arith.LCM(c.Exponent, c.Orders[i])
	}
	for _, i := range sortedBy(k, func(i int) int { return -c.Orders[i] }) {
		if c.cycles[i] != nil {
			continue
		}
		cycle, x, power := make([]int32, c.Orders[i]), classes.Representative(i), g.Identity()
		for j := range cycle {
			class := classes.Of(power)
			if cycle[j] = int32(class); c.cycles[class] == nil {
				c.cycles[class], c.steps[class] = cycle, j
			}
			power = g.Mul(power, x)
		}
	}
	seen, conjugates := make([]bool, k), make([]Conjugate, 0, k)
	for i := range k {
		if seen[i] {
			continue
		}
		start := len(conjugates)
		for u := 1; u <= c.Orders[i]; u++ {
			if class := c.Power(i, u); !seen[class] && c.Orders[class] == c.Orders[i] {
				seen[class], conjugates = true, append(conjugates, Conjugate{class, u})
			}
		}
		c.Divisions = append(c.Divisions, slices.Clip(conjugates[start:]))
	}
	return c
}

// Len returns the number of classes.
func (c *Classes) Len() int { return len(c.Sizes) }

// Power returns the class of the k-th powers of class i, for any integer k.
func (c *Classes) Power(i, k int) int {
	cycle := c.cycles[i]
	return int(cycle[arith.Mod(c.steps[i]*k, len(cycle))])
}

// PowerMap returns the class of the k-th powers of each class.
func (c *Classes) PowerMap(k int) []int {
	if c.maps[k] == nil {
		powers := make([]int, c.Len())
		for i := range powers {
			powers[i] = c.Power(i, k)
		}
		c.maps[k] = powers
	}
	return c.maps[k]
}

// Units returns generators of the units modulo the exponent. A unit u stands for the automorphism ζ ↦ ζᵘ.
func (c *Classes) Units() []int {
	var units []int
	for _, p := range arith.Factor(c.Exponent).Primes() {
		units = append(units, c.Inertia(p)...)
	}
	return units
}

// Inertia returns generators of the units that move only roots of unity of p-power order.
func (c *Classes) Inertia(p int) []int {
	if p == 2 {
		return []int{c.Unit(2, -1, 1), c.Unit(2, 5, 1)}
	}
	root := arith.PrimitiveRoot(p)
	if arith.PowMod(root, p-1, p*p) == 1 {
		root += p
	}
	return []int{c.Unit(p, root, 1)}
}

// Unit returns the residue that is a modulo the p-part of the exponent, and b modulo the rest.
func (c *Classes) Unit(p, a, b int) int {
	q := arith.Pow(p, arith.Valuation(c.Exponent, p))
	rest := c.Exponent / q
	return arith.Mod(b+rest*arith.Mod((a-b)*arith.InvMod(rest, q), q), c.Exponent)
}

// sortedBy returns the numbers below n by ascending key, and ascending among equal keys.
func sortedBy(n int, key func(int) int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	sorting.Sort(list, func(i, j int) int { return cmp.Or(cmp.Compare(key(i), key(j)), cmp.Compare(i, j)) })
	return list
}
