package search

import (
	"slices"
	"strings"
	"testing"

	"groupscope/core"
	"groupscope/core/api"
	"groupscope/static"
)

func TestEachExhibitIsAmongTheSmallest(t *testing.T) {
	engine := core.New(static.Data())
	for _, e := range exhibits {
		found, err := core.Ask(t.Context(), engine, api.SearchRequest{Query: e.query + "&count=5", Brief: true})
		if err != nil || found.Total == 0 {
			t.Errorf("%s finds nothing: %v", e.query, err)
			continue
		}
		least := found.Groups[0].Order
		smallest := slices.DeleteFunc(found.Groups, func(g api.FoundGroup) bool { return g.Order != least })
		if len(smallest) != e.ties || !slices.ContainsFunc(smallest, func(g api.FoundGroup) bool { return g.Label == e.label && g.Name == e.name }) {
			t.Errorf("%s, %s, is not one of the %d smallest with %s: %v", e.label, e.name, e.ties, e.query, smallest)
		}
	}
}

// The lines that also say what a group is are checked against a definition.
func TestExhibitsAreWhatTheirLinesSay(t *testing.T) {
	engine := core.New(static.Data())
	for label, definition := range map[string]string{
		"8.3": "[[0,-1],[1,0]], [[1,0],[0,-1]]", "8.4": "<i,j | i^4, i^2 = j^2, jij^-1 = i^-1>",
		"12.3": "<a,b | a^2, b^3, (ab)^3>", "24.12": "<a,b | a^2, b^3, (ab)^4>", "60.5": "<a,b | a^2, b^3, (ab)^5>",
		"120.5": "<s,t | (st)^2 = s^3 = t^5>", "168.42": "PGL(3,2)", "432.734": "AGL(2,3)",
	} {
		if identity, err := core.Ask(t.Context(), engine, api.IdentifyRequest{Group: definition}); err != nil || *identity.Label != label {
			t.Errorf("%s is not %s: %v", definition, label, err)
		}
	}
}

func TestSearchHrefReplacesKeys(t *testing.T) {
	if got := searchHref("order=1-9&abelian=no", "order", "8", "rank", "2"); !strings.HasSuffix(got, "search?abelian=no&order=8&rank=2") {
		t.Error(got)
	}
}
