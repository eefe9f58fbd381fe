package ops

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/static"
)

// bothRoutes returns two shelves. On the second, a small abelian group passes for a large one.
func bothRoutes(text string) (listed, formula *dossier.Shelf) {
	largeAbelianMemo.Get(formulaShelf.Open(text), func() bool { return true })
	return listingShelf, formulaShelf
}

var listingShelf, formulaShelf = dossier.NewShelf(static.Data()), dossier.NewShelf(static.Data())

func wantSame[T any](t *testing.T, what string, formula, listed T) {
	t.Helper()
	if got, want := string(encode(formula)), string(encode(listed)); got != want {
		t.Errorf("%s: by formula\n%s\nand by listing\n%s", what, got, want)
	}
}

var (
	homocyclicGroups = []string{"ab/7", "ab/360", "ab/2_4", "ab/4_3", "ab/8_2", "ab/12_2", "ab/4_2.3_3", "ab/16_2.5", "ab/9_2.2_2"}
	balancedGroups   = []string{"ab/2.4", "ab/2_2.4_2", "ab/4.8_2", "ab/3_2.9", "ab/12.6.9", "ab/8.16"}
	otherGroups      = []string{"ab/2.8", "ab/2.4.8", "ab/2.8.32", "ab/2_2.16.3", "ab/3.27", "ab/2.4_2.16"}
)

func TestFormulasAgreeWithListing(t *testing.T) {
	for _, text := range slices.Concat(homocyclicGroups, balancedGroups, otherGroups) {
		t.Run(text, func(t *testing.T) {
			listed, formula := bothRoutes(text)
			wantSame(t, "summary", abelianSummary(formula, api.SummaryRequest{Group: text}), summary(listed, api.SummaryRequest{Group: text}))
			wantSame(t, "statistics", abelianStatistics(formula, api.StatisticsRequest{Group: text}), statistics(listed, api.StatisticsRequest{Group: text}))

			a, b := abelianStructure(formula, api.StructureRequest{Group: text}), specialSubgroups(listed, api.StructureRequest{Group: text})
			wantSame(t, "chief length", len(a.Series[1].Terms), len(b.Series[1].Terms))
			a.Series[1] = b.Series[1] // A chief series is a choice.
			wantSame(t, "structure", a, b)

			c, d := abelianSubgroupCounts(formula, api.SubgroupCountsRequest{Group: text}), subgroupCounts(listed, api.SubgroupCountsRequest{Group: text})
			if slices.Contains(otherGroups, text) {
				d.AutjugacyClasses = ""
			}
			wantSame(t, "counts", c, d)

			e, f := abelianAutomorphisms(formula, api.AutomorphismsRequest{Group: text}), automorphisms(listed, api.AutomorphismsRequest{Group: text})
			if listed.Open(text).Group().Order().Int64() != 360 {
				e.Label = f.Label // That of a large group is in the catalogue only if the group is cyclic.
			}
			wantSame(t, "automorphisms", e, f)

			q := api.MaximalSubgroupsRequest{Group: text}
			wantSame(t, "maximal", sortedRows(abelianMaximalSubgroups(formula, q).Classes), sortedRows(maximalSubgroups(listed, q).Classes))
			wantSame(t, "profile", profileRows(abelianProfile(formula, api.ProfileRequest{Group: text})), profileRows(profile(listed, api.ProfileRequest{Group: text})))
		})
	}
}

func sortedRows[T any](rows []T) []string {
	texts := make([]string, len(rows))
	for i, row := range rows {
		texts[i] = string(encode(row))
	}
	slices.Sort(texts)
	return texts
}

func profileRows(p *api.Profile) (rows []string) {
	for _, row := range p.Rows {
		for i := range row.Types {
			row.Types[i].Labels = nil
		}
		rows = append(rows, sortedRows(row.Types)...)
	}
	return rows
}

func TestOrbitLabelsAgreeWithListing(t *testing.T) {
	for _, text := range homocyclicGroups {
		listed, formula := bothRoutes(text)
		q := api.SubgroupsUpToAutomorphismRequest{Group: text}
		wantSame(t, text, abelianOrbits(formula, q), subgroupOrbits(listed, q))
		r := api.DiagramRequest{Group: text, UpTo: api.Automorphism}
		a, b := abelianDiagram(formula, r), diagram(listed, r)
		for _, nodes := range [][]api.Node{a.Nodes, b.Nodes} {
			for i := range nodes {
				nodes[i].Roles = slices.DeleteFunc(slices.Clone(nodes[i].Roles), func(role string) bool { return strings.HasPrefix(role, dossier.Chief) })
			}
		}
		wantSame(t, text, a, b)
	}
	listed, formula := bothRoutes("ab/360")
	wantSame(t, "classes", abelianSubgroups(formula, api.SubgroupsRequest{Group: "ab/360"}), subgroupClasses(listed, api.SubgroupsRequest{Group: "ab/360"}))
}

// Each class's representative is built from its written generators, and the listed lattice is asked about it.
func TestSubgroupFactsAgreeWithListing(t *testing.T) {
	for _, text := range slices.Concat(homocyclicGroups[1:5], balancedGroups, otherGroups[:3]) {
		listed, formula := bothRoutes(text)
		d, p, elements := listed.Open(text), abelianPoset(formula.Open(text)), map[string]group.Element{}
		for x := range d.Group().Elements() {
			elements[d.Format(x)] = x
		}
		orbits := map[int]bool{}
		for _, c := range allClasses(p) {
			a := abelianSubgroup(formula, api.SubgroupRequest{Group: text, Subgroup: c.Label()})
			h := d.Group().Subgroup()
			for _, generator := range a.Generators {
				h = h.Closure(elements[generator])
			}
			class := d.Lattice().Of(h)
			orbits[d.Lattice().OrbitOf[class]] = true
			wantSame(t, text+" "+c.Label(), labelFreeFacts(a), labelFreeFacts(subgroup(listed, api.SubgroupRequest{Group: text, Subgroup: d.Lattice().Labels[class]})))
		}
		if p.Orbits && (len(orbits) != len(allClasses(p)) || len(orbits) != len(d.Lattice().Orbits)) {
			t.Errorf("%s: %d classes meet %d of %d orbits", text, len(allClasses(p)), len(orbits), len(d.Lattice().Orbits))
		}
	}
}

func labelFreeFacts(s *api.Subgroup) string {
	byType := func(list api.RefList) map[string]int {
		counts := map[string]int{}
		for _, ref := range list.Classes {
			var n int
			_ = json.Unmarshal([]byte(ref.Count), &n) // A failure shows as a wrong count.
			counts[ref.Group.Name] += n
		}
		return counts
	}
	complements := byType(s.Complements)
	if s.Complements.Total > maxRelated {
		complements[s.Quotient.Name] = s.Complements.Total
	}
	return fmt.Sprint(s.Group, s.Index, s.Exponent, *s.Quotient, s.OrbitSize, s.Moebius, s.AutOrder, s.RestrictionImageOrder,
		s.RestrictionKernelOrder, byType(s.Overgroups), byType(s.MaximalSubgroups), complements, string(encode(s.Properties)))
}

func answer[R any](t *testing.T, request api.Request[R]) *R {
	t.Helper()
	text, _ := api.Encode(request) // Any failure shows below.
	var reply api.Reply[R]
	if err := json.Unmarshal(Answer(listingShelf, text), &reply); err != nil || reply.Error != nil {
		t.Fatalf("%s: %v %v", text, err, reply.Error)
	}
	return reply.Result
}

// The counts are those of section 2.1 of the LMFDB paper.
func TestTheSubgroupsOfRankTen(t *testing.T) {
	counts := answer(t, api.SubgroupCountsRequest{Group: "ab/2_10"})
	nodes := answer(t, api.DiagramRequest{Group: "ab/2_10"}).Nodes
	if counts.Subgroups != "229755605" || len(nodes) != 11 || nodes[1].Count != "1023" || nodes[1].Label != "2.a1" {
		t.Errorf("got %+v and %+v", counts, nodes)
	}
}

func TestLargeDiagramsSayWhatTheyShow(t *testing.T) {
	for _, c := range []struct {
		request api.DiagramRequest
		upTo    api.Equivalence
		nodes   int
		total   api.Int
		note    string
	}{
		{api.DiagramRequest{Group: "ab/12_3.6"}, api.Automorphism, 100, "100", "up to automorphism"},
		{api.DiagramRequest{Group: "ab/2_100.3_50"}, api.Automorphism, 91, "5151", "Only the 91"},
		{api.DiagramRequest{Group: "ab/2_100.3_50", Top: "sylow-3"}, api.Automorphism, 51, "51", "counted"},
		{api.DiagramRequest{Group: "ab/2_100.3_50", Only: api.OnlyMaximal}, api.Automorphism, 3, "3", "counted"},
		{api.DiagramRequest{Group: "ab/2.8.10007"}, api.Isomorphy, 14, "14", "isomorphism type"},
		{api.DiagramRequest{Group: "C1000000"}, api.Conjugacy, 49, "49", ""},
	} {
		d := answer(t, c.request)
		if d.UpTo != c.upTo || len(d.Nodes) != c.nodes || d.Total != c.total || !strings.Contains(d.Note, c.note) {
			t.Errorf("%+v: up to %s, %d of %s nodes, %q", c.request, d.UpTo, len(d.Nodes), d.Total, d.Note)
		}
		last := d.Nodes[len(d.Nodes)-1]
		if s := answer(t, api.SubgroupRequest{Group: c.request.Group, Subgroup: last.Label}); s.Label != last.Label || s.Group != last.Group {
			t.Errorf("%+v: %s opens as %s", c.request, last.Label, s.Label)
		}
	}
}

func TestLongListsAreRefused(t *testing.T) {
	for _, op := range []string{"subgroups", "normal_subgroups", "maximal_subgroups", "classes", "subgroup_profile"} {
		var reply api.Reply[struct{}]
		err := json.Unmarshal(Answer(listingShelf, []byte(`{"op":"`+op+`","group":"ab/4_300"}`)), &reply)
		if err != nil || reply.Error == nil || reply.Error.Code != api.Limit {
			t.Errorf("%s: got %v, %v", op, reply.Error, err)
		}
	}
}

func TestLargeAbelianIsomorphisms(t *testing.T) {
	same := answer(t, api.IsomorphismRequest{Group: "ab/10007.6", Other: "ab/2.30021"})
	wantSame(t, "map", same.Map, []api.Image{{From: "a", To: "b^10008"}, {From: "b", To: "a*b^20014"}})
	if differ := answer(t, api.IsomorphismRequest{Group: "ab/4_50", Other: "ab/2_100"}); differ.Isomorphic || differ.Difference.Other != "C2^100" {
		t.Errorf("got %+v", differ)
	}
	if differ := answer(t, api.IsomorphismRequest{Group: "D4 x ab/2_7", Other: "ab/2_10"}); differ.Isomorphic {
		t.Errorf("got %+v", differ)
	}
}
