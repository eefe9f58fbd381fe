package gf

import "groupscope/core/internal/arith"

// Unit generates a cyclic factor of a group of units.
type Unit struct {
	Value, Order int
}

// Units returns independent generators for the units modulo n, none of order 1. Modulo an odd prime power the units
// are cyclic, and modulo a power of 2 they are the numbers ±5^k.
func Units(n int) []Unit {
	var units []Unit
	for _, factor := range arith.Factor(n) {
		p := factor.Prime
		q := arith.Pow(p, factor.Exponent)
		local := []Unit{{q - 1, min(q/2, 2)}, {5 % q, q / 4}}
		if p > 2 {
			root := arith.PrimitiveRoot(p)
			if q > p && arith.PowMod(root, p-1, p*p) == 1 {
				root += p
			}
			local = []Unit{{root, q / p * (p - 1)}}
		}
		for _, unit := range local {
			if unit.Order > 1 {
				units = append(units, Unit{(1 + arith.MulMod(unit.Value-1, Idempotent(n, q), n)) % n, unit.Order})
			}
		}
	}
	return units
}

// Idempotent returns the residue modulo n that is 1 modulo q and 0 modulo n/q, which must be coprime.
func Idempotent(n, q int) int { return arith.MulMod(n/q%n, arith.InvMod(n/q, q), n) }

// Units returns independent generators for the ring's units, none of order 1.
func (r *Ring) Units() []Unit {
	if r.Degree == 1 {
		return Units(r.Size)
	}
	return []Unit{{r.Primitive(), r.Size - 1}}
}

// Roots counts the solutions of x^n = 1 among the units. For n = 0 those are all the units.
func (r *Ring) Roots(n int) int {
	count := 1
	for _, unit := range r.Units() {
		count *= arith.GCD(n, unit.Order)
	}
	return count
}
