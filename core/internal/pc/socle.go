package pc

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// Socle returns the product of the minimal normal subgroups. Its p-part lies in the module V of the elements of order p
// in the centre of O_p. By Maschke's theorem it is all of V if p does not divide |G/C(V)|.
// Otherwise it is gathered from the submodules that single vectors generate.
func (g *Group) Socle() group.Group {
	socle := g.trivial()
	for _, p := range slices.Compact(slices.Sorted(slices.Values(g.RelativeOrders()))) {
		v := group.Center(group.Core(g, g.Sylow(p))).(*Group).omega(p)
		if acting := g.quotient(g.Centralizer(v.Generators()...).(*Group)); !slices.Contains(acting.target.Orders, p) {
			socle = socle.with(v.sequence...)
			continue
		}
		// Every irreducible submodule holds a vector that a Sylow p-subgroup fixes.
		fixed := v.Centralizer(g.Sylow(p).Generators()...).(*Group)
		if spaceSize(p, len(fixed.sequence), maxSpun) > maxSpun {
			work.Limit("the socle needs more trials than the limit of %d", maxSpun)
		}
		g.family.products(g.family.Identity(), fixed.sequence, func(x Vector) bool {
			if !socle.contains(x) {
				socle = socle.with(g.irreducibleSpan(x)...)
			}
			return true
		})
	}
	return socle
}

// irreducibleSpan returns the sequence of the module that x generates if that is irreducible, and otherwise nothing.
func (g *Group) irreducibleSpan(x Vector) []Vector {
	if n := g.normalClosure(x); len(n.sequence) == 1 || g.properSubmodule(n) == nil {
		return n.sequence
	}
	return nil
}

// omega returns the kernel of the p-th power map of an abelian p-group, by sifting the powers together with their roots.
func (g *Group) omega(p int) *Group {
	f := g.family
	powers, roots := make([]Vector, f.Len()), make([]Vector, f.Len())
	var kernel []Vector
	for _, root := range slices.Backward(g.sequence) {
		power := f.Power(root, p)
		for d := power.Depth(); d < f.Len() && powers[d] != nil; d = power.Depth() {
			k := arith.MulMod(p-power[d], arith.InvMod(powers[d][d], p), p)
			power, root = f.Mul(power, f.Power(powers[d], k)), f.Mul(root, f.Power(roots[d], k))
		}
		if d := power.Depth(); d < f.Len() {
			powers[d], roots[d] = power, root
		} else {
			kernel = append(kernel, root)
		}
	}
	return g.trivial().with(kernel...)
}
