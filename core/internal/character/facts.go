package character

import (
	"slices"
	"strings"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/group"
)

// Kernel returns the kernel of a character.
func (t *Table) Kernel(character int) group.Group {
	return t.normalSubgroup(character, t.Residues.InKernel)
}

// Center returns the elements that act by scalars in the representation of a character.
func (t *Table) Center(character int) group.Group {
	return t.normalSubgroup(character, t.Residues.InCenter)
}

func (t *Table) normalSubgroup(character int, holds func(row int, division []dixon.Conjugate) bool) group.Group {
	g := t.Residues.Group
	var elements []group.Element
	for _, division := range t.Residues.Divisions[1:] {
		if holds(t.Characters[character].Row, division) {
			elements = append(elements, t.Classes.Representative(division[0].Class))
		}
	}
	return g.NormalClosure(elements...)
}

// Conductor returns the least n for which Q(ζₙ) holds a character's values.
func (t *Table) Conductor(character int) int { return t.conductor(t.Characters[character].Row) }

func (t *Table) conductor(row int) int {
	n := 1
	for _, cell := range t.cells[row] {
		if m := t.Values[cell].Conductor(); m > 1 && n%m != 0 {
			n = arith.LCM(n, m)
		}
	}
	return n
}

// Field names the field of a character's values: Q, Q(√5), Q(ζ₉), Q(ζ₇+ζ₇⁻¹), or Q with some values adjoined.
func (t *Table) Field(character int) string {
	c := t.Characters[character]
	orbit, n := t.Orbits[c.Orbit], t.Conductor(character)
	switch degree := len(orbit.Rows); {
	case degree == arith.Totient(n):
		return CyclotomicField(n)
	case degree > 2 && 2*degree == arith.Totient(n) && c.Indicator != 0:
		return "Q(" + append(cyclo.Root(1, n, 1), cyclo.Root(1, n, -1)...).Text(cyclo.Unicode) + ")"
	}
	names := make([]string, len(t.Values))
	for _, cell := range t.cells[c.Row] {
		if names[cell] == "" {
			names[cell] = t.Values[cell].Text(cyclo.Unicode)
		}
	}
	roots := make([]string, len(names))
	for cell, name := range names {
		if name == "" {
			continue
		}
		if surd, ok := t.Values[cell].Surd(); ok {
			roots[cell] = cyclo.Surd{B: 1, Radicand: surd.Radicand, Denominator: 1}.Text(cyclo.Unicode)
		}
	}
	if field, ok := t.generate(c.Row, orbit.Rows, roots); ok {
		return field
	}
	field, _ := t.generate(c.Row, orbit.Rows, names)
	return field
}

// generate names a row's field by few of those of its values that have names, if they suffice. Values generate the
// field when no other member of the orbit shares them all.
func (t *Table) generate(row int, orbit []int, names []string) (string, bool) {
	var generators []string
	for own, alike := t.cells[row], slices.Clone(orbit); len(alike) > 1; {
		best, fewest := -1, len(alike)
		for _, class := range t.Classes.Sorted {
			sharing := 0
			for _, other := range alike {
				if t.cells[other][class] == own[class] {
					sharing++
				}
			}
			if sharing < fewest && names[own[class]] != "" {
				best, fewest = class, sharing
			}
		}
		if best < 0 {
			return "", false
		}
		alike = slices.DeleteFunc(alike, func(other int) bool { return t.cells[other][best] != own[best] })
		generators = append(generators, names[own[best]])
	}
	return "Q(" + strings.Join(generators, ", ") + ")", true
}

// CyclotomicField names the field of the n-th roots of unity.
func CyclotomicField(n int) string {
	if n%4 == 2 {
		n /= 2
	}
	if n == 1 {
		return "Q"
	}
	return "Q(" + cyclo.Root(1, n, 1).Text(cyclo.Unicode) + ")"
}
