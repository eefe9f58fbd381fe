package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/work"
)

const (
	// chainImages limits the images that a chain's generators hold, at four bytes each.
	chainImages = 60_000_000
	// quietRounds is how many random elements in a row must sift before a level is left to the proof.
	quietRounds = 3
)

// builder runs the Schreier-Sims algorithm. Random elements find nearly all of the chain, with few generators to a
// level; then Schreier's lemma proves it complete, unless its order has met a known upper bound.
type builder struct {
	*chain
	source
	*budget
	bound  *big.Int // at least the order of the group, or nil
	full   bool     // the bound is met
	stored int
}

func newBuilder(meter *work.Meter, c *chain, bound *big.Int) *builder {
	return &builder{chain: c, bound: bound, budget: chainBudget(meter)}
}

// include extends the group by x, and reports false if x is seen to be in it already.
func (b *builder) include(x Perm) bool {
	if b.full || b.passes(0, x) {
		return false
	}
	b.add(0, x)
	return true
}

func (b *builder) passes(i int, x Perm) bool {
	b.spend(len(b.probes) * b.cost(i))
	return b.sifts(i, b.probe(x))
}

// add makes x, which does not sift, a generator of level i.
func (b *builder) add(i int, x Perm) {
	if i == len(b.levels) {
		b.insertLevel(i, b.basePoint(x))
	}
	b.stored += 2 * b.degree
	checkStorage(b.stored)
	l := b.levels[i]
	before := len(l.orbit)
	l.addGenerator(x)
	if len(l.orbit) > before && b.bound != nil {
		b.full = b.hasOrder(b.bound)
	}
	if len(l.orbit)*len(l.generators) > 2*quietRounds {
		walk := slices.Clone(x)
		for quiet := 0; quiet < quietRounds && !b.full; quiet++ {
			b.spend(b.degree * (l.cost() + len(l.generators)/2))
			l.backward(int32(b.below(len(l.orbit))), walk)
			for _, generator := range l.generators {
				if b.below(2) == 0 {
					generator.move(walk)
				}
			}
			if b.absorb(i, walk) {
				quiet = -1
			}
		}
	} else {
		b.checkLevel(i)
	}
	b.absorb(i, x)
}

// basePoint returns a probe that x moves.
func (b *builder) basePoint(x Perm) int32 {
	return b.probes[slices.IndexFunc(b.probes, func(point int32) bool { return x[point] != point })]
}

// absorb makes an element of level i's group sift, and reports whether it did not before.
func (b *builder) absorb(i int, x Perm) bool {
	if b.full || b.passes(i, x) {
		return false
	}
	l, residue := b.levels[i], slices.Clone(x)
	l.backward(l.index(x[l.point]), residue)
	b.add(i+1, residue)
	return true
}

// finish completes the chain.
func (b *builder) finish() *chain {
	if order := b.order(); !b.full && !order.IsInt64() {
		if bound := orderBound(b.degree, b.generators(0)); b.bound == nil || bound.Cmp(b.bound) < 0 {
			b.bound, b.full = bound, order.Cmp(bound) == 0
		}
	}
	for i := len(b.levels) - 1; i >= 0 && !b.full; i-- {
		if !b.checkLevel(i) {
			i = len(b.levels)
		}
	}
	b.markComplete()
	return b.chain
}

// checkLevel makes the Schreier generators of level i sift, and reports whether they all did already.
func (b *builder) checkLevel(i int) bool {
	l, sound := b.levels[i], true
	if l.checkedPoints == len(l.orbit) && l.checkedGenerators == len(l.generators) {
		return true
	}
	if i == len(b.levels)-1 && len(b.probes) > 16 && len(l.orbit) > 16 && b.isRegular(l) {
		l.checkedPoints, l.checkedGenerators = len(l.orbit), len(l.generators)
		return true
	}
	var moved []int32
	for index := range int32(len(l.orbit)) {
		generators := l.generators
		if int(index) < l.checkedPoints {
			generators = generators[l.checkedGenerators:]
		}
		if len(generators) == 0 {
			continue
		}
		moved = append(moved[:0], b.probes...)
		l.forward(index, moved)
		b.spend(len(moved) * (int(l.nodes[index].depth) + len(generators)*b.cost(i)))
		for _, x := range generators {
			if edge := l.nodes[l.index(x[l.orbit[index]])]; edge.depth > 0 && edge.parent == index &&
				&l.labels[edge.label].forward[0] == &x[0] {
				continue
			}
			b.images = append(b.images[:0], moved...)
			x.move(b.images)
			if !b.sifts(i, b.images) {
				sound = false
				if b.absorb(i, l.transversal(index).Mul(x)); b.full {
					return false
				}
			}
		}
	}
	l.checkedPoints, l.checkedGenerators = len(l.orbit), len(l.generators)
	return sound
}

// isRegular reports whether the stabilizer of a level's base point is trivial. It fixes another point exactly when
// a map of the orbit that commutes with the group takes the base point there, and such a map takes fixed points to
// fixed points, so that a few maps settle all.
func (b *builder) isRegular(l *level) bool {
	isFixed, fixed := make([]bool, b.degree), []int32{l.point}
	isFixed[l.point] = true
	var maps [][]int32
	for _, target := range slices.Concat(l.orbit, b.probes) {
		if isFixed[target] {
			continue
		}
		b.spend(len(l.orbit) * (len(l.generators) + len(maps)))
		images := make([]int32, len(l.orbit))
		images[0] = target
		for i := 1; i < len(images); i++ {
			images[i] = l.labels[l.nodes[i].label].forward[images[l.nodes[i].parent]]
		}
		for _, x := range l.generators {
			for i, point := range l.orbit {
				if images[l.index(x[point])] != x[images[i]] {
					return false
				}
			}
		}
		if l.index(target) < 0 {
			for _, image := range images {
				isFixed[image] = true
			}
			continue
		}
		maps = append(maps, images)
		for k := 0; k < len(fixed); k++ {
			for _, m := range maps {
				if image := m[l.index(fixed[k])]; !isFixed[image] {
					isFixed[image], fixed = true, append(fixed, image)
				}
			}
		}
	}
	return true
}
