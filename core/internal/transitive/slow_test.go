//go:build slow

package transitive_test

import (
	"math/big"
	"testing"

	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/transitive"
	"groupscope/static"
)

// The orders and the numbers of classes are the ATLAS's.
func TestStoredMaximalSubgroups(t *testing.T) {
	for name, want := range map[string][2]int64{
		"J3": {50232960, 9}, "He": {4030387200, 11}, "Co3": {495766656000, 14}, "G2-4": {251596800, 8}, "3D4-2": {211341312, 9}, "Tits": {17971200, 8},
		"McL": {898128000, 12}, "Ru": {145926144000, 15}, "Co2": {42305421312000, 11},
	} {
		action := transitive.Named(static.Data(), name)
		g, maximals := action.Group(nil, big.NewInt(want[0])), action.Maximals()
		if len(maximals) != int(want[1]) {
			t.Errorf("%s has %d classes of maximal subgroups", name, len(maximals))
		}
		for _, m := range maximals {
			var generators []group.Element
			for _, x := range m.Generators {
				if generators = append(generators, x.Element()); !g.ContainsPerm(x) {
					t.Fatalf("%s lacks a generator of its subgroup of index %d", name, m.Index)
				}
			}
			h := g.Subgroup(generators...)
			if group.Index(g, h).Int64() != int64(m.Index) {
				t.Fatalf("the subgroup of index %d in %s has order %v", m.Index, name, h.Order())
			}
			if m.Index <= 3000 {
				if cosets := perm.CosetAction(g, h); !perm.NewOfOrder(nil, m.Index, cosets.Images(g.Generators()), g.Order()).IsPrimitive() {
					t.Errorf("the subgroup of index %d in %s is not maximal", m.Index, name)
				}
			}
		}
	}
}

// These groups have one class of maximal subgroups for each of the ATLAS's indices. So subgroups of those indices are
// maximal if none lies in a conjugate of a larger one.
func TestDrawnSubgroupsAreMaximal(t *testing.T) {
	for name, indices := range map[string][]int64{
		"Ru": {4060, 188500, 417600, 424125, 579072, 593775, 4677120, 7238400, 11980800, 12160512, 33779200, 36481536, 66816000,
			101337600, 121605120},
		"Co2": {2300, 46575, 47104, 56925, 476928, 1024650, 1619200, 3586275, 4147200, 45337600, 3525451776},
	} {
		action := transitive.Named(static.Data(), name)
		g := perm.New(nil, action.Degree, action.Generators)
		maximal := g.WithMaximals(action.Maximals).MaximalSubgroups()
		for i, h := range maximal {
			if group.Index(g, h).Int64() != indices[i] || !group.SameOrder(h, g.Normalizer(h)) {
				t.Fatalf("subgroup %d of %s has index %v, or a larger normalizer", i, name, group.Index(g, h))
			}
			for _, k := range maximal[:i] {
				if g.LiesInConjugate(h.(*perm.Group), k.(*perm.Group)) {
					t.Errorf("in %s, the subgroup of order %v lies in that of order %v", name, h.Order(), k.Order())
				}
			}
		}
	}
}

func TestStoredPerfectGroups(t *testing.T) {
	orders := transitive.PerfectOrders(static.Data())
	for place, order := range orders {
		if g := transitive.Perfect(static.Data(), place).Group(nil, nil); g.Order().Int64() != int64(order) || !structure.IsPerfect(g) {
			t.Errorf("perfect group %d has order %v, not %d, or is not perfect", place, g.Order(), order)
		}
	}
	if len(orders) != 230 {
		t.Errorf("there are %d perfect groups", len(orders))
	}
}
