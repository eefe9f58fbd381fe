package matrix

import (
	"math/big"
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/work"
)

// Limits on a Number.
const (
	MaxConductor = 2000
	maxHeight    = 1 << 50
)

// Number is an element of a cyclotomic field: an integer of it over a positive integer, in lowest terms.
type Number struct {
	numerator   cyclo.Number
	denominator int
}

// Integer returns an integer as a Number.
func Integer(a *big.Int) Number {
	if a.BitLen() > 50 {
		tooHigh()
	}
	return integer(int(a.Int64()))
}

func integer(a int) Number { return Number{cyclo.Int(a), 1} }

func tooHigh() { work.Limit("a number in these matrices grows past the limit of 2^50") }

// bounded returns the product of natural numbers.
func bounded(a, b int) int {
	if b > 0 && a > maxHeight/b {
		tooHigh()
	}
	return a * b
}

func checkConductor(n int) int {
	if n > MaxConductor {
		work.Limit("these matrices need roots of unity of an order past the limit of %d", MaxConductor)
	}
	return n
}

// RootOfUnity returns exp(2πi/n).
func RootOfUnity(n int) Number {
	return Number{cyclo.Sum(checkConductor(n), cyclo.Term{Coefficient: 1, Exponent: 1 % n}), 1}
}

// SquareRoot returns √n, which for n < 0 is i√-n. The root of an odd prime p is Gauss's sum of the ζ^(k²), divided
// by i if p ≡ 3 (mod 4).
func SquareRoot(n int) Number {
	if n <= 0 {
		if n == 0 {
			return integer(0)
		}
		return SquareRoot(-n).Mul(RootOfUnity(4))
	}
	root := integer(1)
	for _, factor := range arith.Factor(n) {
		p := factor.Prime
		if root = root.Mul(integer(arith.Pow(p, factor.Exponent/2))); factor.Exponent%2 == 0 {
			continue
		}
		terms := make([]cyclo.Term, checkConductor(p))
		for k := range terms {
			terms[k] = cyclo.Term{Coefficient: 1, Exponent: k * k % p}
		}
		switch sum := (Number{cyclo.Sum(p, terms...), 1}); p % 4 {
		case 1:
			root = root.Mul(sum)
		case 2:
			root = root.Mul(RootOfUnity(8).Add(RootOfUnity(8).Pow(7)))
		default:
			root = root.Mul(sum).Mul(RootOfUnity(4).Pow(3))
		}
	}
	return root
}

func (x Number) isZero() bool { return len(x.numerator.Terms()) == 0 }

// dot returns the sum of the products x[i]·y(i).
func dot(x []Number, y func(i int) Number) Number {
	n, denominator, height := 1, 1, 0
	for i, a := range x {
		if b := y(i); !a.isZero() && !b.isZero() {
			n = checkConductor(arith.LCM(n, arith.LCM(a.numerator.Conductor(), b.numerator.Conductor())))
			d := bounded(a.denominator, b.denominator)
			denominator = bounded(denominator/arith.GCD(denominator, d), d)
		}
	}
	var terms []cyclo.Term
	for i, a := range x {
		b := y(i)
		if a.isZero() || b.isZero() {
			continue
		}
		scale := denominator / (a.denominator * b.denominator)
		height = bounded(height+bounded(bounded(a.numerator.Height(), b.numerator.Height()), scale), 1)
		for _, s := range a.numerator.Terms() {
			for _, t := range b.numerator.Terms() {
				exponent := s.Exponent*(n/a.numerator.Conductor()) + t.Exponent*(n/b.numerator.Conductor())
				terms = append(terms, cyclo.Term{Coefficient: s.Coefficient * t.Coefficient * scale, Exponent: exponent % n})
			}
		}
	}
	sum := cyclo.Sum(n, terms...)
	common := denominator
	for _, term := range sum.Terms() {
		common = arith.GCD(common, term.Coefficient)
	}
	if common == 1 {
		return Number{sum, denominator}
	}
	terms = terms[:0]
	for _, term := range sum.Terms() {
		terms = append(terms, cyclo.Term{Coefficient: term.Coefficient / common, Exponent: term.Exponent})
	}
	return Number{cyclo.Sum(sum.Conductor(), terms...), denominator / common}
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	return dot([]Number{x, y}, func(int) Number { return integer(1) })
}

// Mul returns xy.
func (x Number) Mul(y Number) Number { return dot([]Number{x}, func(int) Number { return y }) }

// Neg returns -x.
func (x Number) Neg() Number { return x.Mul(integer(-1)) }

// Pow returns x^k.
func (x Number) Pow(k int) Number {
	if k < 0 {
		x, k = x.inverse(), -k
	}
	power := integer(1)
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			power = power.Mul(x)
		}
		if k > 1 {
			x = x.Mul(x)
		}
	}
	return power
}

// inverse multiplies by conjugates until the denominator is rational.
func (x Number) inverse() Number {
	if x.isZero() {
		work.Fail(api.Invalid, "this divides by 0")
	}
	n := x.numerator.Conductor()
	cofactor, norm := integer(x.denominator), Number{x.numerator, 1}
	seen := map[string]bool{x.numerator.Key(): true}
	for u := n - 1; norm.numerator.Conductor() > 1; u-- {
		if arith.GCD(u, n) > 1 {
			continue
		}
		if conjugate := x.numerator.Galois(u); !seen[conjugate.Key()] {
			seen[conjugate.Key()] = true
			cofactor, norm = cofactor.Mul(Number{conjugate, 1}), norm.Mul(Number{conjugate, 1})
		}
	}
	a := norm.numerator.Terms()[0].Coefficient
	return cofactor.Mul(Number{cyclo.Int(a / max(a, -a)), max(a, -a)})
}

// meanSquare returns the mean of |y|² over the conjugates y of x's numerator. The conjugates of a primitive d-th root
// of unity have the mean μ(d)/φ(d).
func (x Number) meanSquare() *big.Rat {
	n := x.numerator.Conductor()
	square := Number{x.numerator, 1}.Mul(Number{x.numerator.Galois(max(n-1, 1)), 1}).numerator
	mean := new(big.Rat)
	for _, term := range square.Terms() {
		share := big.NewRat(int64(term.Coefficient), 1)
		for _, factor := range arith.Factor(square.Conductor() / arith.GCD(square.Conductor(), term.Exponent)) {
			share.Mul(share, big.NewRat(-int64(1/factor.Exponent), int64(factor.Prime-1)))
		}
		mean.Add(mean, share)
	}
	return mean
}

func (x Number) key() string {
	key := x.numerator.Key()
	return strconv.Itoa(len(key)) + ":" + key + strconv.Itoa(x.denominator) + ";"
}

func (x Number) String() string {
	switch text := x.numerator.String(); {
	case x.denominator == 1:
		return text
	case len(x.numerator.Form()) == 1:
		return text + "/" + strconv.Itoa(x.denominator)
	default:
		return "(" + text + ")/" + strconv.Itoa(x.denominator)
	}
}
