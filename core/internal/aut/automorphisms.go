package aut

import (
	"math/big"

	"groupscope/core/internal/dense"
)

// Group is the automorphism group of a whole dense group, held by generators.
type Group struct {
	Of    *dense.Group
	Order *big.Int
	// Generators generate it. So do Outer, which are some of them, and the inner automorphisms.
	Generators, Outer []Map
}

// Automorphisms returns the automorphism group, without listing it.
func (c *Coloured) Automorphisms() *Group {
	if c.automorphisms == nil {
		c.automorphisms = c.stabilizer(0)
	}
	return c.automorphisms
}

// CountFixing returns how many automorphisms fix each element of a subgroup.
func (c *Coloured) CountFixing(h *dense.Group) *big.Int {
	rebased := &Coloured{Group: h.With(c.Group.GeneratorNumbers()...), colour: c.colour, square: c.square}
	return rebased.stabilizer(len(h.GeneratorNumbers())).Order
}

// stabilizer returns the automorphisms that fix the first few generators.
//
// It climbs the chain of stabilizers of the generators g₀, g₁, ... from the bottom. With the stabilizer of g₀..gᵢ
// known, each like-coloured image of gᵢ is either in the orbit that the known automorphisms give, or in the orbit of
// a failure, or searched for. The order is the product of the orbit lengths.
func (c *Coloured) stabilizer(fixed int) *Group {
	g, t, s := c.Group, c.Group.Table(), newSearch(c)
	a := &Group{Of: g, Order: big.NewInt(1)}
	s.symmetries = func() []Map { return a.Generators }
	for depth := len(s.levels) - 1; depth >= fixed; depth-- {
		l := s.levels[depth]
		s.root = depth
		inOrbit, failed := make([]bool, g.Len()), make([]bool, g.Len())
		length := markOrbit(inOrbit, l.generator, nil)
		adjoin := func(m Map) {
			a.Generators = append(a.Generators, m)
			clear(inOrbit)
			length = markOrbit(inOrbit, l.generator, a.Generators)
		}
		centralizer := g.Centralizer(g.Generators()[:depth]...).(*dense.Group)
		for rest := movingOut(t, centralizer.List(), l.generator, inOrbit); len(rest) > 0; rest = movingOut(t, rest, l.generator, inOrbit) {
			adjoin(Inner(t, int(rest[0])))
		}
		for _, h := range withColour(s.path.frames[depth].colour, l.colour) {
			switch {
			case inOrbit[h] || failed[h]:
			case s.choose(depth, h) && s.complete(depth+1):
				m := s.result()
				adjoin(m)
				a.Outer = append(a.Outer, m)
			default:
				markOrbit(failed, h, a.Generators)
			}
		}
		a.Order.Mul(a.Order, big.NewInt(int64(length)))
	}
	return a
}

// movingOut drops elements from a list until the first conjugates x out of a set.
//
//go:noinline
func movingOut(t *dense.Table, list []uint16, x int, set []bool) []uint16 {
	for len(list) > 0 && set[t.Conjugate(x, int(list[0]))] {
		list = list[1:]
	}
	return list
}

//go:noinline
func withColour(colours []uint64, wanted uint64) (elements []int) {
	for x, colour := range colours {
		if colour == wanted {
			elements = append(elements, x)
		}
	}
	return elements
}

// Inner returns conjugation by y.
//
//go:noinline
func Inner(t *dense.Table, y int) Map {
	m := make(Map, t.Len())
	for x := range m {
		m[x] = uint16(t.Conjugate(x, y))
	}
	return m
}
