// Package meataxe finds submodules of modules over a prime field.
package meataxe

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

// tries limits the random elements that one test of irreducibility draws. Each decides it with a fair probability.
const tries = 500

// Module is a space of row vectors on which one or more matrices act.
type Module struct {
	Field      modp.Field
	Generators []modp.Matrix
	Meter      *work.Meter
}

func (m Module) dimension() int { return len(m.Generators[0]) }

func (m Module) times(a, b modp.Matrix) modp.Matrix { return m.Field.Times(m.Meter, a, b) }

// plus returns a + cb.
func (m Module) plus(a modp.Matrix, c uint32, b modp.Matrix) modp.Matrix {
	sum := Clone(a)
	for i, row := range b {
		m.Field.AddScaled(sum[i], c, row)
	}
	return sum
}

func (m Module) power(a modp.Matrix, k *big.Int) modp.Matrix {
	power := a
	for bit := k.BitLen() - 2; bit >= 0; bit-- {
		if power = m.times(power, power); k.Bit(bit) == 1 {
			power = m.times(power, a)
		}
	}
	return power
}

// annihilated returns the vectors whose products with all the rows are zero.
func (m Module) annihilated(rows modp.Matrix) modp.Matrix {
	basis, _ := m.Field.Kernel(m.Meter, Clone(rows), m.dimension())
	return basis
}

// Spin returns a basis of the least submodule that holds the vectors.
func (m Module) Spin(vectors ...[]uint32) modp.Matrix {
	s := Space{Field: m.Field}
	for _, v := range vectors {
		s.Add(v)
	}
	for i := 0; i < len(s.Basis) && len(s.Basis) < m.dimension(); i++ {
		for _, x := range m.Generators {
			s.Add(m.times(s.Basis[i:i+1], x)[0])
		}
	}
	return s.Basis
}

// Submodule returns a basis of a proper submodule other than 0, or nil if the module is irreducible.
//
// This is Holt and Rees's form of Norton's test. Let θ be in the algebra and let the kernel of f(θ) be irreducible
// under θ. A submodule either holds that kernel, or its annihilator in the dual holds the kernel of the transpose.
func (m Module) Submodule() modp.Matrix {
	n := m.dimension()
	if n == 1 {
		return nil
	}
	identity := Identity(n)
	if !slices.ContainsFunc(m.Generators, func(x modp.Matrix) bool { return !slices.EqualFunc(x, identity, slices.Equal) }) {
		return identity[:n/2]
	}
	dual := Module{Field: m.Field, Meter: m.Meter}
	for _, x := range m.Generators {
		dual.Generators = append(dual.Generators, Transpose(x))
	}
	random, words := rand.NewPCG(1, 1), slices.Clone(m.Generators)
	below := func(n int) int { return int(random.Uint64() % uint64(n)) }
	for range tries {
		words = append(words, m.times(words[below(len(words))], words[below(len(words))]))
		theta := modp.NewMatrix(n, n)
		for _, x := range append(words, identity) {
			theta = m.plus(theta, uint32(below(m.Field.P)), x)
		}
		f, degree := m.singular(theta, below(2) == 0)
		kernel := m.annihilated(Transpose(f))
		if len(kernel) == 0 {
			continue
		}
		if sub := m.Spin(kernel[0]); len(sub) < n {
			return sub
		}
		if sub := dual.Spin(m.annihilated(f)[0]); len(sub) < n {
			return m.annihilated(sub)
		}
		if len(kernel) == degree {
			return nil
		}
	}
	work.Limit("a module of dimension %d is not split within the limit of %d tries", n, tries)
	return nil
}

// singular finds the least degree k of an eigenvalue of θ. It returns f(θ) for a squarefree f whose roots are about
// half of GF(pᵏ): the squares, or for p = 2 those of trace 0; or else the other half.
func (m Module) singular(theta modp.Matrix, other bool) (f modp.Matrix, degree int) {
	p, minusOne := big.NewInt(int64(m.Field.P)), uint32(m.Field.P-1)
	trace, frobenius := theta, m.power(theta, p)
	for degree = 1; len(m.annihilated(m.plus(frobenius, minusOne, theta))) == 0; degree++ {
		trace, frobenius = m.plus(trace, 1, frobenius), m.power(frobenius, p)
	}
	f, constant := trace, uint32(0)
	if m.Field.P != 2 {
		size := new(big.Int).Exp(p, big.NewInt(int64(degree)), nil)
		f, constant = m.power(theta, size.Rsh(size, 1)), minusOne
	}
	if other {
		constant = 1
	}
	return m.plus(f, constant, Identity(len(theta))), degree
}

// Copies returns vectors that spin to the sum of all submodules isomorphic to an irreducible module for the same
// generators. They are the images of one vector of that, which must obey the relations that spinning it finds.
func (m Module) Copies(irreducible Module) modp.Matrix {
	f, d, n := m.Field, irreducible.dimension(), m.dimension()
	// Each spun vector is followed by the matrix, row by row, that takes the first vector's image to its own.
	join := func(v []uint32, way modp.Matrix) []uint32 { return slices.Concat(v, slices.Concat(way...)) }
	spun, conditions := Space{Field: f}, Space{Field: f}
	spun.Add(join(Identity(d)[0], Identity(n)))
	for i := 0; i < len(spun.Basis); i++ {
		v, way := spun.Basis[i][:d], slices.Collect(slices.Chunk(spun.Basis[i][d:], n))
		for k, x := range irreducible.Generators {
			rest := spun.reduce(join(m.times(modp.Matrix{v}, x)[0], m.times(way, m.Generators[k])))
			if slices.Max(rest[:d]) != 0 {
				spun.Add(rest)
				continue
			}
			for _, column := range Transpose(slices.Collect(slices.Chunk(rest[d:], n))) {
				conditions.Add(column)
			}
		}
	}
	return m.annihilated(conditions.Basis)
}
