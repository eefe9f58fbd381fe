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
		for _, y := range centralizer.List() {
			if !inOrbit[t.Conjugate(l.generator, int(y))] {
				adjoin(Inner(t, int(y)))
			}
		}
		for h, colour := range s.path.frames[depth].colour {
			switch {
			case colour != l.colour || inOrbit[h] || failed[h]:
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

// Inner returns conjugation by y.
func Inner(t *dense.Table, y int) Map {
	m := make(Map, t.Len())
	for x := range m {
		m[x] = uint16(t.Conjugate(x, y))
	}
	return m
}
