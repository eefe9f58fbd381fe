package cyclo

import (
	"math/big"
	"slices"
	"strings"

	"groupscope/core/internal/arith"
)

// Field is a subfield of Q(ζₙ) that lies in no smaller cyclotomic field. Units modulo n stand for automorphisms.
type Field struct {
	Conductor int
	// Fixing generates the units that fix the field, and Galois has one unit for each of its automorphisms.
	Fixing, Galois []int
}

// CyclotomicField names the field of the n-th roots of unity.
func CyclotomicField(n int) string {
	if n%4 == 2 {
		n /= 2
	}
	if n == 1 {
		return "Q"
	}
	return "Q(" + Root(1, n, 1).Text(Unicode) + ")"
}

// String names the field, in a way that depends on nothing else: Q(ζ₉), Q(ζ₇+ζ₇⁻¹), Q(i, √5).
func (k Field) String() string {
	if len(k.Galois) == arith.Totient(k.Conductor) {
		return CyclotomicField(k.Conductor)
	}
	var names []string
	for _, g := range k.generators() {
		names = append(names, g.value.Text(Unicode))
	}
	return "Q(" + strings.Join(names, ", ") + ")"
}

// generator is a number, with a test of whether a unit fixes it.
type generator struct {
	value   Number
	fixedBy func(u int) bool
}

// generators returns numbers that generate the field, and of which none is needless. Their conductors ascend.
func (k Field) generators() []generator {
	n := k.Conductor
	if cosine := k.period(n); len(k.Galois) > 2 && 2*len(k.Galois) == arith.Totient(n) && cosine.fixedBy(n-1) {
		return []generator{cosine}
	}
	var chosen []generator
	for _, m := range arith.Divisors(n)[1:] {
		if m%4 == 2 || k.degreeOver(chosen) == 1 {
			continue
		}
		for _, g := range append(k.squareRoots(m), k.period(m)) {
			if with := append(slices.Clip(chosen), g); k.degreeOver(with) < k.degreeOver(chosen) {
				chosen = with
			}
		}
	}
	for i := len(chosen) - 1; i >= 0; i-- {
		if without := slices.Delete(slices.Clone(chosen), i, i+1); k.degreeOver(without) == 1 {
			chosen = without
		}
	}
	return chosen
}

// degreeOver returns the field's degree over the subfield that some numbers generate.
func (k Field) degreeOver(generators []generator) (degree int) {
	for _, u := range k.Galois {
		if !slices.ContainsFunc(generators, func(g generator) bool { return !g.fixedBy(u) }) {
			degree++
		}
	}
	return degree
}

// squareRoots returns the roots of squarefree integers that lie in the field and have conductor m.
func (k Field) squareRoots(m int) (roots []generator) {
	for _, discriminant := range []int{m, -m} {
		radicand, scale := discriminant, 1
		if m%4 == 0 {
			radicand, scale = discriminant/4, 2
		}
		if factors := arith.Factor(m / (scale * scale)); factors.Omega() != len(factors) || (arith.Mod(radicand, 4) == 1) != (scale == 1) {
			continue
		}
		fixedBy := func(u int) bool {
			if u %= m; u%2 == 0 {
				u += m
			}
			return big.Jacobi(big.NewInt(int64(discriminant)), big.NewInt(int64(u))) == 1
		}
		if !slices.ContainsFunc(k.Fixing, func(u int) bool { return !fixedBy(u) }) {
			root := gaussSum(discriminant)
			for i := range root.terms {
				root.terms[i].Coefficient /= scale
			}
			roots = append(roots, generator{root, fixedBy})
		}
	}
	return roots
}

// period returns the trace of ζₘ to the field's part in Q(ζₘ), which it generates if that part has conductor m. For its
// component at a character of the Galois group is a Gauss sum, and the characters where that is not 0 generate them all.
func (k Field) period(m int) generator {
	fixes, terms := make([]bool, m), []Term{{1, 1}}
	fixes[1] = true
	for i := 0; i < len(terms); i++ {
		for _, u := range k.Fixing {
			if next := arith.MulMod(terms[i].Exponent, u%m, m); !fixes[next] {
				fixes[next], terms = true, append(terms, Term{next, 1})
			}
		}
	}
	return generator{Sum(m, terms...), func(u int) bool { return fixes[u%m] }}
}
