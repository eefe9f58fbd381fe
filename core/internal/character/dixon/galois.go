package dixon

import (
	"slices"

	"groupscope/core/internal/arith"
)

// Galois returns the row to which ζ ↦ ζᵘ takes each row.
func (t *Table) Galois(u int) []int {
	u = arith.Mod(u, t.Exponent)
	if images, ok := t.galois[u]; ok {
		return images
	}
	images, powers, image := make([]int, len(t.Rows)), t.PowerMap(u), make([]uint32, t.Len())
	if slices.IsSorted(powers) {
		images = powers
	} else {
		for i, row := range t.Rows {
			images[i] = t.find(Gather(image, row, powers))
		}
	}
	t.galois[u] = images
	return images
}

// Orbits returns the Galois orbits of rows.
func (t *Table) Orbits() [][]int {
	if t.orbits != nil {
		return t.orbits
	}
	var actions, orbits [][]int
	for _, u := range t.Units() {
		actions = append(actions, t.Galois(u))
	}
	seen := make([]bool, len(t.Rows))
	for row := range t.Rows {
		if seen[row] {
			continue
		}
		orbit := []int{row}
		seen[row] = true
		for i := 0; i < len(orbit); i++ {
			for _, action := range actions {
				if image := action[orbit[i]]; !seen[image] {
					seen[image], orbit = true, append(orbit, image)
				}
			}
		}
		orbits = append(orbits, orbit)
	}
	t.orbits = orbits
	return orbits
}

// OrbitSum returns the sum of the values of a Galois orbit at a class, which is an integer.
func (t *Table) OrbitSum(orbit []int, class int) int {
	var sum uint32
	for _, row := range orbit {
		sum = t.Field.Add(sum, t.Rows[row][class])
	}
	return t.Field.Signed(sum)
}

// Conjugate returns the image of one row, whose values lie in Q(ζₙ), under ζₙ ↦ ζₙᵘ. It is false unless u is prime to n.
func (t *Table) Conjugate(row, u, n int) (int, bool) {
	if arith.GCD(u, n) != 1 {
		return 0, false
	}
	for arith.GCD(u, t.Exponent) != 1 {
		u += n
	}
	return t.find(Compose(t.Rows[row], t.PowerMap(u))), true
}
