package normal

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
)

// checkAgainstLattice compares the normal subgroups and their complements with what the list of all subgroups gives.
func checkAgainstLattice(t rapid.TB, g *dense.Group) {
	classes, normals := g.SubgroupClasses(), Subgroups(g)
	var want, got []int
	for i := range classes.Len() {
		if classes.Count(i) == 1 {
			want = append(want, i)
		}
	}
	for _, n := range normals {
		got = append(got, classes.Of(n))
	}
	if slices.Sort(got); !slices.Equal(got, want) || !slices.IsSortedFunc(normals, byOrder) {
		t.Fatalf("the normal subgroups are the classes %v, not %v", got, want)
	}
	lifter, solvable := NewLifter(g), group.IsSolvable(g)
	for i := 0; i < len(normals); i += 1 + len(normals)/40 {
		n := normals[i].(*dense.Group)
		complements := func(h *dense.Group) bool {
			return h != nil && h.Len()*n.Len() == g.Len() && h.Set().Intersection(n.Set()).Count() == 1
		}
		splits := false
		for j := range classes.Len() {
			splits = splits || classes.Order(j)*n.Len() == g.Len() && complements(classes.Representative(j).(*dense.Group))
		}
		if found := lifter.Complement(n); (found != nil) != splits || complements(found) != splits {
			t.Fatalf("normal subgroup %d: it splits: %v, but lifting disagrees", i, splits)
		}
		if solvable && splitsByCohomology(g, n) != splits {
			t.Fatalf("normal subgroup %d: it splits: %v, but cohomology disagrees", i, splits)
		}
		if (solvable || group.IsAbelian(n)) && splitsInSections(g, n) != splits {
			t.Fatalf("normal subgroup %d: it splits: %v, but the Sylow subgroups disagree", i, splits)
		}
	}
}

func TestSmallGroups(t *testing.T) {
	for label, g := range grouptest.UpTo(36) {
		t.Run(label.String(), func(t *testing.T) { checkAgainstLattice(t, g) })
	}
}

func TestNonsolvableGroups(t *testing.T) {
	for _, label := range [][2]int{{120, 5}, {120, 34}, {240, 89}, {240, 90}, {360, 120}, {960, 11357}, {1344, 814}, {1344, 11686}} {
		checkAgainstLattice(t, grouptest.Group(label[0], label[1]))
	}
}

func TestRandomGroups(t *testing.T) {
	grouptest.Check(t, 60, func(t *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(450).Draw(t, "label"))
		checkAgainstLattice(t, grouptest.Scrambled(g, rapid.Uint64().Draw(t, "seed")))
	})
}

// The subspaces of GF(2)^7 number 29,212.
func TestManyNormalSubgroups(t *testing.T) {
	if got := len(Subgroups(grouptest.Group(128, 2328))); got != 29212 {
		t.Errorf("C2^7 has %d normal subgroups", got)
	}
}
