package character

import (
	"slices"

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

// Field names the field of a character's values.
func (t *Table) Field(character int) string {
	n, row := t.Conductor(character), t.Characters[character].Row
	if n == 1 {
		return "Q"
	}
	// The character's stabilizer comes from its orbit, by Schreier's lemma.
	field := cyclo.Field{Conductor: n, Galois: []int{1}}
	orbit, units := []int{row}, t.Residues.Units()
	for i := 0; i < len(orbit); i++ {
		for _, u := range units {
			image, product := t.Residues.Galois(u)[orbit[i]], arith.MulMod(field.Galois[i], u%n, n)
			if j := slices.Index(orbit, image); j < 0 {
				orbit, field.Galois = append(orbit, image), append(field.Galois, product)
			} else if fixing := arith.MulMod(product, arith.InvMod(field.Galois[j], n), n); !slices.Contains(field.Fixing, fixing) {
				field.Fixing = append(field.Fixing, fixing)
			}
		}
	}
	return field.String()
}
