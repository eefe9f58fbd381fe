package matrix

import (
	"math/big"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Exact is a square matrix in characteristic 0, by rows.
type Exact [][]Number

func (m Exact) apply(v []Number) []Number {
	image := make([]Number, len(m))
	for j := range image {
		image[j] = dot(v, func(i int) Number { return m[i][j] })
	}
	return image
}

func (m Exact) times(other Exact) Exact {
	product := make(Exact, len(m))
	for i, row := range m {
		product[i] = other.apply(row)
	}
	return product
}

func (m Exact) String() string {
	return write(len(m), func(i, j int) string { return m[i][j].String() })
}

// conductor returns the least n with the entries in Q(ζₙ), and whether they are integers of that field.
func (m Exact) conductor() (n int, integral bool) {
	n, integral = 1, true
	for _, row := range m {
		for _, x := range row {
			n, integral = checkConductor(arith.LCM(n, x.numerator.Conductor())), integral && x.denominator == 1
		}
	}
	return n, integral
}

// IsOverZ reports whether every entry is a rational integer.
func (m Exact) IsOverZ() bool {
	n, integral := m.conductor()
	return n == 1 && integral
}

// IsInvertible reports whether a matrix has an inverse, over Z or over its field. It looks modulo three primes near
// 2^31 in which the field splits, so it errs only for a determinant that is 0, or ±1, modulo all three.
func (m Exact) IsInvertible(overZ bool) bool {
	n, _ := m.conductor()
	tried := 0
	for p := (gf.MaxModulus-1)/n*n + 1; tried < 3; p -= n {
		if !arith.IsPrime(p) {
			continue
		}
		tried++
		s := space{gf.Residues(p), len(m)}
		root := s.Primitive()
		_, determinant := Invert(s.Ring, s.matrix(func(i int) Vector {
			row := make(Vector, s.n)
			for j, x := range m[i] {
				sum := 0
				for _, term := range x.numerator.Terms() {
					sum = s.Add(sum, s.Mul(s.Int(term.Coefficient), s.Pow(root, (p-1)/x.numerator.Conductor()*term.Exponent)))
				}
				row[j] = int32(s.Mul(sum, s.Inv(s.Int(x.denominator))))
			}
			return row
		}))
		if overZ && s.Mul(determinant, determinant) != 1 {
			return false
		} else if !overZ && determinant != 0 {
			return true
		}
	}
	return overZ
}

func (m Exact) isScalar() bool {
	for i, row := range m {
		for j, x := range row {
			if i == j && x.key() != m[0][0].key() || i != j && !x.isZero() {
				return false
			}
		}
	}
	return true
}

// showsInfiniteOrder tests the trace. For a matrix of finite order it is a sum of n roots of unity: an integer whose
// conjugates have size at most n, and all of size n only if the matrix is a scalar. Every matrix of infinite order
// has a power that fails this test.
func (m Exact) showsInfiniteOrder() bool {
	trace := integer(0)
	for i, row := range m {
		trace = trace.Add(row[i])
	}
	// No sum of n roots of unity has coefficients as large as this.
	if trace.denominator > 1 || trace.numerator.Height() > len(m)*MaxConductor {
		return true
	}
	excess := trace.meanSquare().Cmp(big.NewRat(int64(len(m)*len(m)), 1))
	return excess > 0 || excess == 0 && !m.isScalar()
}

// rejectInfinite fails if it finds an element of infinite order, among the powers of the generators and of the steps
// of a walk. By Schur's theorem an infinite group has such elements.
func rejectInfinite(meter *work.Meter, generators []Exact, steps int) {
	const powers = 60
	n := len(generators[0])
	test := func(m Exact) {
		for k, power := 0, m; k < powers; k, power = k+1, power.times(m) {
			if meter.Step(100 * n * n * n); power.showsInfiniteOrder() {
				work.Fail(api.Infinite, "this group is infinite: it holds %.200s, which has infinite order", m.String())
			}
			if power.isScalar() {
				return
			}
		}
	}
	for _, m := range generators {
		_ = work.Attempt(func() { test(m) })
	}
	_ = work.Attempt(func() {
		walk := generators[0]
		for step := range steps {
			walk = walk.times(generators[arith.Mix(uint64(step))%uint64(len(generators))])
			test(walk)
		}
	})
}

// ExactRepresentation is the action of a finite matrix group on the orbits of the standard basis.
type ExactRepresentation struct {
	*family.Action
	points *family.Orbit[[]Number]
}

// RepresentExact returns the action of invertible matrices, or fails if it proves their group infinite.
func RepresentExact(meter *work.Meter, generators []Exact) *ExactRepresentation {
	n, images := len(generators[0]), 0
	rejectInfinite(meter, generators, 4)
	key := func(v []Number) string {
		var key strings.Builder
		for _, x := range v {
			key.WriteString(x.key())
		}
		return key.String()
	}
	points := family.NewOrbit(meter, len(generators), key, func(v []Number, i int) []Number {
		// Orbits that are still growing call for a longer search.
		if images++; images == 200*n || images == 5000*n {
			rejectInfinite(meter, generators, images/(10*n))
		}
		if images*n > maxEntries {
			work.Limit("the orbits of the basis take more than the limit of %d numbers, so it is undecided whether this group is finite", maxEntries)
		}
		meter.Step(100 * n * n)
		return generators[i].apply(v)
	})
	base := make([]int32, n)
	failure := work.Attempt(func() {
		for i := range base {
			v := make([]Number, n)
			for j := range v {
				v[j] = integer(0)
			}
			v[i] = integer(1)
			base[i] = points.Add(v)
		}
	})
	if failure != nil {
		rejectInfinite(meter, generators, 100)
		panic(failure)
	}
	format := func(x perm.Perm) string {
		return write(n, func(i, j int) string { return points.Points[x[base[i]]][j].String() })
	}
	action := &family.Action{Degree: len(points.Points), Generators: points.Generators, Names: family.Letters(len(generators)), Base: base, Format: format}
	return &ExactRepresentation{action, points}
}

// maxEntries bounds the numbers that the orbits of an Exact group may take to find.
const maxEntries = 2_000_000

// Image returns the permutation of an invertible matrix, or nil if it does not keep the points.
func (r *ExactRepresentation) Image(m Exact) perm.Perm { return r.points.Image(m.apply) }
