package dixon

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

const (
	// smallClass is the size up to which a class is used without trying other ways first.
	smallClass = 256
	// maxClassSize is the size of the largest class that is listed.
	maxClassSize = 1 << 20
	// maxListedBytes bounds the memory of a listed class.
	maxListedBytes = 1 << 28
)

// classMatrices computes columns of class matrices when they are asked for.
type classMatrices struct {
	group   group.Group
	classes group.Classes
	sizes   []int
	columns map[[2]int32]modp.Sparse
	counts  []uint32

	// The class last used, and for a large one the place of each member.
	listed  int
	members []group.Element
	places  map[group.Element]int32
}

func newClassMatrices(g group.Group, c *Classes) *classMatrices {
	return &classMatrices{group: g, classes: g.Classes(), sizes: c.Sizes, columns: map[[2]int32]modp.Sparse{},
		counts: make([]uint32, c.Len())}
}

// column counts the products xy by class, where x runs through one class and y represents another.
func (m *classMatrices) column(class, at int) modp.Sparse {
	if at == 0 {
		return modp.Sparse{{At: int32(class), Value: uint32(m.sizes[class])}}
	}
	key := [2]int32{int32(class), int32(at)}
	if column, ok := m.columns[key]; ok {
		return column
	}
	m.list(class)
	y := m.classes.Representative(at)
	column := make(modp.Sparse, 0, min(len(m.members), len(m.counts)))
	count := func(x group.Element, times int) {
		product := m.classes.Of(m.group.Mul(x, y))
		if m.counts[product] == 0 {
			column = append(column, modp.Entry{At: int32(product)})
		}
		m.counts[product] += uint32(times)
	}
	if m.places == nil {
		for _, x := range m.members {
			count(x, 1)
		}
	} else {
		m.orbits(m.group.Centralizer(y), count)
	}
	m.group.Meter().Step(len(m.members) * len(y))
	for i, entry := range column {
		column[i].Value, m.counts[entry.At] = m.counts[entry.At], 0
	}
	m.columns[key] = column
	return column
}

// maxListed returns the size of the largest class that may be listed.
func (m *classMatrices) maxListed() int {
	const overhead = 64 // of a member in the list and the map
	return min(maxClassSize, maxListedBytes/(overhead+len(m.group.Identity())))
}

func (m *classMatrices) checkSize(size int) {
	if limit := m.maxListed(); size > limit {
		work.Limit("telling the characters apart needs the list of a class of %d elements, and the limit is %d", size, limit)
	}
}

func (m *classMatrices) list(class int) {
	if m.listed == class {
		return
	}
	size := m.sizes[class]
	m.checkSize(size)
	m.listed, m.members, m.places = class, m.members[:0], nil
	for x := range m.classes.Members(class) {
		m.members = append(m.members, x)
	}
	if size > smallClass {
		m.places = make(map[group.Element]int32, size)
		for i, x := range m.members {
			m.places[x] = int32(i)
		}
	}
}

// orbits visits one member of each orbit of the listed class under a group, with the orbit's length. Under the
// centralizer of y, the class of xy is the same all along an orbit, and finding it can take a backtrack search.
func (m *classMatrices) orbits(acting group.Group, visit func(x group.Element, length int)) {
	g, generators := m.group, acting.Generators()
	inverses := make([]group.Element, len(generators))
	for i, z := range generators {
		inverses[i] = g.Inv(z)
	}
	seen := make([]bool, len(m.members))
	var orbit []int32
	for first, x := range m.members {
		if seen[first] {
			continue
		}
		seen[first], orbit = true, append(orbit[:0], int32(first))
		for i := 0; i < len(orbit); i++ {
			for j, z := range generators {
				if place := m.places[g.Mul(g.Mul(inverses[j], m.members[orbit[i]]), z)]; !seen[place] {
					seen[place], orbit = true, append(orbit, place)
				}
			}
			g.Meter().Step(8 * len(x) * len(generators))
		}
		visit(x, len(orbit))
	}
}
