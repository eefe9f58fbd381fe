package pc_test

import (
	"math/big"
	"testing"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/work"
)

const mersenne = 1<<61 - 1

func dihedral(n int) pc.Realization { return pc.Realize(nil, pc.Metacyclic(n, 2, 0, n-1)) }

func wantOrder(t *testing.T, what string, g group.Group, factors ...int) {
	t.Helper()
	want := big.NewInt(1)
	for _, factor := range factors {
		want.Mul(want, big.NewInt(int64(factor)))
	}
	if g.Order().Cmp(want) != 0 {
		t.Errorf("%s has order %v, want %v", what, g.Order(), want)
	}
}

func TestAffineGroupOfALargePrime(t *testing.T) {
	r := pc.Realize(nil, pc.Metacyclic(mersenne, mersenne-1, 0, arith.PrimitiveRoot(mersenne)))
	g, a, b := r.Group, r.Element(pc.Vector{0, 12345}), r.Element(pc.Vector{1, 67890})
	wantOrder(t, "the centre", group.Center(g))
	wantOrder(t, "the derived subgroup", group.Derived(g), mersenne)
	wantOrder(t, "a translation's centralizer", g.Centralizer(a), mersenne)
	wantOrder(t, "a stabilizer's normalizer", g.Normalizer(g.Subgroup(b)), mersenne-1)
	wantOrder(t, "the meet of two stabilizers", g.Subgroup(b).Intersection(g.Subgroup(g.Mul(a, b))))
	wantOrder(t, "a Sylow subgroup", g.Sylow(5), 25)
	wantOrder(t, "the socle", g.Socle(), mersenne)
	if got, want := len(g.MaximalSubgroups()), len(arith.Factor(mersenne-1))+1; got != want {
		t.Errorf("%d classes of maximal subgroups, want %d", got, want)
	}
}

func TestHeisenbergGroupOfALargePrime(t *testing.T) {
	r := pc.Realize(nil, pc.Heisenberg(mersenne))
	g, a, b := r.Group, r.Element(pc.Vector{1, 0, 0}), r.Element(pc.Vector{0, 1, 0})
	if group.Commutator(g, a, b) != r.Element(pc.Vector{0, 0, 1}) || g.Exponent().Int64() != mersenne {
		t.Errorf("the commutator or the exponent is wrong")
	}
	x := r.Element(pc.Vector{mersenne / 3, mersenne / 5, 7})
	wantOrder(t, "a centralizer", g.Centralizer(x), mersenne, mersenne)
	wantOrder(t, "a normalizer", g.Normalizer(g.Subgroup(x)), mersenne, mersenne)
	wantOrder(t, "the Frattini subgroup", g.Frattini(), mersenne)
	if work.Attempt(func() { g.Classes() }) == nil || work.Attempt(func() { g.MaximalSubgroups() }) == nil {
		t.Errorf("the classes or the maximal subgroups met no limit")
	}
}

func TestDihedralGroups(t *testing.T) {
	if got := dihedral(10000).Group.Classes().Len(); got != 5003 {
		t.Errorf("D10000 has %d classes", got)
	}
	g := dihedral(1 << 40).Group
	wantOrder(t, "the Frattini subgroup", g.Frattini(), 1<<39)
	wantOrder(t, "the centre", group.Center(g), 2)
	if work.Attempt(func() { g.Classes() }) == nil {
		t.Errorf("the classes met no limit")
	}
}

func BenchmarkClassesOfD100000(b *testing.B) {
	for b.Loop() {
		dihedral(100000).Group.Classes()
	}
}
