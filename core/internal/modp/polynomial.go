package modp

import (
	"slices"

	"groupscope/core/internal/work"
)

// Polynomial lists coefficients from the constant term up. The last is not zero.
type Polynomial []uint32

func trim(a Polynomial) Polynomial {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

func (f Field) monic(a Polynomial) Polynomial {
	f.Scale(a, f.Inv(a[len(a)-1]))
	return a
}

// divide overwrites a with its remainder and its quotient by a monic polynomial.
func (f Field) divide(a, by Polynomial) (quotient, remainder Polynomial) {
	degree := len(by) - 1
	if len(a) <= degree {
		return nil, a
	}
	for i := len(a) - 1; i >= degree; i-- {
		f.AddScaled(a[i-degree:], f.Sub(0, a[i]), by[:degree])
	}
	return a[degree:], trim(a[:degree])
}

func (f Field) evaluate(a Polynomial, x uint32) (value uint32) {
	for _, c := range slices.Backward(a) {
		value = f.Add(f.Mul(value, x), c)
	}
	return value
}

// ZeroAmong returns a root of a that is one of some units times an integer of size at most a bound, if there is one.
func (f Field) ZeroAmong(a Polynomial, bound int, units []uint32) (uint32, bool) {
	for m := range uint32(bound + 1) {
		for _, unit := range units {
			if x := f.Mul(m, unit); f.evaluate(a, x) == 0 {
				return x, true
			} else if x = f.Sub(0, x); f.evaluate(a, x) == 0 {
				return x, true
			}
		}
	}
	return 0, false
}

// Deflate divides a by x − root in place, if that leaves no remainder.
func (f Field) Deflate(a Polynomial, root uint32) (Polynomial, bool) {
	if f.evaluate(a, root) != 0 {
		return a, false
	}
	for i := len(a) - 2; i > 0; i-- {
		a[i] = f.Add(a[i], f.Mul(a[i+1], root))
	}
	return a[1:], true
}

// Zero returns a root of a monic product of distinct linear factors, and false if it finds that a is no such product.
// By Cantor and Zassenhaus's method, the roots r for which r + shift is a square are those of a gcd.
func (f Field) Zero(meter *work.Meter, a Polynomial) (uint32, bool) {
	const shifts = 200 // each parts two given roots half of the time
	for shift := uint32(1); shift < shifts; shift++ {
		if len(a) == 2 {
			return f.Sub(0, a[0]), true
		}
		power := f.halfPower(shift, a)
		meter.Step(64 * len(a) * len(a))
		if len(power) == 0 {
			continue
		}
		power[0] = f.Sub(power[0], 1)
		factor, rest := slices.Clone(a), trim(power)
		for len(rest) > 0 {
			_, remainder := f.divide(factor, f.monic(rest))
			factor, rest = rest, remainder
		}
		if len(factor) > 1 && len(factor) < len(a) {
			if 2*len(factor) > len(a)+1 {
				factor, _ = f.divide(slices.Clone(a), factor)
			}
			a = factor
		}
	}
	return 0, false
}

// halfPower returns (x + shift)^((P−1)/2) modulo a.
func (f Field) halfPower(shift uint32, a Polynomial) Polynomial {
	power, spare := append(make(Polynomial, 0, 2*len(a)), 1), make(Polynomial, 2*len(a))
	for bit := Bound / 4; bit > 0 && len(power) > 0; bit /= 2 {
		square := spare[:2*len(power)]
		clear(square)
		for i, c := range power {
			f.AddScaled(square[i:], c, power)
		}
		if f.P/2&bit != 0 {
			for i := len(square) - 1; i > 0; i-- {
				square[i] = f.Add(square[i-1], f.Mul(square[i], shift))
			}
			square[0] = f.Mul(square[0], shift)
		}
		spare = power
		_, power = f.divide(trim(square), a)
	}
	return power
}

// Sqrt returns a square root of a, if it has one.
func (f Field) Sqrt(a uint32) (uint32, bool) {
	if a == 0 || f.Pow(a, f.P/2) != 1 {
		return 0, a == 0
	}
	return f.Zero(nil, Polynomial{f.Sub(0, a), 0, 1})
}
