package label

import (
	"cmp"
	"math/big"
	"strconv"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
)

// Classes labels the conjugacy classes of a group. A class is always given by its number in the embedded Classes.
type Classes struct {
	group.Classes
	// Sorted lists the classes in the order of their labels, and Position undoes it.
	Sorted, Position []int
	Labels           []string
	// Divisions is in the order of its labels, and DivisionOf gives each class's place in it.
	Divisions  []Division
	DivisionOf []int

	sizes []*big.Int // filled as asked for
}

// Division holds the classes whose elements generate conjugate cyclic subgroups, in the order of their labels.
type Division struct {
	Label   string
	Classes []int
	// exponents[i] takes the first class to class i.
	exponents []int
}

// NewClasses labels the classes. Ties between divisions go by the first maximal cyclic subgroup that holds them,
// and ties between those by the order in which the back end lists its classes.
func NewClasses(classes group.Classes) *Classes {
	c := &Classes{
		Classes: classes, Position: make([]int, classes.Len()), Labels: make([]string, classes.Len()),
		DivisionOf: make([]int, classes.Len()), sizes: make([]*big.Int, classes.Len()),
	}
	reached := make([]bool, classes.Len())
	for _, top := range c.maximalDivisions() {
		first := top.Classes[0]
		for _, d := range arith.Divisors(classes.ElementOrder(first)) {
			if power := classes.Power(first, d); !reached[power] {
				c.Divisions = append(c.Divisions, c.division(power, reached))
			}
		}
	}
	sorting.Stable(c.Divisions, c.compare)
	letter, previousOrder := 0, 0
	for i := range c.Divisions {
		d := &c.Divisions[i]
		if order := classes.ElementOrder(d.Classes[0]); order != previousOrder {
			letter, previousOrder = 0, order
		}
		d.Label = strconv.Itoa(previousOrder) + Letters(letter, 'A')
		letter++
		for k, class := range d.Classes {
			c.Labels[class], c.DivisionOf[class], c.Position[class] = d.Label, i, len(c.Sorted)
			if c.Sorted = append(c.Sorted, class); len(d.Classes) > 1 {
				c.Labels[class] += strconv.Itoa(d.exponents[k])
			}
		}
	}
	return c
}

// maximalDivisions returns, sorted, the divisions whose cyclic subgroups lie in no larger cyclic subgroup.
func (c *Classes) maximalDivisions() []Division {
	var all []Division
	reached := make([]bool, c.Len())
	divisionOf := make([]int, c.Len())
	for class := range c.Len() {
		if !reached[class] {
			all = append(all, c.division(class, reached))
			for _, member := range all[len(all)-1].Classes {
				divisionOf[member] = len(all) - 1
			}
		}
	}
	isPower := make([]bool, len(all))
	for _, d := range all {
		for _, factor := range arith.Factor(c.ElementOrder(d.Classes[0])) {
			isPower[divisionOf[c.Power(d.Classes[0], factor.Prime)]] = true
		}
	}
	var maximal []Division
	for i, d := range all {
		if !isPower[i] {
			maximal = append(maximal, d)
		}
	}
	sorting.Stable(maximal, c.compare)
	return maximal
}

// division lists the classes of the powers 1, -1, 2, -2, ... of a class that generate what it does, and marks them.
func (c *Classes) division(first int, reached []bool) Division {
	d := Division{Classes: append(make([]int, 0, 4), first), exponents: append(make([]int, 0, 4), 1)}
	reached[first] = true
	if IsRational(c.Classes, first) {
		return d
	}
	order := c.ElementOrder(first)
	for k := 1; 2*k < order; k++ {
		if arith.GCD(k, order) != 1 {
			continue
		}
		for _, exponent := range [2]int{k, -k} {
			if class := c.Power(first, exponent); !reached[class] {
				reached[class], d.Classes, d.exponents = true, append(d.Classes, class), append(d.exponents, exponent)
			}
		}
	}
	return d
}

// IsRational reports whether a class holds all the generators of its members' cyclic subgroups. It tries only
// generators of the units modulo their order: for each prime p of it, two that are 1 modulo the other prime powers.
func IsRational(classes group.Classes, class int) bool {
	order := classes.ElementOrder(class)
	for _, factor := range arith.Factor(order) {
		p, q := factor.Prime, arith.Pow(factor.Prime, factor.Exponent)
		units := [2]int{3, 5}
		if p > 2 {
			units = [2]int{arith.PrimitiveRoot(p), p + 1}
		}
		for _, unit := range units {
			rest := order / q
			if k := 1 + rest*arith.MulMod((unit-1)%q, arith.InvMod(rest%q, q), q); k > 1 && classes.Power(class, k) != class {
				return false
			}
		}
	}
	return true
}

// Size is the embedded one, remembered, since sorting asks for it many times.
func (c *Classes) Size(class int) *big.Int {
	if c.sizes[class] == nil {
		c.sizes[class] = c.Classes.Size(class)
	}
	return c.sizes[class]
}

func (c *Classes) compare(a, b Division) int {
	x, y := a.Classes[0], b.Classes[0]
	if byOrder := c.ElementOrder(x) - c.ElementOrder(y); byOrder != 0 {
		return byOrder
	}
	return cmp.Or(c.Size(x).Cmp(c.Size(y)), len(a.Classes)-len(b.Classes))
}

// Autjugacy returns for each class the first, in the order of labels, of its orbit under the automorphisms.
func (c *Classes) Autjugacy(automorphisms []group.Automorphism) []int {
	least := group.Orbits(c.Len(), len(automorphisms), func(k, position int) int {
		return c.Position[c.Of(automorphisms[k](c.Representative(c.Sorted[position])))]
	})
	first := make([]int, c.Len())
	for class := range first {
		first[class] = c.Sorted[least[c.Position[class]]]
	}
	return first
}
