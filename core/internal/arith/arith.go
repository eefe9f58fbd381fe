// Package arith is elementary number theory on machine integers.
package arith

import (
	"math/bits"
	"slices"
)

// GCD returns the greatest common divisor, which is never negative.
func GCD(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// LCM returns the least common multiple of two positive integers.
func LCM(a, b int) int { return a / GCD(a, b) * b }

// Mod returns the residue of a in [0, m).
func Mod(a, m int) int {
	if a %= m; a < 0 {
		a += m
	}
	return a
}

// Pow returns a^k for k ≥ 0. The caller knows that it fits.
func Pow(a, k int) int {
	power := 1
	for range k {
		power *= a
	}
	return power
}

// MulMod returns ab mod m for a and b in [0, m).
func MulMod(a, b, m int) int {
	if m < 1<<31 {
		return a * b % m
	}
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int(bits.Rem64(high, low, uint64(m)))
}

// PowMod returns a^k mod m for k ≥ 0.
func PowMod(a, k, m int) int {
	power := 1 % m
	for a = Mod(a, m); k > 0; k >>= 1 {
		if k&1 == 1 {
			power = MulMod(power, a, m)
		}
		a = MulMod(a, a, m)
	}
	return power
}

// InvMod returns the inverse of a unit modulo m.
func InvMod(a, m int) int {
	r, nextR, s, nextS := m, Mod(a, m), 0, 1
	for nextR != 0 {
		q := r / nextR
		r, nextR, s, nextS = nextR, r-q*nextR, nextS, s-q*nextS
	}
	return Mod(s, m)
}

// IsPrime reports whether n is prime. No composite below 3·10²³ passes Miller's test to all of the first twelve primes
// (Sorenson and Webster, 2017).
func IsPrime(n int) bool {
	if n < 1<<20 {
		return n > 1 && LeastPrime(n) == n
	}
	twos := bits.TrailingZeros(uint(n - 1))
	for _, base := range [...]int{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37} {
		x := PowMod(base, (n-1)>>twos, n)
		passes := x == 1
		for i := 0; i < twos && !passes; i++ {
			passes, x = x == n-1, MulMod(x, x, n)
		}
		if !passes {
			return false
		}
	}
	return true
}

// LeastPrime returns the least prime that divides n > 1, by trial division.
func LeastPrime(n int) int {
	if n%2 == 0 {
		return 2
	}
	for p := 3; p*p <= n; p += 2 {
		if n%p == 0 {
			return p
		}
	}
	return n
}

// Valuation returns the exponent of the prime p in n ≠ 0.
func Valuation(n, p int) int {
	exponent := 0
	for ; n%p == 0; n /= p {
		exponent++
	}
	return exponent
}

// Totient returns the number of units modulo n.
func Totient(n int) int {
	for _, p := range Factor(n).Primes() {
		n = n / p * (p - 1)
	}
	return n
}

// Divisors returns the positive divisors of n, ascending.
func Divisors(n int) []int {
	divisors := append(make([]int, 0, 8), 1)
	for _, factor := range Factor(n) {
		for i := range len(divisors) * factor.Exponent {
			divisors = append(divisors, divisors[i]*factor.Prime)
		}
	}
	slices.Sort(divisors)
	return divisors
}

// PrimitiveRoot returns the least generator of the units modulo a prime p.
func PrimitiveRoot(p int) int {
	primes := Factor(p - 1).Primes()
	for root := 1; ; root++ {
		if !slices.ContainsFunc(primes, func(q int) bool { return PowMod(root, (p-1)/q, p) == 1 }) {
			return root
		}
	}
}
