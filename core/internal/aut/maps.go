package aut

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
)

// Map is an isomorphism between whole dense groups, as the image of each element.
type Map []uint16

// Apply returns the image of x.
func (m Map) Apply(x group.Element) group.Element { return dense.Element(int(m[dense.Number(x)])) }

// Inverse returns the inverse map.
func (m Map) Inverse() Map {
	inverse := make(Map, len(m))
	for x, y := range m {
		inverse[y] = uint16(x)
	}
	return inverse
}

// follow changes m to m followed by next.
func (m Map) follow(next Map) {
	for x, y := range m {
		m[x] = next[y]
	}
}

// markOrbit marks the unmarked points that the maps reach from x, and returns how many they are.
//
//go:noinline
func markOrbit(marked []bool, x int, maps []Map) int {
	marked[x] = true
	orbit := append(make([]uint16, 0, 64), uint16(x))
	for i := 0; i < len(orbit); i++ {
		for _, m := range maps {
			if y := m[orbit[i]]; !marked[y] {
				marked[y], orbit = true, append(orbit, y)
			}
		}
	}
	return len(orbit)
}

// sampleStabilizer returns pseudo-random elements of the stabilizer of a point: products of the generators, each
// carried back to the point along a Schreier tree. They need not generate it, since they only prune.
func sampleStabilizer(generators []Map, point int, random *uint64) []Map {
	if !slices.ContainsFunc(generators, func(m Map) bool { return int(m[point]) != point }) {
		return generators
	}
	homeward := make([]Map, len(generators[0]))
	inverses := make([]Map, len(generators))
	orbit := []int{point}
	for i := 0; i < len(orbit); i++ {
		for j, m := range generators {
			if y := int(m[orbit[i]]); y != point && homeward[y] == nil {
				if inverses[j] == nil {
					inverses[j] = m.Inverse()
				}
				homeward[y], orbit = inverses[j], append(orbit, y)
			}
		}
	}
	const leastSamples = 6
	samples := make([]Map, max(len(generators), leastSamples))
	walk := slices.Clone(generators[0])
	for i := range samples {
		*random++
		walk.follow(generators[i%len(generators)])
		walk.follow(generators[arith.Mix(*random)%uint64(len(generators))])
		samples[i] = slices.Clone(walk)
		for sample := samples[i]; int(sample[point]) != point; {
			sample.follow(homeward[sample[point]])
		}
	}
	return samples
}
