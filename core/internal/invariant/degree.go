package invariant

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// maxKernels bounds the sets of minimal normal subgroups that the search for a least action keeps.
const maxKernels = 300_000

// LeastAction returns a faithful action of the least degree, for a nontrivial group.
//
// An action is a sum of actions on cosets, and is faithful when no minimal normal subgroup lies in all of their
// stabilizers. A stabilizer that is the intersection of two larger subgroups can give way to them at no cost in
// degree (Johnson, Minimal permutation representations of finite groups, 1971), so only subgroups with a single
// minimal overgroup are needed.
func LeastAction(g group.Group) perm.Action {
	if h, isLeast := ownActionIsLeast(g); isLeast {
		return perm.Action{Degree: h.Degree(), Image: perm.FromElement}
	}
	if isLargeSimple(g) {
		stabilizer := largestMaximal(g)
		if h, isPerm := g.(*perm.Group); isPerm && group.Index(g, stabilizer).Cmp(big.NewInt(int64(h.Degree()))) == 0 {
			return perm.Action{Degree: h.Degree(), Image: perm.FromElement}
		}
		return perm.CosetAction(g, stabilizer)
	}
	classes, minimal := g.SubgroupClasses(), structure.MinimalNormalSubgroups(g)
	s := coverSearch{meter: g.Meter(), best: map[string]cover{}}
	seen := map[string]bool{}
	for i := classes.Len() - 2; i >= 0; i-- {
		if over := classes.Overgroups(i); len(over) == 1 && over[0].Count == 1 {
			h := classes.Representative(i)
			if inside := normalInside(h, minimal); !seen[key(inside)] {
				seen[key(inside)] = true
				s.stabilizers = append(s.stabilizers, stabilizer{h, classes.Order(classes.Len()-1) / classes.Order(i), inside})
			}
		}
	}
	var actions []perm.Action
	for kernel := normalInside(g, minimal); kernel.Count() > 0; {
		first := s.stabilizers[s.solve(kernel).first]
		actions, kernel = append(actions, perm.CosetAction(g, first.subgroup)), kernel.Intersection(first.inside)
	}
	sorting.Stable(actions, func(a, b perm.Action) int { return cmp.Compare(b.Degree, a.Degree) })
	return perm.Sum(actions...)
}

// TransitiveDegree returns the least index of a subgroup with a trivial core.
func TransitiveDegree(g group.Group) *big.Int {
	if h, isLeast := ownActionIsLeast(g); isLeast && isTransitive(h) {
		return big.NewInt(int64(h.Degree()))
	}
	if isLargeSimple(g) {
		return group.Index(g, largestMaximal(g))
	}
	classes, minimal := g.SubgroupClasses(), structure.MinimalNormalSubgroups(g)
	for i := classes.Len() - 1; ; i-- {
		if i > 0 && classes.Count(i) == 1 {
			continue
		}
		h := classes.Representative(i)
		if !slices.ContainsFunc(minimal, func(n group.Group) bool { return group.IsSubgroup(h, n) }) {
			return group.Index(g, h)
		}
	}
}

// DegreesNeedSubgroups reports whether LeastAction lists the classes of subgroups.
func DegreesNeedSubgroups(g group.Group) bool {
	_, isLeast := ownActionIsLeast(g)
	return !isLeast && !isLargeSimple(g)
}

// isLargeSimple recognizes a non-abelian simple group that has no table. All its actions but the trivial one are faithful.
func isLargeSimple(g group.Group) bool {
	return !group.OrderAtMost(g, dense.MaxOrder) && group.SameOrder(g, group.Derived(g)) && len(structure.ChiefSeries(g)) == 2
}

func largestMaximal(g group.Group) group.Group {
	return slices.MaxFunc(g.MaximalSubgroups(), func(a, b group.Group) int { return a.Order().Cmp(b.Order()) })
}

// ownActionIsLeast recognizes a permutation group of degree n whose order does not divide (n-1)!.
func ownActionIsLeast(g group.Group) (*perm.Group, bool) {
	h, isPerm := g.(*perm.Group)
	if !isPerm {
		return nil, false
	}
	for _, factor := range arith.FactorSmooth(g.Order()) {
		inFactorial := 0
		for rest := (h.Degree() - 1) / factor.Prime; rest > 0; rest /= factor.Prime {
			inFactorial += rest
		}
		if inFactorial < factor.Exponent {
			return h, true
		}
	}
	return nil, false
}

func isTransitive(g *perm.Group) bool {
	generators := g.Perms()
	least := group.Orbits(g.Degree(), len(generators), func(k, point int) int { return int(generators[k][point]) })
	return slices.Max(least) == 0
}

func normalInside(h group.Group, minimal []group.Group) bitset.Set {
	inside := bitset.New(len(minimal))
	for i, n := range minimal {
		if group.IsSubgroup(h, n) {
			inside.Add(i)
		}
	}
	h.Meter().Step(20 * len(minimal))
	return inside
}

// coverSearch finds the cheapest way to act faithfully on given minimal normal subgroups.
type coverSearch struct {
	meter       *work.Meter
	stabilizers []stabilizer // by ascending index
	best        map[string]cover
}

type stabilizer struct {
	subgroup group.Group
	index    int
	inside   bitset.Set // the minimal normal subgroups that it holds
}

// cover is a least degree, and the first stabilizer that is used to reach it.
type cover struct{ degree, first int }

// solve branches on which stabilizer fails to hold the first subgroup of the kernel.
func (s *coverSearch) solve(kernel bitset.Set) cover {
	target := -1
	for target = range kernel.All() {
		break
	}
	best, known := s.best[key(kernel)]
	if known || target < 0 {
		return best
	}
	if len(s.best) > maxKernels {
		work.Limit("the search for the least degree met more than %d kernels", maxKernels)
	}
	best.degree = math.MaxInt
	for i, h := range s.stabilizers {
		if h.index < best.degree && !h.inside.Has(target) {
			s.meter.Step(200)
			if degree := h.index + s.solve(kernel.Intersection(h.inside)).degree; degree < best.degree {
				best = cover{degree, i}
			}
		}
	}
	s.best[key(kernel)] = best
	return best
}

func key(set bitset.Set) string {
	bytes := make([]byte, 0, 8*len(set))
	for _, word := range set {
		bytes = binary.LittleEndian.AppendUint64(bytes, word)
	}
	return string(bytes)
}
