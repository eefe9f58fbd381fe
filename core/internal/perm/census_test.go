package perm

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
)

func TestCensusAgainstTables(t *testing.T) {
	grouptest.Check(t, 25, func(t *rapid.T) {
		g := drawGroup(t)
		if !group.OrderAtMost(g, 400) {
			g = symmetric(5)
		}
		table := dense.FromGroup(g)
		got, want := g.SubgroupClasses(), table.Group.SubgroupClasses()
		if got.Len() != want.Len() {
			t.Fatalf("%d classes, want %d", got.Len(), want.Len())
		}
		twins := make([]int, got.Len())
		for i := range twins {
			twins[i] = want.Of(group.Map(table.Group, got.Representative(i), func(x group.Element) group.Element {
				return dense.Element(table.Number(x))
			}))
		}
		for i, twin := range twins {
			var overgroups []group.Tally
			for _, over := range got.Overgroups(i) {
				overgroups = append(overgroups, group.Tally{Class: int32(twins[over.Class]), Count: over.Count})
			}
			slices.SortFunc(overgroups, func(a, b group.Tally) int { return int(a.Class - b.Class) })
			members := slices.Collect(got.Members(i))
			if len(members) != want.Count(twin) || got.Count(i) != len(members) || got.Of(members[len(members)-1]) != i ||
				!slices.Equal(overgroups, want.Overgroups(twin)) || len(got.Gassmann(i)) != len(want.Gassmann(twin)) {
				t.Fatalf("class %d is wrong", i)
			}
			for j, other := range twins {
				if got.Containing(i, j) != want.Containing(twin, other) {
					t.Fatalf("%d members of class %d hold class %d, want %d", got.Containing(i, j), j, i, want.Containing(twin, other))
				}
			}
		}
	})
}

// The counts are those of GAP's library of tables of marks.
func TestCensusOfSymmetricGroups(t *testing.T) {
	for n, want := range map[int][2]int{7: {96, 11300}, 8: {296, 151221}, 9: {554, 1694723}, 10: {1593, 29594446}} {
		if n > censusDegree {
			continue
		}
		classes, total := symmetric(n).SubgroupClasses(), 0
		for i := range classes.Len() {
			total += classes.Count(i)
		}
		if got := [2]int{classes.Len(), total}; got != want {
			t.Errorf("S%d has %v classes and subgroups, want %v", n, got, want)
		}
	}
}

func BenchmarkCensusOfS8(b *testing.B) {
	for b.Loop() {
		symmetric(8).SubgroupClasses()
	}
}
