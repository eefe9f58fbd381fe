package perm

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
)

// drawFamily draws a small group and two more of its family, which may or may not lie in it.
func drawFamily(t *rapid.T) (g, h, k *Group) {
	ambient := ambients[rapid.IntRange(0, len(ambients)-1).Draw(t, "ambient")]
	g = ambient.subgroup(drawElements(t, ambient)...)
	if rapid.Bool().Draw(t, "inside") {
		ambient = g
	}
	return g, g.subgroup(drawElements(t, ambient)...), g.subgroup(drawElements(t, ambient)...)
}

func TestSearchesAgainstBruteForce(t *testing.T) {
	grouptest.Check(t, 100, func(t *rapid.T) {
		g, h, k := drawFamily(t)
		requireSubset(t, "centralizer", g, g.Centralizer(h.Generators()...), func(x group.Element) bool {
			return !slices.ContainsFunc(h.generators, func(y Perm) bool { return !y.Commutes(FromElement(x)) })
		})
		requireSubset(t, "intersection", g, g.Intersection(k), k.Contains)
		normalizes := func(x group.Element) bool { return h.isNormalizedBy(FromElement(x)) }
		requireSubset(t, "normalizer", g, g.Normalizer(h), normalizes)
		c := g.newConjugation(chainBudget(nil), h, true)
		c.to, c.inside = h, g.hasAll(h.generators)
		requireSubset(t, "normalizer by orbitals", g, g.fromChain(c.search.subgroup(c, c.search.seeded())), normalizes)
	})
}

func TestConjugacyAgainstBruteForce(t *testing.T) {
	grouptest.Check(t, 100, func(t *rapid.T) {
		g, h, k := drawFamily(t)
		s := source(rapid.Uint32().Draw(t, "conjugator"))
		x, by := h.chain().random(&s), k.chain().random(&s)
		y, other := x.Conjugate(by), group.ConjugateSubgroup(h, by.Element()).(*Group)
		sendsElement := func(z Perm) bool { return slices.Equal(x.Conjugate(z), y) }
		sendsSubgroup := func(z Perm) bool {
			return !slices.ContainsFunc(h.generators, func(a Perm) bool { return !other.has(a.Conjugate(z)) })
		}
		all := fromElements(slices.Collect(g.Elements()))
		if z := g.Conjugator(x, y); slices.ContainsFunc(all, sendsElement) != (z != nil && g.has(z) && sendsElement(z)) {
			t.Fatalf("wrong conjugator %v of elements", z)
		}
		if z := g.SubgroupConjugator(h, other); slices.ContainsFunc(all, sendsSubgroup) != (z != nil && g.has(z) && sendsSubgroup(z)) {
			t.Fatalf("wrong conjugator %v of subgroups", z)
		}
	})
}

func TestSylow(t *testing.T) {
	check := func(t interface{ Fatalf(string, ...any) }, g *Group) {
		for _, factor := range arith.FactorSmooth(g.order) {
			p := g.Sylow(factor.Prime).(*Group)
			if !g.hasAll(p.generators) || New(nil, g.degree, p.generators).order.Cmp(factor.Big()) != 0 || p.order.Cmp(factor.Big()) != 0 {
				t.Fatalf("wrong Sylow %d-subgroup in a group of order %v", factor.Prime, g.order)
			}
		}
	}
	grouptest.Check(t, 100, func(t *rapid.T) { check(t, drawGroup(t)) })
	for _, g := range []*Group{m24(), rubik(), symmetric(20), group.Derived(symmetric(18)).(*Group), dihedral(1200)} {
		check(t, g)
	}
}

func TestQuotient(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := drawGroup(t)
		n := g.normalClosure(g.trivial(), drawElements(t, group.Derived(g).(*Group))...)
		elements := g.subgroup(drawElements(t, g)...)
		for _, q := range []group.Epimorphism{g.Quotient(n), g.quotient(n)} {
			target := q.Target()
			requireSubset(t, "kernel", g, n, func(x group.Element) bool { return q.Image(x) == target.Identity() })
			for _, x := range elements.Generators() {
				for _, y := range g.Generators() {
					if q.Image(g.Mul(x, y)) != target.Mul(q.Image(x), q.Image(y)) || q.Image(q.Lift(q.Image(x))) != q.Image(x) {
						t.Fatal("not a homomorphism")
					}
				}
			}
			if target.Order().Cmp(group.Index(g, n)) != 0 || !group.Equal(q.Preimage(group.Map(target, elements, q.Image)), group.Join(n, elements)) {
				t.Fatal("wrong preimage")
			}
		}
	})
}

func TestBlocks(t *testing.T) {
	for _, c := range []struct {
		group *Group
		size  int
	}{{m24(), 0}, {wreath(m11(), symmetric(2)), 11}, {wreath(wreath(symmetric(4), symmetric(2)), symmetric(3)), 4}, {dihedral(49), 7}} {
		blocks, size := c.group.Blocks(Identity(c.group.degree)), 0
		if blocks != nil {
			size = len(blocks[0])
		}
		if size != c.size || c.group.IsPrimitive() != (size == 0) {
			t.Errorf("minimal blocks of size %d, want %d", size, c.size)
		}
	}
}

func TestLargeNormalizers(t *testing.T) {
	for _, c := range []struct {
		group *Group
		prime int
		index int64
	}{{m24(), 2, 1}, {m24(), 3, 8}, {m24(), 23, 11}, {symmetric(47), 47, 46}, {symmetric(47), 23, 22 * 22 * 2}, {dihedral(10_000), 2, 1}} {
		p := c.group.Sylow(c.prime)
		if index := group.Index(c.group.Normalizer(p), p); index.Cmp(big.NewInt(c.index)) != 0 {
			t.Errorf("a Sylow %d-subgroup has index %v in its normalizer, want %d", c.prime, index, c.index)
		}
	}
	for n := 6; n <= 14; n++ {
		for _, g := range []*Group{symmetric(n), alternating(n)} {
			for _, p := range group.Primes(g) {
				byFormula, searched := g.Normalizer(g.Sylow(p)), g.normalizer(chainBudget(nil), g.Sylow(p).(*Group))
				if !group.Equal(searched, byFormula) || !group.SameOrder(searched, g.Subgroup(byFormula.Generators()...)) {
					t.Errorf("wrong normalizer of a Sylow %d-subgroup in degree %d", p, n)
				}
			}
		}
	}
	g := symmetric(24)
	if h := g.subgroup(m24().generators...); !group.SameOrder(g.Normalizer(h), h) {
		t.Error("M24 is self-normalizing in S24")
	}
}
