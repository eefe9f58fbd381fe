package perm

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
)

func TestElementsOfEveryWidth(t *testing.T) {
	for _, n := range []int{0, 1, 256, 257, 65536, 65537} {
		x := rotation(n)
		g := NewOfOrder(nil, n, []Perm{x}, big.NewInt(int64(max(n, 1))))
		if !slices.Equal(FromElement(g.Mul(x.Element(), x.Element())), x.Power(2)) ||
			!slices.Equal(FromElement(g.Inv(x.Element())), x.Power(-1)) || g.ElementOrder(x.Element()) != max(n, 1) {
			t.Errorf("arithmetic is wrong in degree %d", n)
		}
	}
}

func TestKnownOrders(t *testing.T) {
	for _, c := range []struct {
		group *Group
		order string
	}{
		{New(nil, 0, nil), "1"}, {m24(), "244823040"}, {rubik(), "43252003274489856000"},
		{symmetric(100), new(big.Int).MulRange(1, 100).String()},
		{New(nil, 50_000, []Perm{rotation(50_000)}), "50000"},
		{New(nil, 1000, dihedral(1000).generators), "2000"},
		{wreath(symmetric(10), symmetric(3)), "286708355039232000000"},
	} {
		if got := c.group.Order().String(); got != c.order {
			t.Errorf("order %s, want %s", got, c.order)
		}
	}
}

func TestClosuresAgainstBruteForce(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := drawGroup(t)
		all := span(g, g.Generators()...)
		requireSubset(t, "group", g, g, func(x group.Element) bool { return all[x] })
		h := g.subgroup(drawElements(t, g)...)
		some := span(g, h.Generators()...)
		requireSubset(t, "subgroup", g, h, func(x group.Element) bool { return some[x] })
		normal := g.NormalClosure(h.Generators()...)
		least := group.Group(h)
		for !group.IsNormal(g, least) {
			for _, y := range g.Generators() {
				least = group.Join(least, group.ConjugateSubgroup(least, y))
			}
		}
		requireSubset(t, "normal closure", g, normal, least.Contains)
	})
}

func TestCosetAction(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := drawGroup(t)
		h := g.subgroup(drawElements(t, g)...)
		action := CosetAction(g, h)
		for _, x := range slices.Concat(g.Generators(), h.Generators()) {
			for _, y := range g.Generators() {
				if !slices.Equal(action.Image(g.Mul(x, y)), action.Image(x).Mul(action.Image(y))) {
					t.Fatal("not a homomorphism")
				}
			}
			if h.Contains(x) != (action.Image(x)[0] == 0) {
				t.Fatal("wrong stabilizer")
			}
		}
	})
}

func BenchmarkRegular2000(b *testing.B) {
	g := dihedral(1000)
	generators := CosetAction(g, g.Subgroup()).Images(g.Generators())
	for b.Loop() {
		New(nil, 2000, generators)
	}
}

func BenchmarkRubik(b *testing.B) {
	for b.Loop() {
		rubik()
	}
}

func BenchmarkS100(b *testing.B) {
	for b.Loop() {
		symmetric(100)
	}
}
