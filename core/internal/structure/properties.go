package structure

import (
	"math/big"
	"slices"

	"groupscope/core/internal/group"
)

// Exponent returns the least common multiple of the element orders.
func Exponent(g group.Group) *big.Int {
	if group.IsAbelian(g) {
		return commonOrder(g, g.Generators())
	}
	if large, ok := g.(WithExponent); ok {
		return large.Exponent()
	}
	representatives := make([]group.Element, g.Classes().Len())
	for i := range representatives {
		representatives[i] = g.Classes().Representative(i)
	}
	return commonOrder(g, representatives)
}

func commonOrder(g group.Group, elements []group.Element) *big.Int {
	multiple := big.NewInt(1)
	var order, divisor big.Int
	for _, x := range elements {
		order.SetInt64(int64(g.ElementOrder(x)))
		multiple.Mul(multiple, order.Quo(&order, divisor.GCD(nil, nil, multiple, &order)))
	}
	return multiple
}

// IsCyclic reports whether g is cyclic.
func IsCyclic(g group.Group) bool {
	return len(g.Generators()) <= 1 || group.IsAbelian(g) && Exponent(g).Cmp(g.Order()) == 0
}

// IsPerfect reports whether g′ = g.
func IsPerfect(g group.Group) bool { return group.SameOrder(g, group.Derived(g)) }

// IsMetabelian reports whether g′ is abelian.
func IsMetabelian(g group.Group) bool { return group.IsAbelian(group.Derived(g)) }

// NilpotencyClass returns the length of the lower central series, and whether it reaches 1.
func NilpotencyClass(g group.Group) (class int, nilpotent bool) { return length(LowerCentralSeries(g)) }

// DerivedLength returns the length of the derived series, and whether it reaches 1.
func DerivedLength(g group.Group) (steps int, solvable bool) { return length(group.DerivedSeries(g)) }

func length(series []group.Group) (int, bool) {
	return len(series) - 1, group.IsTrivial(series[len(series)-1])
}

// IsSupersolvable reports whether all the chief factors have prime order.
func IsSupersolvable(factors []ChiefFactor) bool {
	return !slices.ContainsFunc(factors, func(f ChiefFactor) bool { return f.Simple != nil || f.Copies > 1 })
}

// IsAGroup reports whether every Sylow subgroup is abelian.
func IsAGroup(g group.Group) bool { return everySylow(g, group.IsAbelian) }

// IsZGroup reports whether every Sylow subgroup is cyclic.
func IsZGroup(g group.Group) bool { return everySylow(g, IsCyclic) }

func everySylow(g group.Group, holds func(group.Group) bool) bool {
	return !slices.ContainsFunc(group.Primes(g), func(p int) bool { return !holds(g.Sylow(p)) })
}
