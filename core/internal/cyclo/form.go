package cyclo

import (
	"cmp"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/sorting"
)

// Form is a cyclotomic integer as it is written: a short sum of multiples of distinct roots of unity.
type Form []Multiple

// Multiple is Coefficient·exp(2πi·Exponent/Order). The fraction is in lowest terms and as near to zero as can be,
// Order is not twice an odd number, and a multiple of i has Exponent 1. Where Order is a greater multiple of 4, a root's
// negative has that order too: a sum then takes the root with the lesser exponent, and a lone term has no minus sign.
type Multiple struct {
	Coefficient, Order, Exponent int
}

// Root returns the form of c·ζₙᵏ, for n of any size.
func Root(c, n, k int) Form {
	if c == 0 {
		return nil
	}
	return Form{multiple(c, n, k)}.unsigned()
}

func multiple(c, n, k int) Multiple {
	k = arith.Mod(k, n)
	common := arith.GCD(n, k)
	n, k = n/common, k/common
	switch {
	case n%4 == 2:
		c, n, k = -c, n/2, (k+n/2)/2%(n/2)
	case n%4 == 0 && n < 4*k && 4*k <= 3*n:
		c, k = -c, (k+n/2)%n
	}
	if 2*k > n {
		k -= n
	}
	return Multiple{c, n, k}
}

// unsigned turns a lone −ζᵏ into a root of the same order, if it is one.
func (f Form) unsigned() Form {
	if len(f) == 1 && f[0].Coefficient < 0 && f[0].Order%4 == 0 && f[0].Order > 4 {
		f[0].Coefficient *= -1
		f[0].Exponent -= cmp.Compare(f[0].Exponent, 0) * f[0].Order / 2
	}
	return f
}

// Form writes x with few terms. The normal form can be long (ζ₇⁻¹ has six terms in it), so this pursues x greedily:
// it takes off the root of unity that is nearest in the trace form, for as long as that brings the rest nearer to 0.
func (x Number) Form() Form {
	if len(x.terms) <= 1 {
		return formOf(x.n, x.terms).unsigned()
	}
	taken, rest := make([]Term, 0, 2*len(x.terms)), make([]int, x.n)
	for _, term := range x.terms {
		rest[term.Exponent] = term.Coefficient
	}
	for range 2 * len(x.terms) {
		term := nearestRoot(rest)
		if term.Coefficient == 0 {
			break
		}
		taken = append(taken, term)
		rest[term.Exponent] -= term.Coefficient
	}
	pursued, left := formOf(x.n, taken), normalize(rest)
	pursued = gather(append(pursued, formOf(left.n, left.terms)...))
	if normal := formOf(x.n, x.terms); len(normal) < len(pursued) {
		return normal
	}
	return pursued.unsigned()
}

// nearestRoot returns the multiple of a root of unity that best approximates a sum, or a zero term if none helps.
func nearestRoot(coefficients []int) Term {
	// Taking off the mean of each p evenly spaced roots, for every p, leaves at j a multiple of the trace of x·ζ⁻ʲ.
	n, traces, unit := len(coefficients), slices.Clone(coefficients), 1
	for _, p := range arith.Factor(n).Primes() {
		unit *= p - 1
		for start := range n / p {
			sum := 0
			for j := start; j < n; j += n / p {
				sum += traces[j]
			}
			for j := start; j < n; j += n / p {
				traces[j] = p*traces[j] - sum
			}
		}
	}
	best, size := 0, 0
	for j, trace := range traces {
		if s := max(trace, -trace); s > size || s == size && trace > traces[best] {
			best, size = j, s
		}
	}
	return Term{best, cmp.Compare(traces[best], 0) * ((2*size + unit - 1) / (2 * unit))}
}

func formOf(n int, terms []Term) Form {
	form := make(Form, len(terms))
	for i, term := range terms {
		form[i] = multiple(term.Coefficient, n, term.Exponent)
	}
	return gather(form)
}

// gather sorts the multiples into reading order and adds up those of one root, in place.
func gather(form Form) Form {
	sorting.Sort(form, func(a, b Multiple) int {
		return cmp.Or(cmp.Compare(a.Order, b.Order), cmp.Compare(a.Exponent*a.Exponent, b.Exponent*b.Exponent),
			cmp.Compare(b.Exponent, a.Exponent))
	})
	sum := form[:0]
	for _, m := range form {
		if last := len(sum) - 1; last >= 0 && sum[last].Order == m.Order && sum[last].Exponent == m.Exponent {
			sum[last].Coefficient += m.Coefficient
		} else {
			sum = append(sum, m)
		}
	}
	return slices.DeleteFunc(sum, func(m Multiple) bool { return m.Coefficient == 0 })
}

// Surd is (A + B√Radicand)/Denominator in lowest terms, with a squarefree radicand. The root of a negative number
// is i times a positive one.
type Surd struct {
	A, B, Radicand, Denominator int
}

// Surd returns x as a surd, if it generates a quadratic field. The conductor is then ± the field's discriminant D,
// and √D is the Gauss sum of the Kronecker symbol (D/·).
func (x Number) Surd() (Surd, bool) {
	odd := x.n >> arith.Valuation(x.n, 2)
	if factors := arith.Factor(odd); x.n == 1 || x.n/odd > 8 || factors.Omega() != len(factors) {
		return Surd{}, false
	}
	u := 2
	for arith.GCD(u, x.n) != 1 {
		u++
	}
	if Compare(x.Galois(u*u), x) != 0 {
		return Surd{}, false
	}
	for _, discriminant := range []int{x.n, -x.n} {
		if radicand := discriminant / 4; x.n%4 == 0 && arith.Mod(radicand, 4) != 1 {
			if a, b, ok := x.along(gaussSum(discriminant)); ok {
				return Surd{a / 2, b, radicand, 1}, true
			}
		} else if arith.Mod(discriminant, 4) == 1 {
			if a, b, ok := x.along(gaussSum(discriminant)); ok && a%2 == 0 {
				return Surd{a / 2, b / 2, discriminant, 1}, true
			} else if ok {
				return Surd{a, b, discriminant, 2}, true
			}
		}
	}
	return Surd{}, false
}

// along solves 2x = a + b·root in integers, for an irrational root of the same conductor.
func (x Number) along(root Number) (a, b int, ok bool) {
	b = 2 * x.terms[len(x.terms)-1].Coefficient / root.terms[len(root.terms)-1].Coefficient
	var terms []Term
	for _, term := range x.terms {
		terms = append(terms, Term{term.Exponent, 2 * term.Coefficient})
	}
	for _, term := range root.terms {
		terms = append(terms, Term{term.Exponent, -b * term.Coefficient})
	}
	rest := Sum(x.n, terms...)
	if len(rest.terms) > 0 {
		a = rest.terms[0].Coefficient
	}
	return a, b, rest.n == 1
}

// gaussSum returns the square root of a fundamental discriminant.
func gaussSum(discriminant int) Number {
	n := max(discriminant, -discriminant)
	coefficients := make([]int, n)
	for j := 1; j < 2*n; j += 2 {
		coefficients[j%n] = big.Jacobi(big.NewInt(int64(discriminant)), big.NewInt(int64(j)))
	}
	return normalize(coefficients)
}
