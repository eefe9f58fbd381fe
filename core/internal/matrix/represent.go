package matrix

import (
	"math/big"
	"slices"
	"strconv"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Group is a group of invertible matrices over a finite ring, or one of its usual relatives.
type Group struct {
	Ring       *gf.Ring
	Dimension  int
	Generators func() []Matrix
	// Order is nil unless a formula gives it. It is that of the relative.
	Order *big.Int

	// scalars counts the scalar matrices in a classical group.
	scalars int
	// form is a phrase for the form that a classical group keeps.
	form                           string
	projective, affine, semilinear bool
}

// Projective returns the quotient of a classical group by its scalars.
func (g Group) Projective() Group {
	g.projective, g.Order = true, new(big.Int).Quo(g.Order, big.NewInt(int64(g.scalars)))
	return g
}

// Semilinear returns a classical group extended by the automorphisms of its field.
func (g Group) Semilinear() Group {
	g.semilinear, g.Order = g.Ring.Degree > 1, new(big.Int).Mul(g.Order, big.NewInt(int64(g.Ring.Degree)))
	return g
}

// Affine returns a classical group extended by the translations, as matrices one size larger.
func (g Group) Affine() Group {
	linear, s := g.Generators, space{g.Ring, g.Dimension + 1}
	g.Order = new(big.Int).Mul(g.Order, raise(s.Size, g.Dimension))
	g.affine, g.Dimension = true, s.n
	g.Generators = func() []Matrix {
		var generators []Matrix
		for _, m := range linear() {
			generators = append(generators, s.embed(m))
		}
		// In dimension 1 the linear part may be too small to carry one translation to all.
		for k := 0; k < s.Degree && (k == 0 || len(generators) == k); k++ {
			translation := s.scalar(1)
			translation[s.n-1][0] = int32(arith.Pow(s.Characteristic, k) % s.Size)
			generators = append(generators, translation)
		}
		return generators
	}
	return g
}

// IsModular reports whether the group is a subgroup of GL(2,Z/N).
func (g Group) IsModular() bool {
	return g.Dimension == 2 && g.Ring.Degree == 1 && !g.projective && !g.affine
}

// embed puts a smaller matrix in the top left corner of the identity.
func (s space) embed(m Matrix) Matrix {
	large := s.scalar(1)
	for i, row := range m {
		copy(large[i], row)
	}
	return large
}

// Elements is a sentence on how the group's elements are written.
func (g Group) Elements() string {
	text := "Elements are matrices over " + g.Ring.Describe()
	if g.projective {
		text += ", up to a scalar"
	}
	text += "."
	if g.affine {
		text += " The map that takes the row x to xA + b has A at the top left, and b below it."
	}
	if g.semilinear {
		text += " φ raises each entry of a row to the power " + strconv.Itoa(g.Ring.Characteristic) + "."
	}
	if g.form != "" {
		text += " The form is " + g.form + "."
	}
	return text
}

// Representation is a matrix group's faithful action on some vectors, or on lines if it is projective.
type Representation struct {
	*family.Action
	space
	group  Group
	points *family.Orbit[Vector]
	// basis[i] lists points whose sum is the i-th vector of a basis, and coordinates is that basis's inverse.
	basis       [][]int32
	coordinates Matrix
	// links are lines whose coordinates tie the basis vectors' scalars together.
	links []int32
}

// Represent finds orbits that are enough to tell the group's elements apart.
func (g Group) Represent(meter *work.Meter) *Representation {
	if g.Order != nil && g.Ring.IsField() && raise(g.Ring.Size, max(g.Dimension-2, 0)).Cmp(big.NewInt(1e6*family.MaxDegree)) > 0 {
		family.Reserve(family.MaxDegree+1, 1)
	}
	r := &Representation{space: space{g.Ring, g.Dimension}, group: g}
	generators := g.Generators()
	names := family.Letters(len(generators))
	if g.semilinear {
		names = append(names, "φ")
	}
	r.points = family.NewOrbit(meter, len(names), family.TupleKey[Vector], func(v Vector, i int) Vector {
		if meter.Step(4 * r.n * r.n); i == len(generators) {
			return r.normalized(r.twist(v, 1))
		}
		return r.normalized(r.apply(v, generators[i]))
	})
	if g.affine {
		r.points.Add(r.unit(r.n-1, 1))
	}
	r.findBasis()
	if g.projective {
		r.findLinks()
	}
	if g.semilinear && !g.affine && r.n <= 2 {
		r.points.Add(r.normalized(r.addTo(r.unit(r.n-1, r.Primitive()), r.n-1, r.unit(0, 1))))
	}
	r.Action = &family.Action{Degree: len(r.points.Points), Generators: r.points.Generators, Names: names, Format: r.write}
	if !g.semilinear {
		r.Base = slices.Compact(slices.Sorted(slices.Values(append(slices.Concat(r.basis...), r.links...))))
	}
	return r
}

// normalized returns the vector that stands for v's line in a projective group, and otherwise v.
func (r *Representation) normalized(v Vector) Vector {
	if !r.group.projective {
		return v
	}
	if i := slices.IndexFunc(v, func(c int32) bool { return r.IsUnit(int(c)) }); i >= 0 {
		return r.scale(r.Inv(int(v[i])), v)
	}
	least := v
	for c := 2; c < r.Size; c++ {
		if multiple := r.scale(c, v); r.IsUnit(c) && slices.Compare(multiple, least) < 0 {
			least = multiple
		}
	}
	return least
}

// findBasis takes orbits of the standard basis until they span. Over a field the first is often enough. Over Z/N it
// takes the basis's part for each prime, whose orbit is far shorter than the whole vector's.
func (r *Representation) findBasis() {
	if !r.IsField() {
		parts := []int{1}
		if !r.group.projective && r.Size > 1 {
			parts = nil
			for _, factor := range arith.Factor(r.Size) {
				parts = append(parts, gf.Idempotent(r.Size, arith.Pow(factor.Prime, factor.Exponent)))
			}
		}
		r.basis, r.coordinates = make([][]int32, r.n), r.scalar(1)
		for i := range r.basis {
			for _, part := range parts {
				r.basis[i] = append(r.basis[i], r.points.Add(r.unit(i, part)))
			}
		}
		return
	}
	echelon := make(Matrix, r.n)
	var rows Matrix
	for next, seed := 0, 0; len(rows) < r.n; next++ {
		for ; next == len(r.points.Points); seed++ {
			r.points.Add(r.unit(seed, 1))
		}
		v := slices.Clone(r.points.Points[next])
		for j, row := range echelon {
			if row != nil {
				r.addTo(v, r.Neg(int(v[j])), row)
			} else if v[j] != 0 {
				echelon[j] = r.scale(r.Inv(int(v[j])), v)
				rows, r.basis = append(rows, r.points.Points[next]), append(r.basis, []int32{int32(next)})
				break
			}
		}
	}
	r.coordinates = r.inverse(rows)
}

// findLinks picks lines such that only a scalar fixes them and the lines of the basis.
func (r *Representation) findLinks() {
	tied := make([]bool, r.n)
	tied[0] = true
	for grown := r.IsField(); grown; {
		grown = false
		for point := 0; point < len(r.points.Points) && slices.Contains(tied, false); point++ {
			u, old, fresh := r.apply(r.points.Points[point], r.coordinates), false, false
			for i, c := range u {
				old, fresh = old || c != 0 && tied[i], fresh || c != 0 && !tied[i]
			}
			if old && fresh {
				for i, c := range u {
					tied[i] = tied[i] || c != 0
				}
				r.links, grown = append(r.links, int32(point)), true
			}
		}
	}
	if slices.Contains(tied, false) {
		ones := slices.Repeat(Vector{int32(r.Int(1))}, r.n)
		r.links = []int32{r.points.Add(r.normalized(r.apply(ones, r.inverse(r.coordinates))))}
	}
}

// matrixOf returns the matrix M such that x is, on the basis and the links, the k-th power of φ followed by M.
func (r *Representation) matrixOf(x perm.Perm, k int) Matrix {
	images := r.matrix(func(i int) Vector {
		image := make(Vector, r.n)
		for _, point := range r.basis[i] {
			r.addTo(image, 1, r.points.Points[x[point]])
		}
		return image
	})
	if len(r.links) > 0 {
		// A link Σ uᵢbᵢ goes to a multiple of Σ uᵢcᵢ·imageᵢ, which gives the ratios of the scalars cᵢ.
		inverse, scalars := r.inverse(images), r.unit(0, 1)
		for _, link := range r.links {
			u, w := r.twist(r.apply(r.points.Points[link], r.coordinates), k), r.apply(r.points.Points[x[link]], inverse)
			ratio := func(i int) int { return r.Mul(int(w[i]), r.Inv(int(u[i]))) }
			known := 0
			for r.Size > 1 && (scalars[known] == 0 || u[known] == 0) {
				known++
			}
			factor := r.Mul(int(scalars[known]), r.Inv(ratio(known)))
			for i := range scalars {
				if u[i] != 0 {
					scalars[i] = int32(r.Mul(factor, ratio(i)))
				}
			}
		}
		images = r.matrix(func(i int) Vector { return r.scale(int(scalars[i]), images[i]) })
	}
	return r.matrix(func(i int) Vector { return r.apply(r.twist(r.coordinates[i], k), images) })
}

// image returns the permutation of the k-th power of φ followed by a matrix, or nil if it does not keep the points.
func (r *Representation) image(m Matrix, k int) perm.Perm {
	return r.points.Image(func(v Vector) Vector { return r.normalized(r.apply(r.twist(v, k), m)) })
}

// Image returns the permutation of an invertible matrix, or nil if it does not keep the points.
func (r *Representation) Image(m Matrix) perm.Perm { return r.image(m, 0) }

func (r *Representation) write(x perm.Perm) string {
	k, m := 0, r.matrixOf(x, 0)
	for r.group.semilinear && k+1 < r.Ring.Degree && !slices.Equal(r.image(m, k), x) {
		k++
		m = r.matrixOf(x, k)
	}
	if r.group.projective {
		m = r.simplestMultiple(m)
	}
	text := write(r.n, func(i, j int) string { return r.Ring.Format(int(m[i][j])) })
	if k > 0 {
		return family.Word([]string{"φ"}, []int{k}) + "*" + text
	}
	return text
}

// simplestMultiple returns the first multiple with determinant 1, if there is one and the ring is small.
func (r *Representation) simplestMultiple(m Matrix) Matrix {
	flat := r.normalized(slices.Concat(m...))
	m = r.matrix(func(i int) Vector { return flat[i*r.n : (i+1)*r.n] })
	_, determinant := Invert(r.Ring, m)
	for c := 1; c < min(r.Size, 1<<12); c++ {
		if r.Mul(r.Pow(c, r.n), determinant) == 1 {
			return r.times(m, r.scalar(c))
		}
	}
	return m
}

func raise(a, k int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(a)), big.NewInt(int64(k)), nil)
}
