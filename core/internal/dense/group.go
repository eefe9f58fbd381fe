package dense

import (
	"iter"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// Group is a subgroup of a Table. Its set and its list hold the same elements, the list starting with the
// identity, and no generator lies in the group that the earlier ones generate.
type Group struct {
	table      *Table
	set        bitset.Set
	elements   []uint16
	generators []int

	// Computed when first asked for.
	order   *big.Int
	encoded []group.Element
	classes *Classes
	census  *census
}

// Table returns the table of g's family, filled.
func (g *Group) Table() *Table {
	if g.table.product == nil {
		g.table.fillIn()
	}
	return g.table
}

// Len returns the order.
func (g *Group) Len() int { return len(g.elements) }

// Set returns the elements as a set.
func (g *Group) Set() bitset.Set { return g.set }

// List returns the elements, the identity first. The subgroup of any first few generators comes before the rest.
func (g *Group) List() []uint16 { return g.elements }

// GeneratorNumbers returns the generators as numbers.
func (g *Group) GeneratorNumbers() []int { return g.generators }

// adjoin enlarges a group that is still being built. By Dimino's method, the new group is a union of left cosets
// of the old one, so only one element of each coset needs to be multiplied by the generators.
func (g *Group) adjoin(x int) {
	if g.set.Has(x) {
		return
	}
	g.generators = append(g.generators, x)
	m := len(g.elements)
	for start := 0; start < len(g.elements); start += m {
		for _, generator := range g.generators {
			if y := g.table.times(generator, int(g.elements[start])); !g.set.Has(y) {
				g.addCoset(y, m)
			}
		}
	}
	g.table.meter.Step(len(g.elements))
}

// addCoset adds the products of y with the first m elements.
func (g *Group) addCoset(y, m int) {
	end := len(g.elements)
	g.elements = slices.Grow(g.elements, m)[:end+m]
	if g.table.product == nil {
		g.table.words.translate(g.elements[end:], y, g.elements, g.set)
		return
	}
	coset, set, row := g.elements[end:], g.set, g.table.Row(y)
	for i, h := range g.elements[:len(coset)] {
		coset[i] = row[h]
		set.Add(int(row[h]))
	}
}

// regenerate turns a scratch group, which nothing else holds, into another one in the same memory.
func (g *Group) regenerate(generators []int) *Group {
	clear(g.set)
	g.set.Add(0)
	g.elements, g.generators = g.elements[:1], g.generators[:0]
	for _, x := range generators {
		g.adjoin(x)
	}
	return g
}

// With returns the group that g and the elements generate.
func (g *Group) With(elements ...int) *Group {
	h := &Group{table: g.table, set: g.set.Clone(), elements: slices.Clip(g.elements), generators: slices.Clip(g.generators)}
	for _, x := range elements {
		h.adjoin(x)
	}
	return h
}

// Where returns the subgroup of the elements of g that satisfy a test, given a subgroup of it to start from.
// An element that fails rules out its whole coset of the part found so far.
func (g *Group) Where(start *Group, holds func(x int) bool) *Group {
	if !slices.ContainsFunc(g.generators, func(x int) bool { return !holds(x) }) {
		return g
	}
	h, failed := start.With(), bitset.New(g.table.n)
	for _, element := range g.elements {
		switch x := int(element); {
		case h.set.Has(x) || failed.Has(x):
		case holds(x):
			h.adjoin(x)
		default:
			row := g.Table().Row(x)
			for _, y := range h.elements {
				failed.Add(int(row[y]))
			}
		}
	}
	g.table.meter.Step(2 * g.Len())
	return h
}

// NormalizedBy reports whether x normalizes g.
func (g *Group) NormalizedBy(x int) bool {
	t := g.Table()
	for _, h := range g.generators {
		if !g.set.Has(t.Conjugate(h, x)) {
			return false
		}
	}
	return true
}

// Identity implements group.Group.
func (g *Group) Identity() group.Element { return Element(0) }

// Mul implements group.Group.
func (g *Group) Mul(x, y group.Element) group.Element {
	return Element(g.table.times(Number(x), Number(y)))
}

// Inv implements group.Group.
func (g *Group) Inv(x group.Element) group.Element { return Element(g.table.Inv(Number(x))) }

// ElementOrder implements group.Group.
func (g *Group) ElementOrder(x group.Element) int { return g.table.Order(Number(x)) }

// Order implements group.Group.
func (g *Group) Order() *big.Int {
	if g.order == nil {
		g.order = big.NewInt(int64(g.Len()))
	}
	return g.order
}

// Generators implements group.Group.
func (g *Group) Generators() []group.Element {
	if g.encoded == nil {
		g.encoded = make([]group.Element, len(g.generators))
		for i, x := range g.generators {
			g.encoded[i] = Element(x)
		}
	}
	return g.encoded
}

// Contains implements group.Group.
func (g *Group) Contains(x group.Element) bool { return g.set.Has(Number(x)) }

// Elements implements group.Group. They ascend.
func (g *Group) Elements() iter.Seq[group.Element] {
	return func(yield func(group.Element) bool) {
		for x := range g.set.All() {
			if !yield(Element(x)) {
				return
			}
		}
	}
}

// Meter implements group.Group.
func (g *Group) Meter() *work.Meter { return g.table.meter }

// Subgroup implements group.Group.
func (g *Group) Subgroup(generators ...group.Element) group.Group {
	return g.table.Generate(numbers(generators)...)
}

// Closure implements group.Group.
func (g *Group) Closure(elements ...group.Element) group.Group { return g.With(numbers(elements)...) }

// NormalClosure implements group.Group.
func (g *Group) NormalClosure(elements ...group.Element) group.Group {
	h := g.table.Generate(numbers(elements)...)
	for i := 0; i < len(h.generators); i++ {
		for _, y := range g.generators {
			h.adjoin(g.table.conjugate(h.generators[i], y))
		}
	}
	return h
}

// Centralizer implements group.Group.
func (g *Group) Centralizer(elements ...group.Element) group.Group {
	t, fixed := g.Table(), numbers(elements)
	return g.Where(t.Generate(), func(x int) bool {
		for _, y := range fixed {
			if t.Conjugate(x, y) != x {
				return false
			}
		}
		return true
	})
}

// Normalizer implements group.Group.
func (g *Group) Normalizer(h group.Group) group.Group {
	k := h.(*Group)
	return g.Where(g.meet(k), k.NormalizedBy)
}

// Intersection implements group.Group.
func (g *Group) Intersection(h group.Group) group.Group { return g.meet(h.(*Group)) }

func (g *Group) meet(h *Group) *Group {
	if h.set.Within(g.set) {
		return h
	}
	return g.table.FromSet(g.set.Intersection(h.set))
}

// Sylow implements group.Group. A p-subgroup that is not yet Sylow is normalized by a p-element outside it.
func (g *Group) Sylow(p int) group.Group {
	order := arith.Pow(p, arith.Valuation(g.Len(), p))
	if order == g.Len() {
		return g
	}
	h := g.table.Generate()
	for h.Len() < order {
		for _, element := range g.elements {
			if x := int(element); !h.set.Has(x) && order%g.table.Order(x) == 0 && h.NormalizedBy(x) {
				h.adjoin(x)
			}
		}
	}
	return h
}

// IsNilpotent reports whether every Sylow subgroup is normal, and so holds all the p-elements.
func (g *Group) IsNilpotent() bool {
	for _, factor := range arith.Factor(g.Len()) {
		order, count := arith.Pow(factor.Prime, factor.Exponent), 0
		for _, x := range g.elements {
			if order%g.table.Order(int(x)) == 0 {
				count++
			}
		}
		if count != order {
			return false
		}
	}
	return true
}
