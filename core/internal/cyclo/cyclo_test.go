package cyclo

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/grouptest"
)

func roots(n int, exponents ...int) Number {
	var terms []Term
	for _, exponent := range exponents {
		terms = append(terms, Term{exponent, 1})
	}
	return Sum(n, terms...)
}

func TestWriting(t *testing.T) {
	for _, c := range []struct {
		x                          Number
		text, latex, gap, decimals string
	}{
		{roots(3, 0, 1, 2), "0", "0", "0", "0"},
		{roots(6, 3, 3), "−2", "-2", "-2", "−2"},
		{roots(12, 9), "−i", "-i", "-E(4)", "−i"},
		{roots(4, 0, 1), "1+i", "1+i", "1+E(4)", "1+i"},
		{roots(3, 2), "ζ₃⁻¹", `\zeta_{3}^{-1}`, "E(3)^2", "−0.5−0.866i"},
		{roots(5, 0, 1, 4), "(1+√5)/2", `\frac{1+\sqrt{5}}{2}`, "-E(5)^2-E(5)^3", "1.618"},
		{roots(8, 1, 3), "√−2", `\sqrt{-2}`, "E(8)-E(8)^7", "1.414i"},
		{roots(7, 1, 6), "ζ₇+ζ₇⁻¹", `\zeta_{7}+\zeta_{7}^{-1}`, "E(7)+E(7)^6", "1.247"},
		{roots(7, 1, 2, 4), "(−1+√−7)/2", `\frac{-1+\sqrt{-7}}{2}`, "E(7)+E(7)^2+E(7)^4", "−0.5+1.323i"},
		{roots(12, 1), "ζ₁₂", `\zeta_{12}`, "E(12)", "0.866+0.5i"},
		{roots(16, 7, 9), "−ζ₁₆−ζ₁₆⁻¹", `-\zeta_{16}-\zeta_{16}^{-1}`, "-E(16)-E(16)^15", "−1.848"},
		{roots(9, 7, 7), "2ζ₉⁻²", `2\zeta_{9}^{-2}`, "2*E(9)^7", "0.347−1.97i"},
	} {
		got := [4]string{c.x.Text(Unicode), c.x.Text(LaTeX), c.x.String(), c.x.Form().Decimal()}
		if want := [4]string{c.text, c.latex, c.gap, c.decimals}; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestARootIsWrittenOneWay(t *testing.T) {
	for n := 1; n <= 130; n++ {
		for k := range n {
			got := roots(n, k, k).Form()
			if want := Root(2, n, k); !slices.Equal(got, want) {
				t.Errorf("2·E(%d)^%d is written %v and %v", n, k, got, want)
			}
			if n > 4 && n%4 == 0 && arith.GCD(n, k) == 1 && got[0].Coefficient != 2 {
				t.Errorf("2·E(%d)^%d is written %s", n, k, got.Text(Unicode))
			}
		}
	}
}

func TestCosinesTakeTwoTerms(t *testing.T) {
	for n := 1; n <= 130; n++ {
		for k := range n/2 + 1 {
			if form := roots(n, k, -k).Form(); len(form) > 2 {
				t.Errorf("2cos(2π·%d/%d) is written %s", k, n, form.Text(Unicode))
			}
		}
	}
}

func numeric(n int, terms ...Term) (sum complex128) {
	for _, term := range terms {
		sum += cmplx.Rect(float64(term.Coefficient), 2*math.Pi*float64(term.Exponent)/float64(n))
	}
	return sum
}

func TestEveryFormHasTheSameValue(t *testing.T) {
	grouptest.Check(t, 1500, func(r *rapid.T) {
		n := rapid.IntRange(1, 120).Draw(r, "n")
		var terms []Term
		squares := rapid.Bool().Draw(r, "summed over the squares, which often gives a surd")
		for range rapid.IntRange(0, 5).Draw(r, "terms") {
			term := Term{rapid.IntRange(0, n).Draw(r, "exponent"), rapid.IntRange(-4, 4).Draw(r, "coefficient")}
			for u := 1; u == 1 || squares && u < n; u++ {
				if arith.GCD(u, n) == 1 {
					terms = append(terms, Term{term.Exponent * u * u, term.Coefficient})
				}
			}
		}
		x, want := Sum(n, terms...), numeric(n, terms...)
		values, written := []complex128{numeric(x.n, x.terms...)}, complex128(0)
		for _, m := range x.Form() {
			written += numeric(m.Order, Term{m.Exponent, m.Coefficient})
		}
		if s, ok := x.Surd(); ok {
			values = append(values, (complex(float64(s.A), 0)+complex(float64(s.B), 0)*cmplx.Sqrt(complex(float64(s.Radicand), 0)))/complex(float64(s.Denominator), 0))
		}
		for _, value := range append(values, written) {
			if cmplx.Abs(value-want) > 1e-6 {
				r.Fatalf("%s is %v, want %v", x.Text(Unicode), value, want)
			}
		}
		for i := range terms {
			terms[i].Exponent *= 6
		}
		if Sum(6*n, terms...).Key() != x.Key() {
			r.Fatalf("%v has another normal form in a larger field", x)
		}
	})
}
