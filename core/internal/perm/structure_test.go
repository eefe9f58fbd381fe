package perm

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/structure"
)

// drawSmall draws a group that fits a table: a random subgroup of a larger one, or one from the catalogue.
func drawSmall(t *rapid.T) *Group {
	if g := drawGroup(t); rapid.Bool().Draw(t, "subgroup") && group.OrderAtMost(g, 2000) {
		return g
	}
	label := grouptest.Labels(rapid.SampledFrom([]int{63, 127, 255, 500}).Draw(t, "bound")).Draw(t, "label")
	g, _ := Copy(grouptest.Group(label.Order, label.Number))
	return g
}

func orders(groups []group.Group) []string {
	var list []string
	for _, h := range groups {
		list = append(list, h.Order().String())
	}
	return list
}

func profile(g group.Group) string {
	var chief []string
	for _, f := range structure.ChiefFactors(structure.ChiefSeries(g)) {
		if chief = append(chief, fmt.Sprint(f.Prime, "^", f.Copies)); f.Simple != nil {
			chief = append(chief, f.Simple.Order().String())
		}
	}
	maximal := orders(g.MaximalSubgroups())
	slices.Sort(chief)
	slices.Sort(maximal)
	return fmt.Sprint(structure.Exponent(g), chief, maximal, orders(structure.MinimalNormalSubgroups(g)), orders(structure.UpperCentralSeries(g)),
		orders([]group.Group{structure.Fitting(g), structure.Frattini(g), structure.Radical(g), structure.Socle(g)}))
}

func TestStructureAgainstTables(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := drawSmall(t)
		if got, want := profile(g), profile(dense.FromGroup(g).Group); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestNormalSubgroupsAndOrbitFactors(t *testing.T) {
	if got := fmt.Sprint(orders(product(symmetric(4), symmetric(5)).NormalSubgroups())); got != "[1 4 12 24 60 120 240 480 720 1440 1440 1440 2880]" {
		t.Errorf("normal subgroups of orders %s", got)
	}
	if got := len(product(rubik(), product(m11(), cyclic(2))).OrbitFactors()); got != 3 {
		t.Errorf("%d direct factors, want 3", got)
	}
}

func alternating(n int) *Group { return New(nil, n, group.Derived(symmetric(n)).(*Group).generators) }

func regular(g *Group) *Group {
	action := CosetAction(g, g.Subgroup())
	return New(nil, action.Degree, action.Images(g.Generators()))
}

func cyclic(n int) *Group { return New(nil, n, []Perm{rotation(n)}) }

// The orders are those of the Atlas, and of GAP's MaximalSubgroupClassReps.
func TestMaximalSubgroups(t *testing.T) {
	for _, c := range []struct {
		group  *Group
		orders string
	}{
		{m11(), "[720 660 144 120 48]"},
		{regular(symmetric(6)), "[360 120 120 72 48 48]"},
		{symmetric(8), "[20160 5040 1440 1152 720 384 336]"},
		{alternating(9), "[20160 5040 2160 1512 1512 1440 648 216]"},
		{wreath(alternating(5), cyclic(2)), "[3600 288 200 120 120 72]"},
		{product(alternating(5), alternating(5)), "[720 720 600 600 360 360 60 60]"},
		{wreath(symmetric(4), symmetric(3)), "[41472 41472 41472 27648 20736 3072 1296]"},
		{wreath(alternating(5), cyclic(3)), "[216000 5184 3000 648 180]"},
		{m12(), "[7920 7920 1440 1440 660 432 432 240 192 192 72]"},
		{symmetric(12), "[239500800 39916800 7257600 2177280 1036800 967680 604800 82944 46080 31104 1320]"},
	} {
		maximal := c.group.MaximalSubgroups()
		if got := fmt.Sprint(orders(maximal)); got != c.orders {
			t.Errorf("got %s, want %s", got, c.orders)
		}
		for _, m := range maximal {
			if generators := m.(*Group).generators; !c.group.hasAll(generators) || !group.SameOrder(m, New(nil, c.group.degree, generators)) {
				t.Errorf("wrong generators for a subgroup of order %v", m.Order())
			}
		}
	}
}

// The stored primitive subgroups must agree with a search, where one is feasible.
func TestGiantMaximalsAgainstSearch(t *testing.T) {
	for n := 5; n <= searchedGiantDegree; n++ {
		for _, g := range []*Group{symmetric(n), alternating(n)} {
			searched := g.searchCoreFreeMaximals(chainBudget(nil), g.perfectCore())
			stored := g.natural.coreFreeMaximals(g)
			for _, m := range searched {
				stored = slices.DeleteFunc(stored, func(h *Group) bool { return g.SubgroupConjugator(m, h) != nil })
			}
			if len(stored) != 0 || len(searched) != len(g.natural.coreFreeMaximals(g)) {
				t.Errorf("the two ways differ in degree %d", n)
			}
		}
	}
}

func TestStoredPrimitiveSubgroups(t *testing.T) {
	for n := 5; n <= maxGiantMaximalDegree; n += storedGiantStride {
		for _, g := range []*Group{symmetric(n), alternating(n)} {
			for _, m := range g.giant().primitiveMaximals(g) {
				alone := New(nil, n, m.generators)
				if !alone.IsPrimitive() || alone.giant() != nil || !group.SameOrder(alone, m) || allEven(m.generators) != g.natural.even {
					t.Errorf("wrong subgroup of order %v in degree %d", m.order, n)
				}
			}
		}
	}
}

func BenchmarkMaximalSubgroupsOfM24(b *testing.B) {
	for b.Loop() {
		m24().MaximalSubgroups()
	}
}
