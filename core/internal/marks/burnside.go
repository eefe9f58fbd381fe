package marks

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Product returns how many orbits of each type G has on G/H × G/K. The marks of a product are the products of the
// marks, and the table is triangular, so rows come off from the top.
func (t *Table) Product(h, k int) []group.Tally {
	marks, orbits := make([]int, t.Len()), make([]int, t.Len())
	for _, mark := range t.Rows[h] {
		marks[mark.Class] = int(mark.Count) * t.Mark(k, int(mark.Class))
	}
	for i := min(h, k); i >= 0; i-- {
		if orbits[i] = marks[i] / t.Weyl(i); orbits[i] != 0 {
			for _, mark := range t.Rows[i] {
				marks[mark.Class] -= orbits[i] * int(mark.Count)
			}
		}
	}
	return sparse(orbits)
}

// Orbit is an orbit of an action, with the stabilizer of its first point.
type Orbit struct {
	Points     []int
	Stabilizer group.Group
}

// Orbits splits the action in which generators of g act as the images do, and fails if there is no such action.
//
// The free group on the generators does act, and Schreier's generators give the image in g of a point's stabilizer.
// Its index is the orbit's length exactly when the relators of g fix the orbit's points.
func Orbits(g group.Group, generators []group.Element, degree int, images []perm.Perm) []Orbit {
	var orbits []Orbit
	reaching, seen := make([]group.Element, degree), make([]bool, degree)
	for first := range degree {
		if seen[first] {
			continue
		}
		points, stabilizer := []int{first}, g.Subgroup()
		reaching[first], seen[first] = g.Identity(), true
		for i := 0; i < len(points); i++ {
			for j, x := range generators {
				to, way := int(images[j][points[i]]), g.Mul(reaching[points[i]], x)
				if !seen[to] {
					points, reaching[to], seen[to] = append(points, to), way, true
				} else if y := g.Mul(way, g.Inv(reaching[to])); !stabilizer.Contains(y) {
					stabilizer = stabilizer.Closure(y)
				}
				g.Meter().Step(20 * len(way))
			}
		}
		if group.Index(g, stabilizer).Int64() != int64(len(points)) {
			work.Fail(api.Invalid, "these images do not satisfy the relations among the generators, so they define no action")
		}
		slices.Sort(points)
		orbits = append(orbits, Orbit{points, stabilizer})
	}
	return orbits
}
