package aut

import (
	"math/bits"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
)

// search looks for isomorphisms from a source group, whose generators g₀, g₁, ... are the base, to a target.
// At depth i the map is known on Hᵢ = ⟨g₀, ..., gᵢ₋₁⟩.
type search struct {
	source *Coloured
	levels []level
	// members lists the source so that each Hᵢ comes first, and place undoes it.
	members, place []uint16
	path           *path
	// symmetries returns known automorphisms of the target that fix the images chosen above the search's root.
	symmetries func() []Map
	root       int
	random     uint64
}

// level holds what a choice of image for one generator must reproduce.
type level struct {
	generator int
	colour    uint64 // of the generator, before it is chosen
	size      int    // of the subgroup that it completes
	invariant uint64 // of the colouring after it is chosen
}

// path is a sequence of choices in one group, with the colouring after each.
type path struct {
	group   *Coloured
	chosen  []int
	images  []uint16 // of the source's members, as far as they are known
	frames  []frame  // frames[i] is the state at depth i
	scratch []uint64
}

type frame struct {
	colour      []uint64
	commutators []uint16 // [x,h] for the last choice h
	// stabilizer holds automorphisms that fix all the choices, once hasStabilizer is set.
	stabilizer    []Map
	hasStabilizer bool
}

func newPath(c *Coloured, depth int) *path {
	n := c.Group.Len()
	p := &path{group: c, chosen: make([]int, depth), images: make([]uint16, n), scratch: make([]uint64, n)}
	p.frames = append(p.frames, frame{colour: c.colour})
	for range depth - 1 {
		p.frames = append(p.frames, frame{colour: make([]uint64, n), commutators: make([]uint16, n)})
	}
	return p
}

// newSearch walks the source along its own generators, and leaves the path at the identity map.
func newSearch(source *Coloured) *search {
	t, base := source.Group.Table(), source.Group.GeneratorNumbers()
	s := &search{source: source, members: make([]uint16, 1, t.Len()), place: make([]uint16, t.Len())}
	s.path = newPath(source, len(base))
	copy(s.path.chosen, base)
	for depth, generator := range base {
		s.addMembers(t, base[:depth+1])
		copy(s.path.images, s.members)
		l := level{generator: generator, colour: s.path.frames[depth].colour[generator], size: len(s.members)}
		if depth+1 < len(base) {
			l.invariant = s.path.refine(depth, l.size)
		}
		s.levels = append(s.levels, l)
	}
	return s
}

// addMembers goes on to the subgroup that has one more generator, the last of those given.
func (s *search) addMembers(t *dense.Table, generators []int) {
	for i, old := 0, len(s.members); i < len(s.members); i++ {
		for _, g := range generators[firstToApply(i, old, len(generators)-1):] {
			if y := t.Mul(g, int(s.members[i])); y != 0 && s.place[y] == 0 {
				s.place[y], s.members = uint16(len(s.members)), append(s.members, uint16(y))
			}
		}
	}
}

// firstToApply skips the generators that have already multiplied member i of a subgroup of the old size.
func firstToApply(i, old, depth int) int {
	if i < old {
		return depth
	}
	return 0
}

// choose sends generator number depth to h. It reports whether that gives an injective homomorphism on the next
// subgroup, under which the two groups still look alike.
func (s *search) choose(depth, h int) bool {
	from, to, p := s.source.Group.Table(), s.path.group.Group.Table(), s.path
	p.chosen[depth] = h
	old := 1
	if depth > 0 {
		old = s.levels[depth-1].size
	}
	for i, known := 0, old; i < known; i++ {
		for j := firstToApply(i, old, depth); j <= depth; j++ {
			y := from.Mul(s.levels[j].generator, int(s.members[i]))
			image := uint16(to.Mul(p.chosen[j], int(p.images[i])))
			if at := int(s.place[y]); at < known {
				if p.images[at] != image {
					return false
				}
			} else if image == 0 || p.group.colour[image] != s.source.colour[y] {
				return false
			} else {
				p.images[at] = image
				known++
			}
		}
	}
	return depth+1 == len(s.levels) || p.refine(depth, s.levels[depth].size) == s.levels[depth].invariant
}

// refine fills in the next frame: the members known so far get colours of their own, which spread to every element
// through its square and its products and commutators with the choices. It returns a hash of all the colours.
func (p *path) refine(depth, known int) (invariant uint64) {
	t, next := p.group.Group.Table(), &p.frames[depth+1]
	next.hasStabilizer = false
	colour, sum := next.colour, p.scratch[:len(next.colour)]
	copy(colour, p.frames[depth].colour)
	for i, x := range p.images[:known] {
		colour[x] = arith.Mix(uint64(i))
	}
	for x := range next.commutators {
		next.commutators[x] = uint16(t.Commutator(x, p.chosen[depth]))
	}
	for range 2 {
		for x, square := range p.group.square[:len(sum)] {
			sum[x] = colour[x]*odd + colour[square]
		}
		for j, h := range p.chosen[:depth+1] {
			row, commutators := t.Row(h)[:len(sum)], p.frames[j+1].commutators[:len(sum)]
			for x := range sum {
				sum[x] = bits.RotateLeft64(sum[x], 17)*odd + colour[row[x]] + bits.RotateLeft64(colour[commutators[x]], 31)
			}
		}
		invariant = 0
		for x, h := range sum {
			colour[x] = arith.Mix(h)
			invariant += colour[x]
		}
	}
	p.group.Group.Meter().Step(len(sum) * (8 + 4*depth))
	return invariant
}

// complete extends the choices above a depth to an isomorphism, trying images in ascending order, and reports
// whether it can. When an image fails only deep down, its whole orbit under the stabilizer is ruled out with it.
func (s *search) complete(depth int) bool {
	if depth == len(s.levels) {
		return true
	}
	var ruledOut []bool
	for h, colour := range s.path.frames[depth].colour {
		if colour != s.levels[depth].colour || ruledOut != nil && ruledOut[h] {
			continue
		}
		if s.choose(depth, h) {
			if s.complete(depth + 1) {
				return true
			}
		} else if ruledOut == nil {
			continue
		}
		if ruledOut == nil {
			ruledOut = make([]bool, len(s.members))
		}
		markOrbit(ruledOut, h, s.stabilizer(depth))
	}
	return false
}

// stabilizer returns some automorphisms of the target that fix the choices above a depth.
func (s *search) stabilizer(depth int) []Map {
	if depth == s.root {
		return s.symmetries()
	}
	f := &s.path.frames[depth]
	if !f.hasStabilizer {
		f.stabilizer, f.hasStabilizer = sampleStabilizer(s.stabilizer(depth-1), s.path.chosen[depth-1], &s.random), true
	}
	return f.stabilizer
}

// result returns the isomorphism that complete has found.
func (s *search) result() Map {
	m := make(Map, len(s.members))
	for i, x := range s.members {
		m[x] = s.path.images[i]
	}
	return m
}

// Isomorphism returns an isomorphism, or nil if there is none. Of all isomorphisms it is the one that gives the
// source's generators the least images, so it depends on the two tables and those generators alone.
func Isomorphism(source, target *Coloured) Map {
	if source.Group.Len() != target.Group.Len() || source.Fingerprint() != target.Fingerprint() {
		return nil
	}
	s := newSearch(source)
	s.path.group, s.path.frames[0].colour = target, target.colour
	s.symmetries = func() []Map { return target.Automorphisms().Generators }
	if !s.complete(0) {
		return nil
	}
	return s.result()
}
