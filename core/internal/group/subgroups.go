package group

import (
	"math/big"

	"groupscope/core/internal/arith"
)

// IsTrivial reports whether g has one element.
func IsTrivial(g Group) bool { return g.Order().BitLen() == 1 }

// SameOrder reports whether |g| = |h|, which for a subgroup h of g means h = g.
func SameOrder(g, h Group) bool { return g.Order().Cmp(h.Order()) == 0 }

// OrderAtMost reports whether |g| ≤ bound.
func OrderAtMost(g Group, bound int) bool {
	return g.Order().IsInt64() && g.Order().Int64() <= int64(bound)
}

// Index returns |g|/|h|.
func Index(g, h Group) *big.Int { return new(big.Int).Quo(g.Order(), h.Order()) }

// Primes returns the primes that divide |g|, ascending.
func Primes(g Group) []int { return arith.FactorSmooth(g.Order()).Primes() }

// IsSubgroup reports whether h lies in g.
func IsSubgroup(g, h Group) bool {
	for _, x := range h.Generators() {
		if !g.Contains(x) {
			return false
		}
	}
	return true
}

// Equal reports whether two groups of one family have the same elements.
func Equal(g, h Group) bool { return SameOrder(g, h) && IsSubgroup(g, h) }

// IsNormal reports whether g normalizes h.
func IsNormal(g, h Group) bool {
	for _, y := range g.Generators() {
		for _, x := range h.Generators() {
			if !h.Contains(Conjugate(g, x, y)) {
				return false
			}
		}
	}
	return true
}

// IsAbelian reports whether g is abelian.
func IsAbelian(g Group) bool {
	generators := g.Generators()
	for i, x := range generators {
		for _, y := range generators[:i] {
			if !Commute(g, x, y) {
				return false
			}
		}
	}
	return true
}

// Join returns the group that g and h generate.
func Join(g, h Group) Group { return g.Closure(h.Generators()...) }

// Map returns the subgroup of target's family that the images of h's generators generate.
func Map(target, h Group, image func(Element) Element) Group {
	images := make([]Element, len(h.Generators()))
	for i, x := range h.Generators() {
		images[i] = image(x)
	}
	return target.Subgroup(images...)
}

// ConjugateSubgroup returns y⁻¹hy.
func ConjugateSubgroup(h Group, y Element) Group {
	return Map(h, h, func(x Element) Element { return Conjugate(h, x, y) })
}

// Core returns the largest subgroup of h that g normalizes.
func Core(g, h Group) Group {
	for !IsNormal(g, h) {
		for _, y := range g.Generators() {
			h = h.Intersection(ConjugateSubgroup(h, y))
		}
	}
	return h
}
