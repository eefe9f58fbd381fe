package character

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

// lift finds the exact values. It lifts each residue only once, trusting that distinct values have distinct
// residues; verify catches the rare prime for which they do not.
func (t *Table) lift() error {
	r := t.Residues
	places := map[uint32]uint16{}
	var recent recentPlaces
	spectra := map[int]spectrum{}
	t.cells = make([][]uint16, len(r.Rows))
	for i, row := range r.Rows {
		t.cells[i] = make([]uint16, len(row))
		clear(spectra)
		for class := recent.fill(t.cells[i], row, 0); class < len(row); class = recent.fill(t.cells[i], row, class) {
			residue := row[class]
			place, ok := places[residue]
			if !ok {
				value, ok := t.valueOf(row, class, spectra)
				if !ok {
					return errors.New("a value is no sum of roots of unity")
				}
				if len(t.Values) > math.MaxUint16 {
					work.Limit("a character table is limited to %d distinct values", math.MaxUint16+1)
				}
				place, t.Values = uint16(len(t.Values)), append(t.Values, value)
				t.firsts = append(t.firsts, cell{i, class})
				places[residue] = place
			}
			recent[residue%256].successor, recent[residue%256].place = residue+1, place
		}
	}
	return nil
}

// recentPlaces is a cache of the places of residues in Values. Most cells hold 0 or one of a few values.
type recentPlaces [256]struct {
	successor uint32 // of the residue
	place     uint16
}

// fill sets the cells of a row from a class on, and returns the first class whose residue it does not have.
//
//go:noinline
func (r *recentPlaces) fill(cells []uint16, row []uint32, class int) int {
	for ; class < len(row) && r[row[class]%256].successor == row[class]+1; class++ {
		cells[class] = r[row[class]%256].place
	}
	return class
}

// spectrum is the eigenvalues of a class in a representation.
type spectrum struct {
	class       int
	eigenvalues []cyclo.Term
}

// valueOf lifts one cell. It keeps the row's spectra by division, since those of the other classes are their powers.
func (t *Table) valueOf(row []uint32, class int, spectra map[int]spectrum) (cyclo.Number, bool) {
	r, division := t.Residues, t.Classes.DivisionOf[class]
	if !slices.ContainsFunc(t.Classes.Divisions[division].Classes, func(other int) bool { return row[other] != row[class] }) {
		return cyclo.Int(r.Field.Signed(row[class])), true
	}
	s, known := spectra[division]
	if !known {
		s = spectrum{class, r.Eigenvalues(row, class)}
		spectra[division] = s
	}
	u, powers := 1, slices.Clone(s.eigenvalues)
	for r.Power(s.class, u) != class {
		u++
	}
	for i := range powers {
		powers[i].Exponent *= u
	}
	return cyclo.Sum(r.Orders[class], powers...), powers != nil
}

// verify proves that the exact values satisfy the orthogonality relations. For a square table, those of the rows
// imply those of the columns.
func (t *Table) verify() error {
	if len(t.cells) != t.Residues.Len() {
		return errors.New("the table is not square")
	}
	if err := t.verifyGalois(); err != nil {
		return err
	}
	// Each sum S = Σ |C|·χ(C)·ψ(C⁻¹) is now fixed by the Galois group, so it is an integer, and one χ from each orbit
	// stands for the rest. With h the greatest height of a value, S differs from 0 or |G| by at most |G|(h² + 1), so
	// it is enough to compare them modulo primes with a greater product.
	height, conductor := 0, 1
	for _, value := range t.Values {
		height, conductor = max(height, value.Height()), arith.LCM(conductor, value.Conductor())
	}
	bound := big.NewInt(int64(height))
	bound.Mul(bound, bound).Add(bound, big.NewInt(1)).Mul(bound, t.Residues.Group.Order())
	for field := t.Residues.Field; ; {
		if err := t.verifyModulo(field); err != nil {
			return err
		}
		if bound.Quo(bound, big.NewInt(int64(field.P))).Sign() == 0 {
			return nil
		}
		var ok bool
		if field, ok = modp.Below(field.P, conductor); !ok {
			work.Limit("too few primes below %d are 1 modulo %d to check the character table", modp.Bound, conductor)
		}
	}
}

// verifyGalois checks that ζ ↦ ζᵘ acts on the exact values as the u-th power map does, and that it permutes the rows.
func (t *Table) verifyGalois() error {
	r, images := t.Residues, make([]int, len(t.Values))
	for _, u := range r.Units() {
		powers, conjugates := r.PowerMap(u), r.Galois(u)
		for i, first := range t.firsts {
			if images[i] = int(t.cells[first.row][powers[first.class]]); cyclo.Compare(t.Values[i].Galois(u), t.Values[images[i]]) != 0 {
				return fmt.Errorf("a value does not follow the power map of %d", u)
			}
		}
		for i, row := range t.cells {
			if !follows(row, t.cells[conjugates[i]], images, powers) {
				return fmt.Errorf("the values do not follow the power map of %d", u)
			}
		}
		r.Group.Meter().Step(4 * r.Len() * r.Len())
	}
	return nil
}

// follows reports whether each value's image is both the row's value at the class's power and the conjugate row's.
//
//go:noinline
func follows(row, conjugate []uint16, images, powers []int) bool {
	for class, place := range row {
		if image := images[place]; image != int(row[powers[class]]) || image != int(conjugate[class]) {
			return false
		}
	}
	return true
}

// reduce returns the residues of numbers in a field that has their roots of unity.
func reduce(f modp.Field, values []cyclo.Number) []uint32 {
	residues, roots := make([]uint32, len(values)), map[int][]uint32{}
	for i, value := range values {
		n := value.Conductor()
		if roots[n] == nil {
			roots[n] = f.Roots(n)
		}
		for _, term := range value.Terms() {
			residues[i] = f.Add(residues[i], f.Mul(f.Of(term.Coefficient), roots[n][term.Exponent]))
		}
	}
	return residues
}

func (t *Table) verifyModulo(f modp.Field) error {
	r, residues := t.Residues, reduce(f, t.Values)
	// The linear characters, which never vanish, come first, so that the sparser of two rows drives their product.
	rows, inverses, sums := modp.NewMatrix(r.Len(), r.Len()), r.PowerMap(-1), make([]uint32, r.Len())
	var earlier []int // the characters in rows
	var weighted modp.Sparse
	for _, orbit := range r.Orbits() {
		own := len(earlier)
		for _, i := range orbit {
			dixon.Gather(rows[len(earlier)], residues, t.cells[i])
			earlier = append(earlier, i)
		}
		weighted = weighted[:0]
		for class, residue := range rows[own] {
			if residue != 0 {
				weighted = append(weighted, modp.Entry{At: int32(inverses[class]), Value: f.Mul(residue, f.Of(r.Sizes[class]))})
			}
		}
		f.Dots(sums, weighted, rows[:len(earlier)])
		sums[own] = f.Sub(sums[own], f.Of(r.Order))
		if other := slices.IndexFunc(sums[:len(earlier)], func(sum uint32) bool { return sum != 0 }); other >= 0 {
			return fmt.Errorf("characters of degrees %d and %d are not orthonormal", r.Degree(orbit[0]), r.Degree(earlier[other]))
		}
		r.Group.Meter().Step(len(weighted) * len(earlier))
	}
	return nil
}
