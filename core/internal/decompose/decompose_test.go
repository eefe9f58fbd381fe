package decompose

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/library"
	"groupscope/core/internal/normal"
)

// hasNormalComplement searches a list of all the normal subgroups.
func hasNormalComplement(g *dense.Group, n group.Group, normals []group.Group) bool {
	return slices.ContainsFunc(normals, func(m group.Group) bool {
		return size(m)*size(n) == g.Len() && m.(*dense.Group).Set().Intersection(n.(*dense.Group).Set()).Count() == 1
	})
}

func checkDirect(t rapid.TB, g *dense.Group) {
	f, span, order := Direct(g), g.Subgroup(), 1
	for i, factor := range slices.Concat(f.Cyclic, f.Nonabelian) {
		if !group.IsNormal(g, factor) || group.IsTrivial(factor) || group.IsAbelian(factor) != (i < len(f.Cyclic)) {
			t.Fatalf("factor %d is trivial, not normal or in the wrong list", i)
		}
		span, order = group.Join(span, factor), order*size(factor)
		normals := normal.Subgroups(factor)
		for _, n := range normals[1 : len(normals)-1] {
			if hasNormalComplement(factor.(*dense.Group), n, normals) {
				t.Fatalf("factor %d is decomposable", i)
			}
		}
	}
	if order != g.Len() || size(span) != g.Len() {
		t.Fatalf("the factors have the total order %d and generate %d elements of %d", order, size(span), g.Len())
	}
	normals := normal.Subgroups(g)
	for i := 0; i < len(normals); i += 1 + len(normals)/30 {
		if want := hasNormalComplement(g, normals[i], normals); IsDirectFactor(g, normals[i]) != want {
			t.Fatalf("normal subgroup %d is a direct factor: %v, but not by IsDirectFactor", i, want)
		}
	}
}

func TestDirectFactorsOfSmallGroups(t *testing.T) {
	for label, g := range grouptest.UpTo(64) {
		t.Run(label.String(), func(t *testing.T) { checkDirect(t, grouptest.Scrambled(g, 1)) })
	}
}

func TestDirectFactorsOfProducts(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		a, b := grouptest.Library.Group(grouptest.Labels(32).Draw(t, "a")), grouptest.Library.Group(grouptest.Labels(24).Draw(t, "b"))
		product := dense.Of(family.Direct([]*family.Action{regular(a), regular(b)}).Group(nil, nil))
		f := Direct(grouptest.Scrambled(product, rapid.Uint64().Draw(t, "seed")))
		if want := Direct(a).Len() + Direct(b).Len(); f.Len() != want {
			t.Fatalf("%d factors, not %d", f.Len(), want)
		}
	})
}

func regular(g *dense.Group) *family.Action { return onCosets(g, g.Table().Generate()) }

// GAP's WreathProduct, over all small groups and transitive groups, gives these and no others to order 100.
func TestWreathProducts(t *testing.T) {
	want := []string{"8.3", "18.3", "24.13", "32.11", "32.27", "48.48", "50.3", "64.32", "64.138", "72.30", "72.40", "81.7", "98.3"}
	var got []string
	for label, g := range grouptest.UpTo(100) {
		if IsWreathProduct(g) {
			got = append(got, label.String())
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("the wreath products are %v", got)
	}
}

func TestWreathProductsByBlocks(t *testing.T) {
	symmetric := func(n int) *family.Action { return family.Symmetric(n).Build(nil) }
	g := family.Wreath(family.Wreath(symmetric(3), symmetric(2)), symmetric(4)).Group(nil, nil)
	found := Wreaths(g)
	if len(found) != 2 || found[0].Degree != 8 || found[1].Degree != 4 || found[1].A.Order().Cmp(big.NewInt(72)) != 0 {
		t.Errorf("S3 wr S2 wr S4 gives %v", found)
	}
	if found := Wreaths(group.Derived(g)); found != nil {
		t.Errorf("its derived subgroup gives %v", found)
	}
}

// Building the products N:H and searching for them are independent.
func TestSemidirectsAgreeWithPattern(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		n := grouptest.Library.Group(grouptest.Labels(12).Draw(t, "n"))
		h := grouptest.Library.Group(grouptest.Labels(min(12, 64/n.Len())).Draw(t, "h"))
		built, pattern := Semidirects(n, h), NewPattern([]*dense.Group{n}, []*dense.Group{h}, true)
		order, fitting := n.Len()*h.Len(), 0
		for number := 1; number <= grouptest.Library.Count(order); number++ {
			g := grouptest.Library.Group(library.Label{Order: order, Number: number})
			if pattern.Fits(g) {
				if fitting++; !slices.ContainsFunc(built, func(b *dense.Group) bool { return Isomorphic(g, b) }) {
					t.Fatalf("%d.%d fits but is not built", order, number)
				}
			}
		}
		if fitting != len(built) {
			t.Fatalf("%d are built and %d fit", len(built), fitting)
		}
	})
}

func TestFlags(t *testing.T) {
	for _, c := range []struct {
		order, number               int
		direct, semidirect, central bool
	}{
		{1, 1, false, false, false},
		{4, 1, false, false, false},
		{6, 2, true, true, false},
		{6, 1, false, true, false},
		{8, 4, false, false, false},
		{12, 4, true, true, true},
		{16, 13, false, true, true},
		{60, 5, false, false, false},
	} {
		g := grouptest.Group(c.order, c.number)
		if IsDirectProduct(g) != c.direct || IsSemidirectProduct(g) != c.semidirect || IsCentralProduct(g) != c.central {
			t.Errorf("%d.%d does not have the flags %+v", c.order, c.number, c)
		}
	}
}
