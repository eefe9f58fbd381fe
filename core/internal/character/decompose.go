package character

import (
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
)

// Each function here returns the multiplicity of every irreducible character, in the order of their labels.

// Tensor decomposes the product of two characters.
func (t *Table) Tensor(a, b int) []int {
	return t.decompose(t.Residues.Field.Product(t.residues(a), t.residues(b)))
}

// Square decomposes (χ(g)² + sign·χ(g²))/2: the symmetric square for the sign 1, and the exterior square for −1.
func (t *Table) Square(character, sign int) []int {
	f, values := t.Residues.Field, t.residues(character)
	square := f.Product(values, values)
	f.AddScaled(square, f.Of(sign), dixon.Compose(values, t.Residues.PowerMap(2)))
	f.Scale(square, f.Inv(2))
	return t.decompose(square)
}

func (t *Table) residues(character int) []uint32 { return t.Residues.Rows[t.Characters[character].Row] }

func (t *Table) decompose(character []uint32) []int {
	byRow, multiplicities := t.Residues.Decompose(character), make([]int, len(t.Characters))
	for i, c := range t.Characters {
		multiplicities[i] = byRow[c.Row]
	}
	return multiplicities
}

// Subtable is the table of a subgroup, with the way that its classes fall into the group's.
type Subtable struct {
	*Table
	ambient *Table
	fusion  []int
}

// Subtable returns the table of a subgroup, labelled by the same rules as the group's.
func (t *Table) Subtable(h group.Group) *Subtable {
	sub := t
	if !group.SameOrder(h, t.Residues.Group) {
		dixon.CheckLimits(h)
		sub = New(h, label.NewClasses(h.Classes()))
	}
	return &Subtable{sub, t, dixon.Fusion(sub.Residues.Group, t.Residues.Group)}
}

// Induce decomposes the character that one of the subgroup's induces: θ↑(C) = [G:H]/|C| · Σ θ(h) over h in H ∩ C.
func (s *Subtable) Induce(character int) []int {
	g, f := s.ambient.Residues, s.ambient.Residues.Field
	residues, induced := reduce(f, s.Values), make([]uint32, g.Len())
	for class, cell := range s.Cells(character) {
		at := s.fusion[class]
		induced[at] = f.Add(induced[at], f.Mul(residues[cell], f.Of(s.Residues.Sizes[class])))
	}
	for class, sum := range induced {
		induced[class] = f.Mul(f.Mul(sum, f.Of(g.Order/s.Residues.Order)), f.Inv(f.Of(g.Sizes[class])))
	}
	return s.ambient.decompose(induced)
}
