package dixon

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

// solver finds the characters as the common eigenvectors of the class matrices. For a class C, the matrix takes a
// class function f to g ↦ Σ f(xg), summed over x in C, and multiplies χ by |C|χ(C)/χ(1).
//
// Each character found brings its whole orbit under multiplication by linear characters and under the Galois group,
// and a space is dropped as soon as all its characters are known. So an abelian group needs no matrix at all, and an
// abelian direct factor or a long orbit costs little.
type solver struct {
	*Table
	meter      *work.Meter
	matrices   *classMatrices
	symmetries []func([]uint32) []uint32
	divisors   map[uint32]int // the possible degrees, by the residues of their squares
	inverted   []uint32       // 1/χ(1), by row
	postponed  []*space
	multiplied int // the rows whose products have been tried
}

// space is the span of some irreducible characters. Its basis is in reduced echelon form when the classes are
// taken by ascending size, with the leading ones at the pivots. The first pivot is the identity, and Schneider's
// observation is that the second is the smallest class whose matrix splits the space, and that only that matrix's
// columns at the pivots are needed.
type space struct {
	basis  modp.Matrix
	pivots []int
	// The space lies where its parent's splitting class has this eigenvalue.
	parent     *space
	class      int
	eigenvalue uint32
	// known lists the rows among the first seen that meet these conditions. Those from the place removed on are
	// in the span, and the earlier ones have been taken out of it.
	known         []int
	seen, removed int
}

// newSolver starts an empty table with the linear characters.
func newSolver(t *Table) *solver {
	s := &solver{Table: t, meter: t.Group.Meter(), matrices: newClassMatrices(t.Group, t.Classes)}
	for _, linear := range s.linearGenerators() {
		s.symmetries = append(s.symmetries, func(row []uint32) []uint32 { return t.Field.Product(linear, row) })
	}
	for _, u := range s.Units() {
		if powers := s.PowerMap(u); !slices.IsSorted(powers) {
			s.symmetries = append(s.symmetries, func(row []uint32) []uint32 { return Compose(row, powers) })
		}
	}
	s.addOrbit(slices.Repeat([]uint32{1}, s.Len()))
	return s
}

// solveBy returns the table. If told to, it leaves a supersolvable group to fromMonomials.
func solveBy(g group.Group, classes *Classes, field modp.Field, tryMonomials bool) *Table {
	t := newTable(g, classes, field)
	if t.fromPartitions() {
		return t
	}
	s, k := newSolver(t), t.Len()
	if len(s.Rows) == k || edition.Whole && tryMonomials && s.fromMonomials() {
		return s.Table
	}
	s.divisors = map[uint32]int{}
	for _, d := range arith.Divisors(s.Order) {
		if d <= s.Order/d {
			s.divisors[field.Of(d*d)] = d
		}
	}
	whole := &space{basis: modp.NewMatrix(k, k), pivots: sortedBy(k, func(i int) int { return s.Sizes[i] })}
	for i, class := range whole.pivots {
		whole.basis[i][class] = 1
	}
	s.explore(whole)
	s.finishPostponed()
	if len(s.Rows) != k {
		work.Fail(api.Internal, "found %d characters for %d classes", len(s.Rows), k)
	}
	return s.Table
}

// addOrbit adds a character and its images. Each symmetry normalizes the group of the earlier ones, so it permutes
// their orbits, and one test tells whether it gives a new one.
func (s *solver) addOrbit(character []uint32) {
	start := len(s.Rows)
	s.add(character)
	for _, symmetry := range s.symmetries {
		for size := len(s.Rows) - start; ; {
			block := s.Rows[len(s.Rows)-size:]
			image := symmetry(block[0])
			if s.find(image) >= 0 {
				break
			}
			s.add(image)
			for _, row := range block[1:] {
				s.add(symmetry(row))
			}
		}
	}
	s.inverted = append(s.inverted, slices.Repeat([]uint32{s.Field.Inv(character[0])}, len(s.Rows)-start)...)
}

func (s *solver) eigenvalue(row, class int) uint32 {
	return s.Field.Mul(s.Field.Mul(s.Rows[row][class], s.inverted[row]), s.Field.Of(s.Sizes[class]))
}

// missing brings a space's list of known rows up to date, and returns how many characters it still hides.
func (s *solver) missing(v *space) int {
	if v.parent == nil {
		for ; v.seen < len(s.Rows); v.seen++ {
			v.known = append(v.known, v.seen)
		}
	} else if v.seen < len(s.Rows) {
		s.missing(v.parent)
		from, _ := slices.BinarySearch(v.parent.known, v.seen)
		for _, row := range v.parent.known[max(from, v.parent.removed):] {
			if s.eigenvalue(row, v.class) == v.eigenvalue {
				v.known = append(v.known, row)
			}
		}
		v.seen = len(s.Rows)
	}
	return len(v.basis) - len(v.known) + v.removed
}

// explore finds the characters of a space, or puts it off if that takes a large class.
func (s *solver) explore(v *space) {
	switch {
	case s.missing(v) == 0:
	case len(v.basis) == 1:
		s.addOrbit(s.normalized(v.basis[0]))
	case s.Sizes[v.pivots[1]] > smallClass:
		s.postponed = append(s.postponed, v)
	default:
		s.split(v)
	}
}

// normalized returns χ, given χ/χ(1), whose norm is 1/χ(1)².
func (s *solver) normalized(v []uint32) []uint32 {
	degree, ok := s.divisors[s.Field.Inv(s.Field.Dot(s.Dual(v), v))]
	if !ok {
		work.Fail(api.Internal, "a character's degree does not divide the order of the group")
	}
	s.Field.Scale(v, uint32(degree))
	return v
}

// split explores the eigenspaces of the smallest class that has several in a space.
func (s *solver) split(v *space) {
	class, d := v.pivots[1], len(v.basis)
	action := modp.NewMatrix(d, d) // on columns of coordinates
	for i, pivot := range v.pivots {
		column := s.matrices.column(class, pivot)
		s.Field.Dots(action[i], column, v.basis)
		s.meter.Step(d * len(column))
	}
	// No character vanishes at the identity, so the first row of the action alone shows every eigenvalue. Those of
	// known characters are divided out and left to the last, when their spaces often have nothing more to give.
	polynomial := s.Field.MinimalPolynomial(s.meter, action)
	var familiar []uint32
	var shifted modp.Matrix
	for done := v.removed; s.missing(v) > 0; {
		for ; done < len(v.known) && len(polynomial) > 1; done++ {
			if value := s.eigenvalue(v.known[done], class); !slices.Contains(familiar, value) {
				var fresh bool
				if polynomial, fresh = s.Field.Deflate(polynomial, value); fresh {
					familiar = append(familiar, value)
				}
			}
		}
		var value uint32
		switch {
		case len(polynomial) > 1:
			var ok bool
			if value, ok = s.zero(polynomial, class); !ok {
				work.Fail(api.Internal, "a class matrix has an eigenvalue outside the field")
			}
			polynomial, _ = s.Field.Deflate(polynomial, value)
		case len(familiar) > 0:
			value, familiar = familiar[len(familiar)-1], familiar[:len(familiar)-1]
		default:
			return
		}
		if shifted == nil {
			shifted = modp.NewMatrix(d, d)
		}
		for i, row := range action {
			copy(shifted[i], row)
			shifted[i][i] = s.Field.Sub(row[i], value)
		}
		part := &space{parent: v, class: class, eigenvalue: value}
		part.basis, part.pivots = s.solutions(v, shifted)
		s.explore(part)
	}
}

// zero returns a root of a factor of a class matrix's minimal polynomial. An eigenvalue is a sum of |C| roots of unity,
// and most often a multiple of one, so for a small class those are tried before the polynomial is factored.
func (s *solver) zero(polynomial modp.Polynomial, class int) (uint32, bool) {
	n := s.Orders[class]
	if s.inverses[class] == class {
		n = 1
	}
	if size := s.Sizes[class]; len(polynomial) > 2 && size <= 64*len(polynomial)/n {
		s.meter.Step(2 * size * n * len(polynomial))
		if value, ok := s.Field.ZeroAmong(polynomial, size, s.Field.Roots(n)); ok {
			return value, true
		}
	}
	return s.Field.Zero(s.meter, polynomial)
}

// solutions returns the basis and pivots of the part of a space whose coordinates meet linear conditions.
func (s *solver) solutions(v *space, conditions modp.Matrix) (modp.Matrix, []int) {
	coordinates, pivots := s.Field.Kernel(s.meter, conditions, len(v.basis))
	for i, place := range pivots {
		pivots[i] = v.pivots[place]
	}
	return s.Field.Times(s.meter, coordinates, v.basis), pivots
}
