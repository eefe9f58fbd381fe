package arith

import (
	"math/big"
	"slices"
)

// PrimePower is Prime^Exponent.
type PrimePower struct {
	Prime, Exponent int
}

// Factorization is a positive integer as powers of ascending primes, each with a positive exponent.
type Factorization []PrimePower

// trialBound is where trial division hands over to Pollard's method.
const trialBound = 1 << 10

// Factor factors n ≥ 1.
func Factor(n int) Factorization {
	primes := make([]int, 0, 16)
	for p := 2; p < trialBound && p*p <= n; p += 1 + p%2 {
		for ; n%p == 0; n /= p {
			primes = append(primes, p)
		}
	}
	primes = appendLargePrimes(primes, n)
	slices.Sort(primes)
	factors := make(Factorization, 0, min(len(primes), 4))
	for _, p := range primes {
		if len(factors) == 0 || factors[len(factors)-1].Prime != p {
			factors = append(factors, PrimePower{Prime: p})
		}
		factors[len(factors)-1].Exponent++
	}
	return factors
}

// appendLargePrimes splits what trial division has left by Pollard's rho method: iterating x² + c modulo an
// unknown prime factor p cycles after about √p steps, and a gcd detects the cycle.
func appendLargePrimes(primes []int, n int) []int {
	if n == 1 {
		return primes
	}
	if n < trialBound*trialBound || IsPrime(n) {
		return append(primes, n)
	}
	for c := 1; ; c++ {
		step := func(x int) int { return Mod(MulMod(x, x, n)-c, n) }
		slow, fast, divisor := 2, 2, 1
		for divisor == 1 {
			slow, fast = step(slow), step(step(fast))
			divisor = GCD(slow-fast, n)
		}
		if divisor != n {
			return appendLargePrimes(appendLargePrimes(primes, divisor), n/divisor)
		}
	}
}

// FactorSmooth factors n ≥ 1 by trial division until what is left fits a machine word. That suits the order of a
// permutation group, whose primes are at most its degree.
func FactorSmooth(n *big.Int) Factorization {
	var factors Factorization
	var quotient, remainder, divisor big.Int
	rest := new(big.Int).Set(n)
	for p := 2; !rest.IsInt64(); p += 1 + p%2 {
		divisor.SetInt64(int64(p))
		exponent := 0
		for quotient.QuoRem(rest, &divisor, &remainder); remainder.Sign() == 0; exponent++ {
			rest.Set(&quotient)
			quotient.QuoRem(rest, &divisor, &remainder)
		}
		if exponent > 0 {
			factors = append(factors, PrimePower{p, exponent})
		}
	}
	return append(factors, Factor(int(rest.Int64()))...)
}

// Primes returns the distinct primes.
func (f Factorization) Primes() []int {
	primes := make([]int, len(f))
	for i, factor := range f {
		primes[i] = factor.Prime
	}
	return primes
}

// Omega returns the number of prime factors, with multiplicity.
func (f Factorization) Omega() int {
	count := 0
	for _, factor := range f {
		count += factor.Exponent
	}
	return count
}

// Exponent returns the exponent of the prime p.
func (f Factorization) Exponent(p int) int {
	for _, factor := range f {
		if factor.Prime == p {
			return factor.Exponent
		}
	}
	return 0
}

// Big returns the integer.
func (f Factorization) Big() *big.Int {
	product := big.NewInt(1)
	for _, factor := range f {
		product.Mul(product, factor.Big())
	}
	return product
}

// Big returns the integer.
func (q PrimePower) Big() *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(q.Prime)), big.NewInt(int64(q.Exponent)), nil)
}
