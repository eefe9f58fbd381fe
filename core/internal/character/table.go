// Package character holds a group's exact, labelled character table, and answers questions about characters.
package character

import (
	"cmp"
	"slices"
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// Table is a character table that has passed the orthogonality relations. A character is given by its place in
// Characters, and a class by its number in the group.
type Table struct {
	Residues *dixon.Table
	Classes  *label.Classes
	// Characters and Orbits are in the order of their labels.
	Characters []Character
	Orbits     []Orbit
	// Values lists the distinct values.
	Values []cyclo.Number

	cells  [][]uint16 // by row of Residues and class, the place in Values
	firsts []cell     // where each of Values first appears
}

type cell struct{ row, class int }

// Character is an irreducible complex character.
type Character struct {
	Label             string // 3a2
	Degree, Indicator int
	Orbit             int
	Row               int // in Residues
}

// Orbit is a Galois orbit of characters, whose sum is a rational character. Its members are consecutive.
type Orbit struct {
	Label       string // 3a
	First       int
	Rows        []int // of its members, in Residues
	KernelOrder int
	// Sums holds the values of the sum, by the place of the division in Classes.
	Sums []int
}

// primesToTry is how often New starts again. Two values agree modulo a prime for about one large table in 10,000.
const primesToTry = 4

// New returns the character table of a group whose classes are labelled.
func New(g group.Group, classes *label.Classes) *Table {
	var fault error
	for try, bound := 0, modp.Bound; try < primesToTry; try++ {
		t := &Table{Residues: dixon.Compute(g, bound), Classes: classes}
		if fault = t.finish(); fault == nil {
			return t
		}
		bound = t.Residues.Field.P
	}
	panic(work.Errorf(api.Internal, "the character table fails its check: %v", fault))
}

func (t *Table) finish() error {
	if err := t.lift(); err != nil {
		return err
	}
	if err := t.verify(); err != nil {
		return err
	}
	t.sort()
	return nil
}

// Cells returns a character's values by class, as places in Values.
func (t *Table) Cells(character int) []uint16 { return t.cells[t.Characters[character].Row] }

// Find returns the character with a label, or the first of the orbit with that label.
func (t *Table) Find(name string) (int, bool) {
	i := slices.IndexFunc(t.Characters, func(c Character) bool { return c.Label == name || t.Orbits[c.Orbit].Label == name })
	return i, i >= 0
}

// sort orders and labels the characters. Labels appear in links, so this order must never change; and it reads only
// the finished table, so it does not depend on how that was found. docs/characters.md states it.
func (t *Table) sort() {
	r := t.Residues
	for _, rows := range r.Orbits() {
		orbit := Orbit{Rows: t.sortOrbit(rows), Sums: make([]int, len(t.Classes.Divisions))}
		for i, division := range t.Classes.Divisions {
			// The sum reaches its degree only where every member is trivial.
			class := division.Classes[0]
			if orbit.Sums[i] = r.OrbitSum(rows, class); orbit.Sums[i] == orbit.Sums[0] {
				orbit.KernelOrder += r.Sizes[class] * len(division.Classes)
			}
		}
		t.Orbits = append(t.Orbits, orbit)
	}
	sorting.Sort(t.Orbits, func(a, b Orbit) int {
		return cmp.Or(cmp.Compare(r.Degree(a.Rows[0]), r.Degree(b.Rows[0])), cmp.Compare(len(a.Rows), len(b.Rows)),
			cmp.Compare(b.KernelOrder, a.KernelOrder), slices.Compare(a.Sums, b.Sums))
	})
	letter, degree := 0, 0
	for i := range t.Orbits {
		orbit := &t.Orbits[i]
		if next := r.Degree(orbit.Rows[0]); next != degree {
			letter, degree = 0, next
		}
		orbit.Label, orbit.First = strconv.Itoa(degree)+label.Letters(letter, 'a'), len(t.Characters)
		letter++
		indicator := r.Indicator(orbit.Rows[0])
		for j, row := range orbit.Rows {
			name := orbit.Label
			if len(orbit.Rows) > 1 {
				name += strconv.Itoa(j + 1)
			}
			t.Characters = append(t.Characters, Character{name, degree, indicator, i, row})
		}
	}
}

// sortOrbit starts an orbit with its least row of values, and goes on with that row's images under ζ ↦ ζᵘ for
// u = −1, 2, −2, 3, ... prime to its conductor.
func (t *Table) sortOrbit(rows []int) []int {
	if len(rows) == 1 {
		return rows
	}
	first := slices.MinFunc(rows, func(a, b int) int {
		for _, class := range t.Classes.Sorted {
			if x, y := t.cells[a][class], t.cells[b][class]; x != y {
				return cyclo.Compare(t.Values[x], t.Values[y])
			}
		}
		return 0
	})
	sorted, conductor, seen := make([]int, 0, len(rows)), t.conductor(first), map[int]bool{}
	for size := 1; len(sorted) < len(rows); size++ {
		for _, u := range []int{size, -size} {
			if row, ok := t.Residues.Conjugate(first, u, conductor); ok && !seen[row] {
				sorted, seen[row] = append(sorted, row), true
			}
		}
	}
	return sorted
}
