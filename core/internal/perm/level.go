package perm

import (
	"math/bits"
	"slices"
)

// cachedImages is the most images, orbit length times degree, for which a level keeps its transversal written out.
const cachedImages = 1 << 17

// level is one step of a stabilizer chain: a group, the orbit of a base point under it, and a shallow Schreier tree
// whose path to each point of the orbit spells an element that takes the base point there.
type level struct {
	point      int32
	slot       int // of the base point among the chain's probes
	generators []Perm

	orbit    []int32
	position []int32 // by point: one more than its index in orbit, or 0
	nodes    []node  // by index in orbit
	labels   []label
	inverses []Perm // by index in orbit: the inverses of transversal elements, filled on demand
	forwards []Perm // the elements themselves, once the chain is complete and written out

	// The Schreier generators from this many points and generators are known to lie in the next level.
	checkedPoints, checkedGenerators int
}

type node struct {
	parent, label, depth int32
}

type label struct {
	forward, backward Perm
	factors           []int32 // the earlier labels whose product it is, unless it is a generator
}

func newLevel(degree int, point int32, slot int) *level {
	room := min(degree, 16)
	points := make([]int32, degree+room)
	l := &level{point: point, slot: slot, orbit: append(points[degree:degree], point), position: points[:degree:degree], nodes: make([]node, 1, room)}
	l.position[point] = 1
	return l
}

// clone returns a level that can grow while l stays as it is.
func (l *level) clone() *level {
	c := *l
	c.generators, c.orbit, c.nodes = slices.Clip(l.generators), slices.Clip(l.orbit), slices.Clip(l.nodes)
	c.labels, c.position, c.inverses = slices.Clip(l.labels), slices.Clone(l.position), slices.Clone(l.inverses)
	c.forwards = nil
	return &c
}

// index returns the place of a point in the orbit, or -1.
func (l *level) index(point int32) int32 { return l.position[point] - 1 }

// addGenerator extends the level's group by x. Where the tree would grow deep, it gains the element of a long random
// path as a new label and is grown afresh, which keeps its depth logarithmic.
func (l *level) addGenerator(x Perm) {
	l.generators = append(slices.Grow(l.generators, max(1, 4-len(l.generators))), x)
	if !slices.ContainsFunc(l.orbit, func(point int32) bool { return l.position[x[point]] == 0 }) {
		return
	}
	l.labels = append(l.labels, label{forward: x, backward: x.Inv()})
	for tooDeep := l.grow(); tooDeep >= 0; tooDeep = l.grow() {
		shortcut, s := Identity(len(x)), source(len(l.labels))
		factors := append(l.word(tooDeep), l.word(int32(s.below(len(l.orbit))))...)
		for _, k := range factors {
			l.labels[k].forward.move(shortcut)
		}
		l.labels = append(l.labels, label{shortcut, shortcut.Inv(), factors})
		for _, point := range l.orbit[1:] {
			l.position[point] = 0
		}
		l.orbit, l.nodes, l.inverses = []int32{l.point}, []node{{}}, nil
		l.checkedPoints, l.checkedGenerators = 0, 0
	}
}

// grow closes the orbit under the generators. If the tree gets too deep it stops early and returns the index of a
// far point, or else -1.
func (l *level) grow() int32 {
	maxDepth := int32(bits.Len(uint(len(l.position))) + 4)
	for i := 0; i < len(l.orbit); {
		for ; i < len(l.orbit); i++ {
			if l.nodes[i].depth > maxDepth {
				return int32(len(l.orbit) - 1)
			}
			for k, edge := range l.labels {
				image := edge.forward[l.orbit[i]]
				if l.position[image] != 0 {
					continue
				}
				l.orbit = append(l.orbit, image)
				l.position[image] = int32(len(l.orbit))
				l.nodes = append(l.nodes, node{int32(i), int32(k), l.nodes[i].depth + 1})
			}
		}
		for _, x := range l.generators {
			if slices.ContainsFunc(l.orbit, func(point int32) bool { return l.position[x[point]] == 0 }) {
				l.labels = append(l.labels, label{forward: x, backward: x.Inv()})
				i = 0
				break
			}
		}
	}
	return -1
}

// word returns the labels on the path to the point of index i.
func (l *level) word(i int32) []int32 {
	word := make([]int32, l.nodes[i].depth)
	for ; i > 0; i = l.nodes[i].parent {
		word[l.nodes[i].depth-1] = l.nodes[i].label
	}
	return word
}

// transversal returns the tree's element that takes the base point to the point of index i.
func (l *level) transversal(i int32) Perm {
	u := Identity(len(l.position))
	l.forward(i, u)
	return u
}

// forward moves points by the transversal element of index i.
func (l *level) forward(i int32, points []int32) {
	switch {
	case i == 0:
	case l.forwards != nil:
		l.forwards[i].move(points)
	default:
		l.forward(l.nodes[i].parent, points)
		l.labels[l.nodes[i].label].forward.move(points)
	}
}

// backward moves points by the inverse of the transversal element of index i.
func (l *level) backward(i int32, points []int32) {
	if i == 0 {
		return
	}
	if int(i) < len(l.inverses) && l.inverses[i] != nil || l.isCached() && 4*len(points) >= len(l.position) {
		l.inverse(i).move(points)
		return
	}
	for ; i > 0; i = l.nodes[i].parent {
		l.labels[l.nodes[i].label].backward.move(points)
	}
}

func (l *level) isCached() bool { return len(l.orbit)*len(l.position) <= cachedImages }

// inverse returns the inverse of the transversal element of index i > 0, and keeps it.
func (l *level) inverse(i int32) Perm {
	if len(l.inverses) < len(l.orbit) {
		l.inverses = append(l.inverses, make([]Perm, len(l.orbit)-len(l.inverses))...)
	}
	if l.inverses[i] == nil {
		inverse := l.labels[l.nodes[i].label].backward
		if parent := l.nodes[i].parent; parent > 0 {
			inverse = inverse.Mul(l.inverse(parent))
		}
		l.inverses[i] = inverse
	}
	return l.inverses[i]
}

// cost returns about how many steps backward takes for each point that it moves.
func (l *level) cost() int {
	if l.isCached() {
		return 1
	}
	return int(l.nodes[len(l.nodes)/2].depth)
}
