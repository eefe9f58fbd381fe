package catalogue

import (
	"math/bits"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
)

// sections computes invariants of the subgroups and quotients of a whole dense group, without building their tables.
// An outline hashes little more than the orders of the elements; a sketch tells most groups of an order apart.
type sections struct {
	g, derived *dense.Group
	// powers holds for each class an element's powers by the divisors of its order, ascending.
	powers [][]classPower
	number []uint16 // scratch
}

type classPower struct {
	element int
	key     uint64 // of the exponent, times the size of the class
}

// orderKeys are short enough for a group's to be summed exactly.
var orderKeys = func() (keys [dense.MaxOrder + 1]uint64) {
	for order := range keys {
		keys[order] = arith.Mix(uint64(order)) >> 16
	}
	return keys
}()

func newSections(g *dense.Group) *sections {
	s := &sections{g: g, derived: group.Derived(g).(*dense.Group), number: make([]uint16, g.Len())}
	classes, divisors := g.ConjugacyClasses(), arith.Divisors(g.Len())
	for i := range classes.Len() {
		members := classes.List(i)
		var powers []classPower
		for _, d := range divisors {
			if classes.ElementOrder(i)%d == 0 {
				powers = append(powers, classPower{g.Table().Power(int(members[0]), d), orderKeys[d] * uint64(len(members))})
			}
		}
		s.powers = append(s.powers, powers)
	}
	return s
}

func (s *sections) subgroupOutline(h *dense.Group) (sum uint64) {
	t := s.g.Table()
	for _, x := range h.List() {
		sum += orderKeys[t.Order(int(x))]
	}
	if group.IsAbelian(h) {
		sum++
	}
	return sum
}

func (s *sections) quotientOutline(n *dense.Group) (sum uint64) {
	set := n.Set()
	for _, powers := range s.powers {
		for _, power := range powers {
			if set.Has(power.element) {
				sum += power.key
				break
			}
		}
	}
	return sum/uint64(n.Len()) + arith.Mix(uint64(s.derived.Len()/s.derived.Set().Intersection(set).Count()))
}

func (s *sections) subgroupSketch(h *dense.Group) uint64 {
	for i, x := range h.List() {
		s.number[x] = uint16(i)
	}
	return sketch(h, h.List(), s.number, group.Derived(h).(*dense.Group))
}

func (s *sections) quotientSketch(n *dense.Group) uint64 {
	cosets := s.g.Cosets(n)
	return sketch(s.g, cosets.Representatives, cosets.Of, s.derived)
}

// sketch hashes the image of g in which x becomes element number[x], and element i comes from representatives[i].
// A class's colour starts from its size, its order and whether it is in the derived subgroup. It then takes in the
// colours of its prime powers and roots, and of the products and commutators of its members with one of them.
func sketch(g *dense.Group, representatives, number []uint16, derived *dense.Group) (sum uint64) {
	t := g.Table()
	classOf, classes := conjugacy(g, representatives, number)
	colours, next := make([]uint64, len(classes)), make([]uint64, len(classes))
	for _, x := range derived.List() {
		colours[classOf[number[x]]] = 1
	}
	primes := arith.Factor(len(representatives)).Primes()
	powers := make([]int, 0, len(primes)*len(classes))
	for i, members := range classes {
		row, order := t.Row(int(members[0])), 1
		for y := row[0]; number[y] != 0; y = row[y] {
			order++
		}
		colours[i] = arith.Mix(colours[i] + uint64(order)<<8 + uint64(len(members))<<32)
		for _, p := range primes {
			powers = append(powers, classOf[number[t.Power(int(members[0]), p)]])
		}
	}
	for range 3 {
		copy(next, colours)
		for i, members := range classes {
			for j, power := range powers[i*len(primes) : (i+1)*len(primes)] {
				next[i] += bits.RotateLeft64(colours[power], 7+j)
				next[power] += bits.RotateLeft64(colours[i], 23+j)
			}
			row, inverseRow := t.Row(int(members[0])), t.Row(t.Inv(int(members[0])))
			for _, y := range members {
				product, commutator := classOf[number[row[y]]], classOf[number[inverseRow[y]]]
				next[i] += colours[product] * (bits.RotateLeft64(colours[commutator], 41) | 1)
			}
		}
		for i, colour := range next {
			colours[i] = arith.Mix(colour)
		}
	}
	for _, colour := range colours {
		sum += colour
	}
	return sum
}

// conjugacy returns the class of each element of an image of g, and each class's representatives in g.
func conjugacy(g *dense.Group, representatives, number []uint16) (classOf []int, classes [][]uint16) {
	classOf = slices.Repeat([]int{-1}, len(representatives))
	queue := make([]uint16, 0, len(representatives))
	for i, x := range representatives {
		if classOf[i] >= 0 {
			continue
		}
		classOf[i], queue = len(classes), append(queue[len(queue):], x)
		for at := 0; at < len(queue); at++ {
			for _, y := range g.GeneratorNumbers() {
				if z := g.Table().Conjugate(int(queue[at]), y); classOf[number[z]] < 0 {
					classOf[number[z]], queue = len(classes), append(queue, uint16(z))
				}
			}
		}
		classes = append(classes, queue)
	}
	return classOf, classes
}
