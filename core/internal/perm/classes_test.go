package perm

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/work"
)

// requireClasses checks classes against their definition, element by element.
func requireClasses(t interface{ Fatalf(string, ...any) }, g *Group, classes group.Classes) {
	total := int64(0)
	for i := range classes.Len() {
		x := classes.Representative(i)
		members := map[group.Element]bool{}
		for y := range classes.Members(i) {
			if members[y] = true; classes.Of(y) != i {
				t.Fatalf("a member of class %d is put in class %d", i, classes.Of(y))
			}
		}
		size := group.Index(g, g.Centralizer(x))
		if size.Cmp(classes.Size(i)) != 0 || size.Int64() != int64(len(members)) || !members[x] ||
			!members[group.Conjugate(g, x, classes.Representative(classes.Len()-1))] ||
			classes.ElementOrder(i) != g.ElementOrder(x) || (i == 0) != (x == g.Identity()) {
			t.Fatalf("class %d is wrong", i)
		}
		for k := -1; k < 4; k++ {
			if classes.Power(i, k) != classes.Of(group.Power(g, x, k)) {
				t.Fatalf("power %d of class %d is wrong", k, i)
			}
		}
		total += size.Int64()
	}
	if total != g.order.Int64() {
		t.Fatalf("the classes hold %d of %v elements", total, g.order)
	}
}

func TestClassesByDefinition(t *testing.T) {
	grouptest.Check(t, 50, func(t *rapid.T) {
		g := drawGroup(t)
		requireClasses(t, g, searchClasses(g, maxSearchedClasses))
		requireClasses(t, g, newRankedClasses(g))
	})
	for n := 5; n <= 7; n++ {
		g := product(New(nil, n%2, nil), symmetric(n))
		requireClasses(t, g, g.Classes())
		requireClasses(t, group.Derived(g).(*Group), group.Derived(g).Classes())
	}
}

func TestTupleOrbitsByBruteForce(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := drawGroup(t)
		if g.degree == 0 {
			return
		}
		tuples := rapid.SliceOfN(rapid.Int32Range(0, int32(g.degree-1)), 3, 3)
		tuple, other := tuples.Draw(t, "tuple"), tuples.Draw(t, "other")
		whole, cut := newTupleOrbits(g, tupleImages), newTupleOrbits(g, rapid.IntRange(0, 3).Draw(t, "share"))
		related := false
		for x := range g.Elements() {
			image := slices.Clone(tuple)
			FromElement(x).move(image)
			related = related || slices.Equal(image, other)
			for _, orbits := range []*tupleOrbits{whole, cut} {
				if orbits.hash(slices.Clone(image)) != orbits.hash(slices.Clone(tuple)) {
					t.Fatalf("%v and its image %v are told apart", tuple, image)
				}
			}
		}
		if !related && whole.hash(slices.Clone(tuple)) == whole.hash(slices.Clone(other)) {
			t.Fatalf("%v and %v are not told apart", tuple, other)
		}
	})
}

// On this many points, the search tells classes apart by orbits on tuples.
func TestClassesOfALargeDegree(t *testing.T) {
	grouptest.Check(t, 15, func(t *rapid.T) {
		g := product(drawGroup(t), New(nil, cheapTests, nil))
		requireClasses(t, g, searchClasses(g, maxSearchedClasses))
	})
}

func TestClassNumbers(t *testing.T) {
	for _, c := range []struct {
		group group.Group
		count int
	}{
		{m24(), 26}, {wreath(symmetric(4), symmetric(3)), 65}, {wreath(symmetric(2), symmetric(10)), 481},
		{symmetric(30), 5604}, {group.Derived(symmetric(20)), 324}, {dihedral(10_000), 5003},
	} {
		classes, total := c.group.Classes(), new(big.Int)
		for i := range classes.Len() {
			total.Add(total, classes.Size(i))
		}
		if classes.Len() != c.count || total.Cmp(c.group.Order()) != 0 {
			t.Errorf("%d classes with %v elements, want %d with %v", classes.Len(), total, c.count, c.group.Order())
		}
	}
}

func TestTooManyClasses(t *testing.T) {
	for _, g := range []*Group{rubik(), symmetric(100)} {
		if failure := work.Run(func() { g.Classes() }); failure == nil || failure.Code != api.Limit {
			t.Errorf("got %v, want a limit", failure)
		}
	}
}

func BenchmarkClassesOfM24(b *testing.B) {
	for b.Loop() {
		m24().Classes()
	}
}

func BenchmarkClassesOfS4WreathS3(b *testing.B) {
	for b.Loop() {
		wreath(symmetric(4), symmetric(3)).Classes()
	}
}
