package kit

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// These links are in readers' notes: each must keep its meaning.
func TestStoredLinks(t *testing.T) {
	for text, want := range map[string]fragment{
		"":                                  {},
		"v1/":                               {},
		"v1/group?g=S4&sub=center":          {"group", []param{{"g", "S4"}, {"sub", "center"}}},
		"v1/group?g=(1,2,3),+(1,2)":         {"group", []param{{"g", "(1,2,3), (1,2)"}}},
		"v1/group?g=%3Ca%20%7C+a^2=1%3E":    {"group", []param{{"g", "<a | a^2=1>"}}},
		"v1/group?g=C2%C3%97C3&x=100%&y=%g": {"group", []param{{"g", "C2×C3"}, {"x", "100%"}, {"y", "%g"}}},
		"S4":                                {"group", []param{{"g", "S4"}}},
		"ab/12_3.6":                         {"group", []param{{"g", "ab/12_3.6"}}},
		"/":                                 {"group", []param{{"g", "/"}}},
		"v2/group?g=S4":                     {"v2/group", []param{{"g", "S4"}}},
	} {
		if got := parseFragment(text); got.route != want.route || !slices.Equal(got.params, want.params) {
			t.Errorf("#%s is read as %v, want %v", text, got, want)
		}
	}
}

func TestAnyTextSurvivesALink(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		key, value := rapid.StringN(1, -1, -1).Draw(t, "key"), rapid.String().Draw(t, "value")
		href := Href("group", key, value)
		if got := parseFragment(href[1:]).get(key); got != value {
			t.Fatalf("%s gives %q", href, got)
		}
		_, query, _ := strings.Cut(href, "?")
		if values, err := url.ParseQuery(query); err != nil || values.Get(key) != value {
			t.Fatalf("net/url reads %s as %v, %v", href, values, err)
		}
	})
}

func TestChangingAKeyKeepsTheOthersInOrder(t *testing.T) {
	before := parseFragment("v1/group?g=S4&sub=center&at=series")
	if got := before.with("sub", "", "g", "A5", "class", "2A").href(); got != "#v1/group?g=A5&at=series&class=2A" {
		t.Errorf("got %s", got)
	}
	if before.get("g") != "S4" {
		t.Error("with changed its receiver")
	}
}
