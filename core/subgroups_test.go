package core_test

import (
	"slices"
	"strings"
	"testing"

	"groupscope/core/api"
)

// The figures are those of the textbook lattices.
func TestDiagrams(t *testing.T) {
	for _, c := range []struct {
		request      api.DiagramRequest
		nodes, edges int
	}{
		{api.DiagramRequest{Group: "C1"}, 1, 0},
		{api.DiagramRequest{Group: "S4"}, 11, 17},
		{api.DiagramRequest{Group: "S4", Only: api.OnlyNormal}, 4, 3},
		{api.DiagramRequest{Group: "S4", Only: api.OnlyMaximal}, 4, 3},
		{api.DiagramRequest{Group: "S4", UpTo: api.Equality}, 30, 66},
		{api.DiagramRequest{Group: "S4", UpTo: api.Equality, Only: api.OnlyMaximal}, 9, 8},
		{api.DiagramRequest{Group: "S4", UpTo: api.Equality, Top: "sylow-2"}, 10, 15},
		{api.DiagramRequest{Group: "S4", UpTo: api.Equality, Bottom: "socle"}, 6, 8},
		{api.DiagramRequest{Group: "S4", Top: "commutator", Bottom: "socle"}, 2, 1},
		{api.DiagramRequest{Group: "D4", UpTo: api.Automorphism}, 6, 7},
		{api.DiagramRequest{Group: "Q8", UpTo: api.Automorphism}, 4, 3},
		{api.DiagramRequest{Group: "A5 x C2", Only: api.OnlyNormal}, 4, 4},
		{api.DiagramRequest{Group: "C2^5"}, 6, 5},
	} {
		diagram, edges := ask(t, c.request), 0
		for _, node := range diagram.Nodes {
			edges += len(node.Contains)
		}
		if len(diagram.Nodes) != c.nodes || edges != c.edges {
			t.Errorf("%+v has %d nodes and %d edges, want %d and %d", c.request, len(diagram.Nodes), edges, c.nodes, c.edges)
		}
	}
}

func TestALargeDiagramIsCutAndSaysSo(t *testing.T) {
	diagram := ask(t, api.DiagramRequest{Group: "128.928", UpTo: api.Conjugacy, Limit: 60})
	if len(diagram.Nodes) > 60 || diagram.Total != "177" || !strings.Contains(diagram.Note, "of 177") {
		t.Fatalf("%d nodes of %s: %q", len(diagram.Nodes), diagram.Total, diagram.Note)
	}
	reached := []string{diagram.Nodes[0].Label}
	for _, node := range diagram.Nodes {
		if !slices.Contains(reached, node.Label) {
			t.Errorf("%s hangs from nothing", node.Label)
		}
		reached = append(reached, node.Contains...)
	}
}

// The normal four-group of S4 has the four point stabilizers as complements, and S4 induces all of its S3.
func TestSubgroupFacts(t *testing.T) {
	v := ask(t, api.SubgroupRequest{Group: "S4", Subgroup: "fitting"})
	got := []string{
		v.Group.Label, v.Quotient.Label, v.Centralizer.Label, v.WeylGroup.Label, v.Complements.Classes[0].Group.Label,
		string(v.Complements.Classes[0].Count), string(v.MaximalSubgroups.Classes[0].Count), string(v.Overgroups.Classes[1].Count),
		string(v.Moebius), string(v.AutOrder), string(v.RestrictionImageOrder), string(v.RestrictionKernelOrder),
	}
	if want := []string{"4.2", "6.1", v.Label, "6.1", "6.1", "4", "3", "3", "3", "6", "6", "4"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The paper's example: C2^5 has 155 subgroups of order 8, which form one orbit.
func TestProfile(t *testing.T) {
	for upTo, want := range map[api.Equivalence]api.Int{api.Conjugacy: "155", api.Automorphism: "1"} {
		if row := ask(t, api.ProfileRequest{Group: "32.51", UpTo: upTo}).Rows[2]; row.Order != "8" || row.Types[0].Classes != want {
			t.Errorf("up to %s: %+v", upTo, row)
		}
	}
}

func TestIsomorphism(t *testing.T) {
	if yes := ask(t, api.IsomorphismRequest{Group: "D6", Other: "S3 x C2"}); !yes.Isomorphic || len(yes.Map) != 2 {
		t.Errorf("D6 and S3 x C2: %+v", yes)
	}
	want := api.Difference{Invariant: "number of elements of order 2", Group: "5", Other: "1"}
	if no := ask(t, api.IsomorphismRequest{Group: "D4", Other: "Q8"}); no.Isomorphic || *no.Difference != want {
		t.Errorf("D4 and Q8: %+v", no)
	}
	// Two groups C11^2:C5 that differ only in the eigenvalues of the action.
	if no := ask(t, api.IsomorphismRequest{Group: "605.5", Other: "605.6"}); no.Isomorphic || no.Difference == nil {
		t.Errorf("605.5 and 605.6: %+v", no)
	}
}

func TestIsomorphismOfLargeGroups(t *testing.T) {
	for _, pair := range [][2]string{{"A8", "PSL(4,2)"}, {"7063.1", "C1009:C7 via 105"}, {"GL(2,Z/25)", "GL(2,Z/25)"}} {
		if yes := ask(t, api.IsomorphismRequest{Group: pair[0], Other: pair[1]}); !yes.Isomorphic {
			t.Errorf("%s: %+v", pair, yes)
		}
	}
}

// In a dihedral group the subgroups of the rotations are characteristic. An automorphism swaps the two other normal
// ones, but that is not known above the limit for Aut(G).
func TestCharacteristicSubgroupsOfALargeGroup(t *testing.T) {
	for _, node := range ask(t, api.DiagramRequest{Group: "D3126"}).Nodes {
		swapped := node.Group.Name == "D1563"
		if got := node.Characteristic; (got == nil) != swapped || got != nil && *got != node.Normal {
			t.Errorf("%s: %+v", node.Label, node)
		}
	}
	if center := ask(t, api.SubgroupRequest{Group: "D3126", Subgroup: "center"}); center.Characteristic == nil || !*center.Characteristic {
		t.Errorf("the centre: %+v", center)
	}
}

// The non-abelian groups of order p³ are metacyclic exactly when their exponent is p². Each has over p² classes.
func TestMetacyclicWithManyClasses(t *testing.T) {
	for text, want := range map[string]bool{"He101": false, "12167.4": true} {
		list := ask(t, api.PropertiesRequest{Group: text}).Properties
		if got := list[slices.IndexFunc(list, func(p api.Property) bool { return p.Key == "metacyclic" })].Holds; got == nil || *got != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}
