package dense

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// FromActions returns the group in which generator i takes x to right[i][x] by multiplication on the right.
// The caller knows that this is a regular action on n points, in which point 0 is the identity.
//
// A spanning tree writes each element as b·g for an earlier b and a generator g. Then (b·g)·y = b·(g·y), so each row
// is an earlier row read in the order of a generator's row.
func FromActions(meter *work.Meter, n int, right [][]uint16) *Group {
	type edge struct{ from, generator, to int }
	tree := make([]edge, 1, n)
	reached := make([]bool, n)
	reached[0] = true
	for i := 0; i < len(tree); i++ {
		for g, action := range right {
			if to := action[tree[i].to]; !reached[to] {
				reached[to] = true
				tree = append(tree, edge{tree[i].to, g, int(to)})
			}
		}
	}
	generators, left := make([]int, len(right)), make([][]uint16, len(right))
	for g, action := range right {
		generators[g], left[g] = int(action[0]), make([]uint16, n)
		left[g][0] = action[0]
		for _, e := range tree[1:] {
			left[g][e.to] = right[e.generator][left[g][e.from]]
		}
	}
	t := newTable(meter, n)
	for y := range n {
		t.product[y] = uint16(y)
	}
	for _, e := range tree[1:] {
		row, earlier := t.Row(e.to), t.Row(e.from)
		for y, gy := range left[e.generator][:len(row)] {
			row[y] = earlier[gy]
		}
	}
	return t.finish(generators)
}

// Copy is a whole dense group with an isomorphism to the group that it was made from.
type Copy struct {
	Group *Group
	// Originals holds the original of each element, and Numbers undoes it.
	Originals []group.Element
	Numbers   map[group.Element]int
}

// FromGroup lists g's elements breadth first from its generators, and returns its table.
func FromGroup(g group.Group) *Copy {
	if !group.OrderAtMost(g, MaxOrder) {
		work.Limit("this needs the multiplication table, which is built only up to order %d", MaxOrder)
	}
	return Enumerate(g.Meter(), g.Identity(), g.Generators(), g.Mul)
}

// Enumerate returns the table of the group that the generators span under mul. Its order is at most MaxOrder.
func Enumerate(meter *work.Meter, identity group.Element, generators []group.Element,
	mul func(x, y group.Element) group.Element) *Copy {
	c := &Copy{Originals: []group.Element{identity}, Numbers: map[group.Element]int{identity: 0}}
	right := make([][]uint16, len(generators))
	for x := 0; x < len(c.Originals); x++ {
		meter.Step(len(generators) * (len(identity) + 50))
		for i, generator := range generators {
			y := mul(c.Originals[x], generator)
			number, known := c.Numbers[y]
			if !known {
				number = len(c.Originals)
				c.Numbers[y], c.Originals = number, append(c.Originals, y)
			}
			right[i] = append(right[i], uint16(number))
		}
	}
	c.Group = FromActions(meter, len(c.Originals), right)
	return c
}

// Of returns a whole dense group isomorphic to g, which is g itself if it is one.
func Of(g group.Group) *Group {
	h, isDense := g.(*Group)
	switch {
	case !isDense:
		return FromGroup(g).Group
	case h.Len() == h.table.n:
		return h.table.whole
	}
	number := make([]uint16, h.table.n)
	for i, x := range h.elements {
		number[x] = uint16(i)
	}
	return h.section(h.elements, number)
}

// section returns the table on a list of g's elements, in which a product xy counts as the one at number[xy].
func (g *Group) section(representatives, number []uint16) *Group {
	t := newTable(g.table.meter, len(representatives))
	for i, x := range representatives {
		row, source := t.Row(i), g.table.Row(int(x))
		for j, y := range representatives[:len(row)] {
			row[j] = number[source[y]]
		}
	}
	generators := make([]int, len(g.generators))
	for i, x := range g.generators {
		generators[i] = int(number[x])
	}
	return t.finish(generators)
}

// FromPolycyclic returns the group of a consistent power-commutator presentation. The number of an element is its
// exponent vector, read in the mixed radix of the relative orders. For each generator g in turn, relations holds
// the number of g^p, and then those of [h,g] for the later generators h.
//
// The table grows by cyclic extensions. If H is the group of the later generators and α is conjugation by g, then
// (gᵃh)(gᵇk) = gᵃ⁺ᵇ·αᵇ(h)·k, so the row of gᵃh is made of p blocks, each the first block of some row.
func FromPolycyclic(meter *work.Meter, relativeOrders []int, relations [][]int) *Group {
	generators, n := make([]int, len(relativeOrders)), 1
	for i := len(generators) - 1; i >= 0; i-- {
		generators[i], n = n, n*relativeOrders[i]
	}
	t := newTable(meter, n)
	alpha := make([]int, n)
	for i := len(generators) - 1; i >= 0; i-- {
		for j := len(generators) - 1; j > i; j-- {
			h := generators[j]
			image := t.Row(t.Mul(h, relations[i][j-i]))
			for x := h; x < generators[j-1]; x++ {
				alpha[x] = int(image[alpha[x-h]])
			}
		}
		t.extend(generators[i], relativeOrders[i], relations[i][0], alpha)
	}
	return t.finish(generators)
}

// extend grows the table of the first m elements by a generator g that acts as alpha and has g^p = power.
func (t *Table) extend(m, p, power int, alpha []int) {
	for x := m; x < m*p; x++ {
		row, offset := t.Row(x)[:m], uint16(x-x%m)
		for k, hk := range t.Row(x % m)[:len(row)] {
			row[k] = offset + hk
		}
	}
	for x := range m * p {
		row, a, h := t.Row(x), x/m, x%m
		for b := 1; b < p; b++ {
			h = alpha[h]
			source := (a+b)*m + h
			if a+b >= p {
				source = (a+b-p)*m + t.Mul(power, h)
			}
			if m == 1 {
				row[b] = uint16(source)
			} else {
				copy(row[b*m:], t.Row(source)[:m])
			}
		}
	}
}
