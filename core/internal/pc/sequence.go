package pc

import (
	"slices"

	"groupscope/core/internal/arith"
)

// sifter builds an induced sequence. It holds at most one element of each depth, with leading exponent 1.
type sifter struct {
	*family
	byDepth []Vector
}

func (f *family) newSifter(sequence []Vector) sifter {
	s := sifter{f, make([]Vector, f.Len())}
	for _, x := range sequence {
		s.byDepth[x.Depth()] = x
	}
	return s
}

// clear multiplies x on the right, in place, to clear its exponents at the held depths from a given one.
func (s sifter) clear(x Vector, from int) {
	for d := from; d < len(x); d++ {
		if x[d] != 0 && s.byDepth[d] != nil {
			s.multiplyPower(x, s.byDepth[d], s.Orders[d]-x[d])
		}
	}
}

// add keeps what is left of x after sifting, and returns it. It returns nil if nothing is left.
func (s sifter) add(x Vector) Vector {
	x = slices.Clone(x)
	s.clear(x, 0)
	d := x.Depth()
	if d == len(x) {
		return nil
	}
	if x[d] != 1 {
		x = s.Power(x, arith.InvMod(x[d], s.Orders[d]))
	}
	s.byDepth[d] = x
	return x
}

// close adds elements, and their conjugates by the normalizing ones, to a sifter that holds a subgroup. The products
// of the held elements form a group once all their powers and commutators sift to nothing.
func (s sifter) close(elements, normalizing []Vector) *Group {
	pending := slices.Clone(elements)
	for len(pending) > 0 {
		// An element waits until it sifts to nothing, since the power of it that is kept may generate less.
		x := s.add(pending[len(pending)-1])
		if x == nil {
			pending = pending[:len(pending)-1]
			continue
		}
		for _, y := range slices.Concat(normalizing, s.byDepth) {
			if y != nil && !s.plainlyCommute(x, y) {
				pending = append(pending, s.Commutator(x, y))
			}
		}
		pending = append(pending, s.Power(x, s.Orders[x.Depth()]))
	}
	return s.group()
}

// group returns the subgroup that the sifter holds.
func (s sifter) group() *Group {
	g := &Group{family: s.family}
	for d, x := range s.byDepth {
		if x != nil {
			x = slices.Clone(x)
			s.clear(x, d+1)
			g.sequence = append(g.sequence, x)
		}
	}
	return g
}

// span returns the subgroup of which the elements are a polycyclic sequence that runs through the layers.
func (f *family) span(sequence []Vector) *Group {
	s := f.newSifter(nil)
	for _, x := range slices.Backward(sequence) {
		s.add(x)
	}
	return s.group()
}

// between returns the elements of an induced sequence with depths in [start, end).
func between(sequence []Vector, start, end int) []Vector {
	before := func(depth int) int {
		i, _ := slices.BinarySearchFunc(sequence, depth, func(x Vector, d int) int { return x.Depth() - d })
		return i
	}
	return slices.Clip(sequence[before(start):before(end)])
}

// sections is a polycyclic sequence for the first of a descending series of subgroups modulo the last, which runs
// through the others. Each is normal in the first.
type sections struct {
	*family
	elements []Vector
	orders   []int
	factors  []factor
}

// factor holds by depth the inverses of an induced sequence of one subgroup, which takes in that of the next.
type factor struct {
	inverses []Vector
	// places gives each depth's place in sections.elements, or -1 for a depth of the next subgroup.
	places []int
}

func newSections(series ...*Group) *sections {
	s := &sections{family: series[0].family}
	for i, below := range series[1:] {
		f := factor{make([]Vector, s.Len()), slices.Repeat([]int{-1}, s.Len())}
		for _, x := range below.sequence {
			f.inverses[x.Depth()] = s.Inv(x)
		}
		for _, x := range series[i].sequence {
			if d := x.Depth(); f.inverses[d] == nil {
				f.inverses[d], f.places[d] = s.Inv(x), len(s.elements)
				s.elements, s.orders = append(s.elements, x), append(s.orders, s.Orders[d])
			}
		}
		s.factors = append(s.factors, f)
	}
	return s
}

// exponents returns the powers of the elements whose product is x, modulo the last subgroup. A normal subgroup's
// generators may be struck out of any word, so x is written in a factor's whole sequence and they are ignored.
func (s *sections) exponents(x Vector) Vector {
	exponents := make(Vector, len(s.elements))
	for i, f := range s.factors {
		rest := x
		for d, inverse := range f.inverses {
			if e := rest[d]; e != 0 {
				rest = s.Mul(s.Power(inverse, e), rest)
				if f.places[d] >= 0 {
					exponents[f.places[d]] = e
					if i+1 < len(s.factors) {
						x = s.Mul(s.Power(inverse, e), x)
					}
				}
			}
		}
	}
	return exponents
}

func (s *sections) presentation() *Presentation { return s.present(s.elements, s.orders, s.exponents) }
