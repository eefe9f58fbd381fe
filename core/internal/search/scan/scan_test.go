package scan

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/search"
	"groupscope/core/internal/search/query"
	"groupscope/core/internal/work"
	"groupscope/static"
)

var searcher = search.New(dossier.NewShelf(static.Data()))

func matchLabels(result *api.Scan) (labels []string) {
	for _, g := range result.Groups {
		for _, m := range g.Matches {
			labels = append(labels, g.Label+"."+m.Label)
		}
	}
	return labels
}

// The first is the example of the paper on LMFDB's groups. The others are read off the lattices and tables of small groups.
func TestKnownCounts(t *testing.T) {
	for _, c := range []struct {
		kind            api.SearchKind
		query           string
		groups, matches int
	}{
		{api.SubgroupSearch, "ambient_order=96&normal=yes&subgroup=A4&count=0", 12, 12},
		{api.SubgroupSearch, "ambient=S4", 1, 11},
		{api.SubgroupSearch, "ambient=S4&maximal=yes", 1, 3},
		{api.SubgroupSearch, "ambient=S4&sylow=yes", 1, 2},
		{api.SubgroupSearch, "ambient=S4&hall=yes", 1, 3},
		{api.SubgroupSearch, "ambient=S4&split=yes&direct=no", 1, 2},
		{api.SubgroupSearch, "ambient=S4&quotient_abelian=no", 1, 2},
		{api.SubgroupSearch, "ambient=S4&split=unknown", 1, 7},
		{api.SubgroupSearch, "ambient=S4&minimal_normal=yes&quotient=S3", 1, 1},
		{api.SubgroupSearch, "ambient=Q8&characteristic=no&nontrivproper=yes", 1, 3},
		{api.SubgroupSearch, "ambient=D6&central=yes&direct=yes", 1, 2},
		{api.SubgroupSearch, "ambient=A5&nilpotent=no&solvable=yes", 1, 3},
		{api.SubgroupSearch, "labels=24.12.2.a1.a1", 1, 1},
		{api.CharacterSearch, "group=A5&dim=3&cyclotomic_n=5&faithful=yes", 1, 2},
		{api.CharacterSearch, "group_order=1-12&indicator=S", 2, 2},
		{api.CharacterSearch, "group=S4&image_isoclass=S3&kernel_order=4&center_index=6", 1, 1},
		{api.ClassSearch, "group=8&order=4&size=2", 2, 4},
		{api.ClassSearch, "group=A5&size=12-15", 1, 3},
	} {
		if got := Run(searcher, c.kind, api.ScanRequest{Query: c.query}); got.Total != c.groups || got.Matches != c.matches || !got.Done {
			t.Errorf("%s finds %d in %d groups, want %d in %d", c.query, got.Matches, got.Total, c.matches, c.groups)
		}
	}
}

// TestNarrowingLosesNothing builds a query from some values of one item, and must find that item's group.
func TestNarrowingLosesNothing(t *testing.T) {
	l := searcher.Shelf.Library()
	last := l.Position(library.Label{Order: 60, Number: 13})
	for _, k := range []*kind{subgroupKind(), characterKind(), classKind()} {
		rapid.Check(t, func(t *rapid.T) {
			position := rapid.IntRange(0, last).Draw(t, "group")
			label := l.At(position)
			it := rapid.SampledFrom(k.items(searcher, searcher.Shelf.OpenLabel(label), label.Order)).Draw(t, "item")
			text := k.groupOrder + "=1-60"
			for _, a := range k.attributes {
				if value := it.value(a.name); a.roles&parameter != 0 && value != index.Unknown && rapid.Bool().Draw(t, a.name) {
					text += "&" + a.name + "=" + value
				}
			}
			p := newPlan(searcher, k, query.Parse(text))
			if !p.accepts(it, label) || !slices.Contains(p.candidates(0), int32(position)) {
				t.Errorf("%s loses %s.%s", text, label, it.label())
			}
		})
	}
}

func TestSlicesAddUp(t *testing.T) {
	request := api.ScanRequest{Query: "ambient_order=1-24&subgroup=C2^2&normal=no"}
	whole := Run(searcher, api.SubgroupSearch, request)
	var got []string
	request.Slice = 4
	for done := false; !done; {
		slice := Run(searcher, api.SubgroupSearch, request)
		got, request.Cursor, done = append(got, matchLabels(slice)...), slice.Cursor, slice.Done
	}
	if want := matchLabels(whole); len(want) == 0 || !slices.Equal(got, want) || request.Cursor != whole.Candidates {
		t.Errorf("the slices find %v, and the whole %v", got, want)
	}
}

func TestSortsKeepTheBestGroups(t *testing.T) {
	got := Run(searcher, api.CharacterSearch, api.ScanRequest{Query: "group_order=1-24&sort_order=dim&sort_dir=op&count=1"})
	if first := matchLabels(got)[0]; first != "20.3.4a" || got.Total != 74 {
		t.Errorf("the greatest degree is that of %s, among %d groups", first, got.Total)
	}
}

func TestALongScanIsRefusedUnlessSliced(t *testing.T) {
	failure := work.Run(func() { Run(searcher, api.ClassSearch, api.ScanRequest{}) })
	if failure == nil || failure.Code != api.Limit || !strings.Contains(failure.Message, "60000") {
		t.Errorf("got %v", failure)
	}
	if got := Run(searcher, api.ClassSearch, api.ScanRequest{Slice: 3}); got.Done || got.Reached != "3.1" || got.Matches != 6 {
		t.Errorf("got %+v", got)
	}
}
