package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/group"
)

// Homomorphism maps a group onto the root of another family. It is held as its graph, a group that acts on the
// target's points and then the source's, with a base that begins among the target's.
type Homomorphism struct {
	source, target, kernel *Group
	image                  func(Perm) Perm
	graph                  *chain
	split                  int // the number of levels whose base points are the target's
}

var _ group.Epimorphism = (*Homomorphism)(nil)

// NewHomomorphism returns the map of g onto its image under an action.
func NewHomomorphism(g *Group, action Action) *Homomorphism {
	return g.homomorphism(action.Degree, func(x Perm) Perm { return action.Image(x.Element()) })
}

func (g *Group) homomorphism(degree int, image func(Perm) Perm) *Homomorphism {
	images, pairs := make([]Perm, len(g.generators)), make([]Perm, len(g.generators))
	for i, x := range g.generators {
		images[i] = image(x)
		pairs[i] = Concat(images[i], x)
	}
	probes := slices.Clone(g.probes())
	for i := range probes {
		probes[i] += int32(degree)
	}
	var random func() Perm
	if len(pairs) > 0 {
		random = shakePerms(pairs)
	}
	h := &Homomorphism{source: g, image: image}
	h.graph = newChain(degree+g.degree, probes).fill(chainBudget(g.meter), g.order, Identity(degree), random)
	for h.split < len(h.graph.levels) && int(h.graph.levels[h.split].point) < degree {
		h.split++
	}
	h.target = NewOfOrder(g.meter, degree, images, new(big.Int).Quo(g.order, h.graph.from(h.split).order()))
	var generators []Perm
	for _, pair := range h.graph.generators(h.split) {
		generators = append(generators, h.sourcePart(pair))
	}
	h.kernel = g.ofOrder(group.Index(g, h.target), generators)
	return h
}

// onCells returns the action of g on disjoint sets of points that it permutes.
func (g *Group) onCells(cells [][]int32) *Homomorphism {
	numbers := cellNumbers(g.degree, cells)
	return g.homomorphism(len(cells), func(x Perm) Perm {
		return FromImages(len(cells), func(i int) int { return int(numbers[x[cells[i][0]]]) })
	})
}

// onPoints returns the action of g on a set of points that it keeps.
func (g *Group) onPoints(points []int32) *Homomorphism {
	return g.onCells(slices.Collect(slices.Chunk(points, 1)))
}

func (h *Homomorphism) sourcePart(pair Perm) Perm {
	degree := h.target.degree
	return FromImages(h.source.degree, func(i int) int { return int(pair[degree+i]) - degree })
}

// Kernel returns the kernel.
func (h *Homomorphism) Kernel() *Group { return h.kernel }

// Target implements group.Epimorphism.
func (h *Homomorphism) Target() group.Group { return h.target }

// Image implements group.Epimorphism.
func (h *Homomorphism) Image(x group.Element) group.Element { return h.image(FromElement(x)).Element() }

// Lift implements group.Epimorphism.
func (h *Homomorphism) Lift(y group.Element) group.Element { return h.lift(FromElement(y)).Element() }

func (h *Homomorphism) lift(y Perm) Perm {
	pair := Concat(y, Identity(h.source.degree))
	for _, l := range h.graph.levels[:h.split] {
		l.backward(l.index(pair[l.point]), pair)
	}
	return h.sourcePart(pair).Inv()
}

// Preimage implements group.Epimorphism.
func (h *Homomorphism) Preimage(k group.Group) group.Group { return h.preimage(k.(*Group)) }

func (h *Homomorphism) preimage(k *Group) *Group {
	if group.SameOrder(k, h.target) {
		return h.source
	}
	generators := slices.Clip(h.kernel.generators)
	for _, y := range k.generators {
		generators = append(generators, h.lift(y))
	}
	return h.source.ofOrder(new(big.Int).Mul(h.kernel.order, k.order), generators)
}

// imageOf returns the image of a subgroup of the source.
func (h *Homomorphism) imageOf(k *Group) *Group { return group.Map(h.target, k, h.Image).(*Group) }

func (h *Homomorphism) preimages(subgroups []*Group) []*Group {
	preimages := make([]*Group, len(subgroups))
	for i, k := range subgroups {
		preimages[i] = h.preimage(k)
	}
	return preimages
}

// shrunk returns an isomorphism to at most half of a large degree, if an orbit or a block system readily gives one.
func (g *Group) shrunk() *Homomorphism {
	const largeDegree, tries = 100, 3
	if g.degree < largeDegree {
		return nil
	}
	orbits := MovedOrbits(g.degree, g.generators)
	slices.SortStableFunc(orbits, func(a, b []int32) int { return len(b) - len(a) })
	for _, orbit := range orbits[:min(tries, len(orbits))] {
		cells := slices.Collect(slices.Chunk(orbit, 1))
		if 2*len(orbit) > g.degree {
			cells = g.Blocks(orbit)
		}
		if cells != nil {
			if h := g.onCells(cells); group.IsTrivial(h.kernel) {
				return h
			}
		}
	}
	return nil
}

// Shrunk returns an isomorphism to the shortest orbit that is faithful. Failing that it tries blocks, and then gives the
// identity.
func (g *Group) Shrunk() group.Epimorphism {
	const tries = 8
	orbits := MovedOrbits(g.degree, g.generators)
	slices.SortStableFunc(orbits, func(a, b []int32) int { return len(a) - len(b) })
	orbits = slices.CompactFunc(orbits, func(a, b []int32) bool { return len(a) == len(b) })
	for _, orbit := range orbits[max(0, len(orbits)-tries):] {
		if 2*len(orbit) <= g.degree {
			if h := g.onPoints(orbit); group.IsTrivial(h.kernel) {
				return h
			}
		}
	}
	if h := g.shrunk(); h != nil {
		return h
	}
	return sameGroup{g}
}

// OrbitQuotients returns the actions on single orbits that are not faithful, one for each kernel.
func (g *Group) OrbitQuotients() (quotients []*Homomorphism) {
	orbits := MovedOrbits(g.degree, g.generators)
	if len(orbits) < 2 {
		return nil
	}
	for _, orbit := range orbits {
		h := g.onPoints(orbit)
		if !group.IsTrivial(h.kernel) && !slices.ContainsFunc(quotients, func(q *Homomorphism) bool { return group.Equal(q.kernel, h.kernel) }) {
			quotients = append(quotients, h)
		}
	}
	return quotients
}
