package pc_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/structure"
)

// twins is one group in both back ends.
type twins struct {
	pc    *pc.Group
	dense *dense.Copy
}

// randomPresentation presents a solvable table on a random subnormal series, which is rarely a normal one.
func randomPresentation(t *rapid.T, g *dense.Group) *pc.Presentation {
	var generators, orders []int
	var below []*dense.Group
	for h := g; h.Len() > 1; {
		p := rapid.SampledFrom(group.Primes(h.Quotient(group.Derived(h)).Target())).Draw(t, "prime")
		k, top := group.DerivedAndPowers(h, p).(*dense.Group), 0
		offset := rapid.IntRange(0, h.Len()-1).Draw(t, "offset")
		for i := offset; top == 0; i++ {
			if x := int(h.List()[i%h.Len()]); k.Set().Has(x) {
				continue
			} else if k.Len()*p == h.Len() {
				top = x
			} else {
				k = k.With(x)
			}
		}
		generators, orders, below, h = append(generators, top), append(orders, p), append(below, k), k
	}
	table, p := g.Table(), pc.NewPresentation(orders...)
	for i, j := range p.Relations() {
		x, right := table.Conjugate(generators[j], generators[i]), make(pc.Vector, p.Len())
		if i == j {
			x = table.Power(x, orders[i])
		}
		for k := range right {
			for ; !below[k].Set().Has(x); right[k]++ {
				x = table.Mul(table.Inv(generators[k]), x)
			}
		}
		p.Set(i, j, right)
	}
	return p
}

func drawSolvable(t *rapid.T) *dense.Group {
	order := rapid.SampledFrom([]int{1, 7, 24, 48, 64, 72, 75, 81, 96, 108, 144, 147, 162, 192, 200, 210, 216, 294, 324, 432, 600, 648}).Draw(t, "order")
	for number := grouptest.Library.Count(order) - rapid.IntRange(0, grouptest.Library.Count(order)-1).Draw(t, "number"); ; number++ {
		if g := grouptest.Group(order, number); group.IsSolvable(g) {
			return g
		}
	}
}

func drawTwins(t *rapid.T) twins {
	g := pc.Realize(nil, randomPresentation(t, drawSolvable(t))).Group
	return twins{g, dense.FromGroup(g)}
}

func (w twins) elements(t *rapid.T, most int) []group.Element {
	return rapid.SliceOfN(rapid.SampledFrom(w.dense.Originals), 0, most).Draw(t, "elements")
}

func (w twins) table(elements ...group.Element) (images []group.Element) {
	for _, x := range elements {
		images = append(images, dense.Element(w.dense.Number(x)))
	}
	return images
}

func (w twins) copyOf(h group.Group) group.Group {
	return w.dense.Group.Subgroup(w.table(h.Generators()...)...)
}

func (w twins) same(t *rapid.T, what string, got, want group.Group) {
	if !group.Equal(w.copyOf(got), want) || !group.SameOrder(got, want) {
		t.Fatalf("%s has order %v, want %v, or other elements", what, got.Order(), want.Order())
	}
}

func TestRealizationIsTheGroupOfThePresentation(t *testing.T) {
	grouptest.Check(t, 100, func(t *rapid.T) {
		g := drawSolvable(t)
		p := randomPresentation(t, g)
		c, r := pc.NewCollector(nil, p), pc.Realize(nil, p)
		all := slices.Collect(r.Group.Elements())
		if !c.IsConsistent() || len(all) != g.Len() || dense.FromGroup(r.Group).Group.Classes().Len() != g.Classes().Len() {
			t.Fatalf("the presentation is of another group")
		}
		x, y := rapid.SampledFrom(all).Draw(t, "x"), rapid.SampledFrom(all).Draw(t, "y")
		if r.Element(c.Mul(r.Vector(x), c.Inv(r.Vector(y)))) != r.Group.Mul(x, r.Group.Inv(y)) {
			t.Fatalf("the translation is not a homomorphism")
		}
	})
}

func TestSubgroupsAgreeWithTheTable(t *testing.T) {
	grouptest.Check(t, 300, func(t *rapid.T) {
		w := drawTwins(t)
		xs, ys := w.elements(t, 4), w.elements(t, 2)
		g, h := w.pc.Subgroup(xs...), w.pc.Subgroup(ys...)
		dg, dh := w.dense.Group.Subgroup(w.table(xs...)...), w.dense.Group.Subgroup(w.table(ys...)...)
		w.same(t, "the subgroup", g, dg)
		w.same(t, "the closure", g.Closure(ys...), group.Join(dg, dh))
		w.same(t, "the normal closure", g.NormalClosure(ys...), dg.NormalClosure(w.table(ys...)...))
		w.same(t, "the centralizer", g.Centralizer(ys...), dg.Centralizer(w.table(ys...)...))
		w.same(t, "the normalizer", g.Normalizer(h), dg.Normalizer(dh))
		w.same(t, "the whole normalizer", w.pc.Normalizer(h), w.dense.Group.Normalizer(dh))
		w.same(t, "the intersection", g.Intersection(h), dg.Intersection(dh))
		for _, p := range group.Primes(w.pc) {
			if sylow := g.Sylow(p); !group.IsSubgroup(g, sylow) || !group.SameOrder(w.copyOf(sylow), dg.Sylow(p)) {
				t.Fatalf("the Sylow %d-subgroup is wrong", p)
			}
		}
		for _, y := range ys {
			if dy := w.table(y)[0]; g.Contains(y) != dg.Contains(dy) || g.ElementOrder(y) != dg.ElementOrder(dy) {
				t.Fatalf("membership or order is wrong")
			}
		}
		whole := group.Join(g, h)
		kernel := whole.NormalClosure(ys...)
		q := whole.Quotient(kernel)
		w.same(t, "the preimage", q.Preimage(group.Map(q.Target(), g, q.Image)), w.copyOf(group.Join(g, kernel)))
		for _, x := range xs {
			square := q.Image(g.Mul(x, xs[0]))
			if square != q.Target().Mul(q.Image(x), q.Image(xs[0])) || q.Image(q.Lift(square)) != square {
				t.Fatalf("the natural map is wrong")
			}
		}
	})
}

func TestClassesAgreeWithTheTable(t *testing.T) {
	grouptest.Check(t, 100, func(t *rapid.T) {
		w := drawTwins(t)
		for _, g := range []group.Group{w.pc, w.pc.Subgroup(w.elements(t, 3)...)} {
			got, want := g.Classes(), w.copyOf(g).Classes()
			if got.Len() != want.Len() || got.Representative(0) != g.Identity() {
				t.Fatalf("%d classes, want %d", got.Len(), want.Len())
			}
			twin := func(i int) int { return want.Of(w.table(got.Representative(i))[0]) }
			for i := range got.Len() {
				members := slices.Compact(slices.Sorted(got.Members(i)))
				if got.Size(i).Cmp(want.Size(twin(i))) != 0 || int64(len(members)) != got.Size(i).Int64() ||
					twin(got.Power(i, -2)) != want.Power(twin(i), -2) ||
					slices.ContainsFunc(members, func(x group.Element) bool { return got.Of(x) != i }) {
					t.Fatalf("class %d is wrong", i)
				}
			}
		}
	})
}

func TestChiefFactorsAgreeWithTheTable(t *testing.T) {
	indices := func(series []group.Group) (list []int64) {
		for i, h := range series[1:] {
			list = append(list, group.Index(series[i], h).Int64())
		}
		return slices.Sorted(slices.Values(list))
	}
	grouptest.Check(t, 30, func(t *rapid.T) {
		w := drawTwins(t)
		for _, g := range []*pc.Group{w.pc, w.pc.Subgroup(w.elements(t, 3)...).(*pc.Group)} {
			table := w.copyOf(g)
			w.same(t, "the Frattini subgroup", g.Frattini(), structure.Frattini(table))
			w.same(t, "the socle", g.Socle(), structure.Socle(table))
			if g.Exponent().Cmp(structure.Exponent(table)) != 0 || !slices.Equal(indices(g.ChiefSeries()), indices(structure.ChiefSeries(table))) {
				t.Fatalf("the exponent or the chief factors are wrong")
			}
			var got, want []int
			for _, m := range g.MaximalSubgroups() {
				got = append(got, table.SubgroupClasses().Of(w.copyOf(m)))
			}
			for _, m := range table.MaximalSubgroups() {
				want = append(want, table.SubgroupClasses().Of(m))
			}
			if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
				t.Fatalf("the maximal subgroups are in classes %v, want %v", got, want)
			}
		}
	})
}

func TestConsistencyOfMetacyclicPresentations(t *testing.T) {
	for m := 2; m <= 12; m++ {
		for code := range 5 * m * m {
			k, power, r := 2+code/m/m, code/m%m, code%m
			want := new(big.Int).Exp(big.NewInt(int64(r)), big.NewInt(int64(k)), big.NewInt(int64(m))).Int64() == 1 && r*power%m == power
			if got := pc.NewCollector(nil, pc.Metacyclic(m, k, power, r)).IsConsistent(); got != want {
				t.Errorf("Metacyclic(%d, %d, %d, %d) consistent: %v", m, k, power, r, got)
			}
		}
	}
}
