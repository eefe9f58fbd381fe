package hoelder

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/work"
)

// maxTrials bounds the prime p for which the powers of a p-th root of unity are tried in turn.
const maxTrials = 1 << 13

type locator func(group.Group) int

// Identify returns the number of a group whose order is more than 8 and has at most three prime factors.
func Identify(g group.Group) int {
	wanted, before := signatureOf(g), 0
	for _, k := range kinds(int(g.Order().Int64())) {
		if signatureOf(pc.Realize(g.Meter(), k.present(0)).Group) == wanted {
			if k.count > 1 {
				before += k.locate(g)
			}
			return before + 1
		}
		before += k.count
	}
	panic(work.Errorf(api.Internal, "a group of order %v is not in Hölder's list", g.Order()))
}

// signature tells the kinds of one order apart.
type signature struct{ derived, center, exponent int }

// signatureOf takes each Sylow subgroup's exponent from its generators, which is right for all but the dihedral
// group of order 8.
func signatureOf(g group.Group) signature {
	s := signature{int(group.Derived(g).Order().Int64()), int(group.Center(g).Order().Int64()), 1}
	for _, p := range group.Primes(g) {
		for _, x := range g.Sylow(p).Generators() {
			s.exponent = arith.LCM(s.exponent, g.ElementOrder(x))
		}
	}
	return s
}

// ofPrimeOrder returns the generators other than 1 of an elementary abelian Sylow subgroup.
func ofPrimeOrder(g group.Group, p int) []group.Element {
	return slices.DeleteFunc(slices.Clone(g.Sylow(p).Generators()), func(x group.Element) bool { return x == g.Identity() })
}

// logarithm returns the first k in [1, p) for which the k-th power of a root of order p modulo q passes a test.
func logarithm(root, p, q int, holds func(unit int) bool) int {
	if p > maxTrials {
		work.Limit("the group is one of a run with a parameter modulo %d, past the limit of %d", p, maxTrials)
	}
	k := 1
	for unit := root; k < p && !holds(unit); k++ {
		unit = arith.MulMod(unit, root, q)
	}
	return k
}

// eigenvalue returns the k for which x conjugates y, of order q, to its power root^k.
func eigenvalue(g group.Group, x, y group.Element, root, p, q int) int {
	image := group.Conjugate(g, y, x)
	return logarithm(root, p, q, func(unit int) bool { return group.Power(g, y, unit) == image })
}

func locateOnBoth(p, q, r int) locator {
	return func(g group.Group) int {
		x := ofPrimeOrder(g, p)[0]
		onQ := eigenvalue(g, x, ofPrimeOrder(g, q)[0], leastRoot(p, q), p, q)
		onR := eigenvalue(g, x, ofPrimeOrder(g, r)[0], leastRoot(p, r), p, r)
		return onQ*arith.InvMod(onR, p)%p - 1
	}
}

// locateDiagonal finds the two eigenvalues of an element x of order p on the normal subgroup C_q². If v is not an
// eigenvector then v^x·v^−λ is one just when λ is an eigenvalue, and it belongs to the other.
func locateDiagonal(p, q int) locator {
	return func(g group.Group) int {
		x, omega := ofPrimeOrder(g, p)[0], root(p, q)
		isEigenvector := func(v group.Element) bool { return g.Subgroup(v).Contains(group.Conjugate(g, v, x)) }
		basis := group.Irredundant(g.Sylow(q), ofPrimeOrder(g, q))
		vectors := append(slices.Clip(basis), g.Mul(basis[0], basis[1]))
		i := slices.IndexFunc(vectors, func(v group.Element) bool { return !isEigenvector(v) })
		if i < 0 {
			return 0
		}
		v := vectors[i]
		shifted := func(unit int) group.Element { return g.Mul(group.Conjugate(g, v, x), group.Power(g, v, -unit)) }
		first := logarithm(omega, p, q, func(unit int) bool { return isEigenvector(shifted(unit)) })
		second := eigenvalue(g, x, shifted(arith.PowMod(omega, first, q)), omega, p, q)
		quotient := first * arith.InvMod(second, p) % p
		for place, k := range ratios(p) {
			if k == quotient || k*quotient%p == 1 {
				return place
			}
		}
		return 0
	}
}
