package abelian

import (
	"cmp"
	"iter"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/sorting"
)

// Cyclics is a direct product of cyclic groups of these orders, each with a generator.
type Cyclics []int

// Vector is an element of a Cyclics, by the exponents of the generators.
type Vector []int

// Automorphism is given by the images of the generators.
type Automorphism struct {
	Order  int
	Images []Vector
}

// component is the p-part of a generator: its power by unit, which has the order p^exponent.
type component struct {
	factor, prime, exponent, order, unit int
}

// components returns the components of all generators, by prime and then by descending order.
func (c Cyclics) components() []component {
	var components []component
	for i, n := range c {
		for _, f := range arith.Factor(n) {
			q := arith.Pow(f.Prime, f.Exponent)
			components = append(components, component{i, f.Prime, f.Exponent, q, n / q * arith.InvMod(n/q, q)})
		}
	}
	sorting.Stable(components, func(x, y component) int {
		return cmp.Or(cmp.Compare(x.prime, y.prime), y.exponent-x.exponent)
	})
	return components
}

// add multiplies v by the k-th power of a component.
func (c Cyclics) add(v Vector, x component, k int) {
	n := c[x.factor]
	v[x.factor] = arith.Mod(v[x.factor]-n+arith.MulMod(x.unit, arith.Mod(k, x.order), n), n)
}

// Generators returns the generators.
func (c Cyclics) Generators() []Vector {
	generators := make([]Vector, len(c))
	for i := range c {
		generators[i] = make(Vector, len(c))
		generators[i][i] = 1 % c[i]
	}
	return generators
}

// Isomorphism returns the images of the generators under an isomorphism onto a product of the same type.
func (c Cyclics) Isomorphism(target Cyclics) []Vector {
	images, matches := make([]Vector, len(c)), target.components()
	for i := range images {
		images[i] = make(Vector, len(target))
	}
	for i, x := range c.components() {
		target.add(images[x.factor], matches[i], 1)
	}
	return images
}

// Automorphisms returns generators of the automorphism group. For each block they are the units on its first
// component, a cycle of its components and a transvection, which generate its general linear group; and there is a
// transvection each way between neighbouring blocks.
func (c Cyclics) Automorphisms() iter.Seq[Automorphism] {
	return func(yield func(Automorphism) bool) {
		for rest := c.components(); len(rest) > 0; {
			copies := 1
			for copies < len(rest) && rest[copies].order == rest[0].order {
				copies++
			}
			for _, a := range c.blockAutomorphisms(rest[:copies], rest[copies:]) {
				if !yield(a) {
					return
				}
			}
			rest = rest[copies:]
		}
	}
}

func (c Cyclics) blockAutomorphisms(block, later []component) []Automorphism {
	var list []Automorphism
	// shear adds the automorphism that multiplies component x by the k-th power of component y.
	shear := func(order int, x, y component, k int) {
		images := c.Generators()
		c.add(images[x.factor], y, k)
		list = append(list, Automorphism{order, images})
	}
	x := block[0]
	for _, u := range units(x) {
		shear(u.order, x, x, u.value-1)
	}
	if len(block) > 1 {
		cycle := Automorphism{len(block), c.Generators()}
		for i, y := range block {
			c.add(cycle.Images[y.factor], y, -1)
			c.add(cycle.Images[y.factor], block[(i+1)%len(block)], 1)
		}
		list = append(list, cycle)
		shear(x.order, x, block[1], 1)
	}
	if len(later) > 0 && later[0].prime == x.prime {
		y := later[0]
		shear(y.order, x, y, 1)
		shear(y.order, y, x, x.order/y.order)
	}
	return list
}

type unit struct{ value, order int }

// units returns independent generators of the units modulo a component's order.
func units(x component) []unit {
	switch {
	case x.order == 2:
		return nil
	case x.order == 4:
		return []unit{{3, 2}}
	case x.prime == 2:
		return []unit{{x.order - 1, 2}, {5, x.order / 4}}
	}
	root := arith.PrimitiveRoot(x.prime)
	if x.exponent > 1 && arith.PowMod(root, x.prime-1, x.prime*x.prime) == 1 {
		root += x.prime
	}
	return []unit{{root, x.order / x.prime * (x.prime - 1)}}
}

// Units returns the type of the automorphism group of a cyclic group.
func (t Type) Units() Type {
	var factors []Type
	for _, a := range t {
		for _, u := range units(component{prime: a.Prime, exponent: a.Height(), order: arith.Pow(a.Prime, a.Height())}) {
			factors = append(factors, FromCyclic(u.order, 1))
		}
	}
	return Product(factors...)
}

// Subgroup returns independent generators of a class's representative, one for each of its invariant factors. The
// product has the type of the class's group.
func (c Cyclics) Subgroup(class Class) []Vector {
	generators, components := make([]Vector, class.Type().Rank()), c.components()
	for i := range generators {
		generators[i] = make(Vector, len(c))
	}
	class.eachPrime(func(a Primary, pickets []picket) {
		placed := 0
		for _, x := range pickets {
			for copies := x.copies; copies > 0 && x.inside > 0; copies-- {
				at := slices.IndexFunc(components, func(y component) bool { return y.prime == a.Prime && y.exponent == x.whole })
				c.add(generators[placed], components[at], arith.Pow(a.Prime, x.whole-x.inside))
				components, placed = slices.Delete(components, at, at+1), placed+1
			}
		}
	})
	return generators
}
