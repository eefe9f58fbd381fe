package presentation_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/presentation"
	"groupscope/core/internal/structure"
)

func checkNormalForms(t *rapid.T, g group.Group) {
	p, words := presentation.Polycyclic(g), map[string]bool{}
	for x := range g.Elements() {
		words[p.Format(x)] = true
	}
	if len(words) != int(g.Order().Int64()) || p.Format(g.Identity()) != "1" {
		t.Fatalf("%s has %d normal forms", p, len(words))
	}
	for i, x := range p.Generators {
		for j, y := range p.Generators[i+1:] {
			if got, want := p.Format(g.Mul(x, y)), p.Names()[i]+"*"+p.Names()[i+1+j]; got != want {
				t.Errorf("%s is written %s", want, got)
			}
		}
	}
}

func TestNormalForms(t *testing.T) {
	grouptest.Check(t, 25, func(t *rapid.T) {
		if g := grouptest.Library.Group(grouptest.Labels(120).Draw(t, "group")); group.IsSolvable(g) {
			checkNormalForms(t, g)
			asPermutations, _ := perm.Copy(g)
			checkNormalForms(t, asPermutations)
		}
	})
}

// The shortest chains are found again by brute force, from the lists of all subgroups.
func TestChainsAreShortest(t *testing.T) {
	for label, g := range grouptest.UpTo(48) {
		classes := g.SubgroupClasses()
		lengths := make([]int, classes.Len())
		for i := 1; i < classes.Len(); i++ {
			h := classes.Representative(i).(*dense.Group)
			lengths[i] = arith.Factor(h.Len()).Omega()
			for j := range i {
				if lengths[j]+1 < lengths[i] && slices.ContainsFunc(slices.Collect(classes.Members(j)), func(k group.Group) bool {
					return group.IsSubgroup(h, k) && group.IsNormal(h, k) && structure.IsCyclic(h.Quotient(k).Target())
				}) {
					lengths[i] = lengths[j] + 1
				}
			}
		}
		if p := presentation.Polycyclic(g); len(p.Generators) != lengths[len(lengths)-1] || !p.Shortest {
			t.Errorf("%v: %s, where %d generators are enough", label, p, lengths[len(lengths)-1])
		}
	}
}
