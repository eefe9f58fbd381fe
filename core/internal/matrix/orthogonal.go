package matrix

import (
	"fmt"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/gf"
)

// quadratic is a space with a quadratic form: coordinates i and n-1-i make a hyperbolic pair for i < pairs, and on
// the 0, 1 or 2 in the middle the form is 0, x² or x² + xy + cy².
type quadratic struct {
	space
	pairs, c int
}

func newQuadratic(field *gf.Ring, n, sign int) quadratic {
	f := quadratic{space: space{field, n}, pairs: n / 2}
	if sign < 0 {
		f.pairs--
		// x² + x + c has no root, so the middle plane is GF(q²) with its norm, in the basis 1 and θ = θ² + c.
		hasRoot := make([]bool, f.Size)
		for x := range hasRoot {
			hasRoot[f.Neg(f.Add(f.Mul(x, x), x))] = true
		}
		f.c = slices.Index(hasRoot, false)
	}
	return f
}

func (f quadratic) norm(x, y int) int { return f.Add(f.Mul(x, f.Add(x, y)), f.Mul(f.c, f.Mul(y, y))) }

func (f quadratic) value(v Vector) (sum int) {
	for i := range f.pairs {
		sum = f.Add(sum, f.Mul(int(v[i]), int(v[f.n-1-i])))
	}
	middle := append(slices.Clone(v[f.pairs:f.n-f.pairs]), 0, 0)
	return f.Add(sum, f.norm(int(middle[0]), int(middle[1])))
}

func (f quadratic) polar(x, y Vector) int {
	return f.Sub(f.value(f.addTo(slices.Clone(x), 1, y)), f.Add(f.value(x), f.value(y)))
}

// multiplication changes a matrix to multiply the middle plane by a + bθ.
func (f quadratic) multiplication(m Matrix, a, b int) Matrix {
	copy(m[f.pairs][f.pairs:], Vector{int32(a), int32(b)})
	copy(m[f.pairs+1][f.pairs:], Vector{int32(f.Neg(f.Mul(b, f.c))), int32(f.Add(a, b))})
	return m
}

// rotation returns a generator for the rotations of one plane. For an odd q it is outside Ω.
func (f quadratic) rotation() Matrix {
	if f.pairs > 0 || f.n == 1 {
		return f.corners(f.Pow(f.Primitive(), min(f.pairs, 1)), f.Inv(f.Primitive()))
	}
	for a := 0; ; a++ {
		m := f.multiplication(f.scalar(1), a, 1)
		m = f.times(f.times(m, m), f.scalar(f.Inv(f.norm(a, 1))))
		if !slices.ContainsFunc(arith.Factor(f.Size+1).Primes(), func(p int) bool { return f.isIdentity(f.power(m, (f.Size+1)/p)) }) {
			return m
		}
	}
}

func (f quadratic) reflection() Matrix {
	m := f.scalar(1)
	switch {
	case f.pairs > 0:
		m[0], m[f.n-1] = m[f.n-1], m[0]
	case f.n == 1:
		m = f.scalar(f.Int(-1))
	default:
		m[1] = Vector{1, int32(f.Int(-1))}
	}
	return m
}

// similitude returns one that multiplies the form by z, or in odd dimension the scalar z.
func (f quadratic) similitude() Matrix {
	z := f.Primitive()
	if f.n%2 == 1 {
		return f.scalar(z)
	}
	m := f.stretch(f.pairs, z)
	for k := f.Size; f.n > 2*f.pairs; k++ {
		if a, b := k%f.Size, k/f.Size%f.Size; f.norm(a, b) == z {
			return f.multiplication(m, a, b)
		}
	}
	return m
}

// Orthogonal returns a group of a quadratic form. The sign is 0 in odd dimension, and otherwise 1 or -1. As in GAP
// and Magma, in characteristic 2 every isometry is special.
func Orthogonal(field *gf.Ring, n, sign int, extent Extent) Group {
	family.Reserve(field.Size, 1)
	q, m, d := field.Size, n/2, arith.GCD(2, field.Size-1)
	// The group that is connected: SO for an odd q, and Ω for an even one.
	connected := splitOrder(field, steps(2, n-1, 2))
	if sign != 0 {
		connected.Mul(connected, lieOrder(q, m-1, []int{m}, func(int) int { return sign }))
	}
	reflects := (sign != 0 || d == 2) && (extent == Isometries || extent == Similitudes || d == 1 && extent != Omega)
	g := Group{Ring: field, Dimension: n, Order: connected, scalars: 1}
	if sign != 0 && (extent != Omega || arith.PowMod(q, m, 4) == arith.Mod(sign, 4)) || reflects {
		g.scalars = d
	}
	if extent == Omega && n > 1 {
		g.Order = scaled(g.Order, 1, d)
	}
	if reflects {
		g.Order = scaled(g.Order, 2, 1)
	}
	if extent >= SpecialSimilitudes {
		if g.Order = scaled(g.Order, q-1, 1); sign == 0 {
			g.Order = scaled(g.Order, 1, g.scalars)
		}
		g.scalars = q - 1
	}
	g.form = "the sum of the products of coordinates that are equally far from the two ends"
	if sign == 0 {
		g.form += ", with the square of the middle one"
	} else if sign < 0 {
		g.form += fmt.Sprintf(", but x^2 + x*y + %s*y^2 on the middle two", field.Format(newQuadratic(field, n, sign).c))
	}
	g.Generators = func() []Matrix {
		f := newQuadratic(field, n, sign)
		vectors := f.middle()
		generators := f.radicals(f.polar, vectors, func(k int) int { return f.Neg(f.value(vectors[k])) })
		if extent == Omega && n == 2 {
			generators = append(generators, f.power(f.rotation(), d))
		} else if extent != Omega && (d == 2 || n == 2) {
			generators = append(generators, f.rotation())
		}
		if reflects {
			generators = append(generators, f.reflection())
		}
		if extent >= SpecialSimilitudes {
			generators = append(generators, f.similitude())
		}
		return generators
	}
	return g
}
