package sheet

import (
	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/character"
	"groupscope/core/internal/character/schur"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/work"
)

// Complex returns the sheet of a table's irreducible characters.
func Complex(t *character.Table) *Sheet {
	r, c := t.Residues, t.Classes
	s := newSheet(r.Group.Meter(), r.Len(), r.Order)
	s.label = func(i int) string { return t.Characters[i].Label }
	s.row = func(i int) api.CharacterRow {
		return api.CharacterRow{Degree: t.Characters[i].Degree, Indicator: t.Characters[i].Indicator}
	}
	s.column = func(j int) (string, int, int) {
		return c.Labels[c.Sorted[j]], r.Orders[c.Sorted[j]], r.Sizes[c.Sorted[j]]
	}
	s.power = func(j, p int) int { return c.Position[r.Power(c.Sorted[j], p)] }
	s.cell = func(i, j int) int { return int(t.Cells(i)[c.Sorted[j]]) }
	s.value = func(key int, notation api.ValueNotation) string {
		switch notation {
		case "", api.Radicals:
			return t.Values[key].Text(cyclo.Unicode)
		case api.LaTeXValues:
			return t.Values[key].Text(cyclo.LaTeX)
		}
		return write(t.Values[key].Form(), notation)
	}
	return s
}

// Bounds returns what is proved of a Schur index.
func Bounds(m schur.Index) api.Bounds {
	return api.Bounds{Lower: api.NewInt(m.Lower), Upper: api.NewInt(m.Upper)}
}

// Rational returns the sheet of the sums of a table's Galois orbits.
func Rational(t *character.Table, indices *schur.Indices) *Sheet {
	r, c := t.Residues, t.Classes
	s := newSheet(r.Group.Meter(), len(t.Orbits), r.Order)
	s.Rational, s.value = true, writeInteger
	s.label = func(i int) string { return t.Orbits[i].Label }
	s.row = func(i int) api.CharacterRow {
		orbit := t.Orbits[i]
		index := Bounds(indices.Of(orbit.Rows))
		return api.CharacterRow{Degree: orbit.Sums[0], Indicator: t.Characters[orbit.First].Indicator, SchurIndex: &index}
	}
	s.column = func(j int) (string, int, int) {
		d := c.Divisions[j]
		return d.Label, r.Orders[d.Classes[0]], r.Sizes[d.Classes[0]] * len(d.Classes)
	}
	s.power = func(j, p int) int { return c.DivisionOf[r.Power(c.Divisions[j].Classes[0], p)] }
	s.cell = func(i, j int) int { return t.Orbits[i].Sums[j] }
	return s
}

// ComplexFormula returns the sheet of an abelian group's characters.
func ComplexFormula(meter *work.Meter, f *character.Formula) *Sheet {
	s := newSheet(meter, f.Order, f.Order)
	s.factors, s.label, s.cell = f.Factors, f.Label, f.Pairing
	s.row = func(i int) api.CharacterRow { return api.CharacterRow{Degree: 1, Indicator: f.Indicator(i)} }
	s.column = func(j int) (string, int, int) { return f.Coordinates(j), f.OrderOf(j), 1 }
	s.power = func(j, p int) int { return f.Combine(p, j, 0) }
	s.value = func(key int, notation api.ValueNotation) string {
		return write(cyclo.Root(1, f.Exponent, key), notation)
	}
	return s
}

// RationalFormula returns the sheet of an abelian group's rational characters.
func RationalFormula(meter *work.Meter, f *character.Formula) *Sheet {
	first, divisionOf := f.Divisions()
	s, one := newSheet(meter, len(first), f.Order), Bounds(schur.Index{Lower: 1, Upper: 1})
	s.factors, s.Rational, s.value = f.Factors, true, writeInteger
	s.label = func(i int) string { return "Σ" + f.Label(first[i]) }
	s.row = func(i int) api.CharacterRow {
		return api.CharacterRow{Degree: f.OrbitSum(first[i], 0), Indicator: f.Indicator(first[i]), SchurIndex: &one}
	}
	s.column = func(j int) (string, int, int) {
		order := f.OrderOf(first[j])
		return f.Coordinates(first[j]), order, arith.Totient(order)
	}
	s.power = func(j, p int) int { return int(divisionOf[f.Combine(p, first[j], 0)]) }
	s.cell = func(i, j int) int { return f.OrbitSum(first[i], first[j]) }
	return s
}
