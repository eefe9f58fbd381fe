package ops_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/ops"
	"groupscope/static"
)

var namesShelf = dossier.NewShelf(static.Data())

func replyTo[R any](t *testing.T, request api.Request[R]) api.Reply[R] {
	t.Helper()
	var reply api.Reply[R]
	text, err := api.Encode(request)
	if err == nil {
		err = json.Unmarshal(ops.Answer(namesShelf, text), &reply)
	}
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

func resultFor[R any](t *testing.T, request api.Request[R]) *R {
	t.Helper()
	reply := replyTo(t, request)
	if reply.Error != nil {
		t.Fatalf("%+v: %v", request, reply.Error)
	}
	return reply.Result
}

func joinedLabels(refs []api.GroupRef) string {
	labels := make([]string, len(refs))
	for i, ref := range refs {
		labels[i] = ref.Label
	}
	return strings.Join(labels, " ")
}

func TestTypedNamesThatOpenOneGroup(t *testing.T) {
	for text, want := range map[string]string{
		"C7:C3": "21.1", "Z7 : Z3": "21.1", "C3:D4": "24.8", "V4:S4": "96.227", "(C2xC2):(S4)": "96.227",
		"C3:D3": "18.4", "C3:(S3)": "18.4", "(C3^2:C4) x C1 x C1": "", "C3:C2": "6.1", "C2.C2": "4.1", "C2.A5": "120.5",
		"V4:C3": "12.3", "(C7:C3) x C2": "42.2", "(C8 x V4):C2": "64.89", "C1:S3": "6.1", "Dic3:C2": "",
		"C1009:C7": "7063.1", "C1000003:C2": "2000006.1", "C101.C101": "10201.1", "C101^2:C3": "30603.2",
	} {
		reply := replyTo(t, api.IdentifyRequest{Group: text})
		if want == "" {
			if reply.Error == nil || reply.Error.Code != api.Ambiguous {
				t.Errorf("%s is not ambiguous: %+v", text, reply)
			}
		} else if reply.Error != nil || *reply.Result.Label != want {
			t.Errorf("%s does not open %s: %v %+v", text, want, reply.Error, reply.Result)
		}
	}
}

func TestTypedNamesThatOpenNone(t *testing.T) {
	for _, c := range []struct {
		text       string
		code       api.Code
		candidates string
	}{
		{"C8:C2", api.Ambiguous, "16.6 16.7 16.8"},
		{"C8:C4", api.Ambiguous, "32.4 32.13 32.14"},
		{"C2.C2^2", api.Ambiguous, "8.2 8.3 8.4"},
		{"C24:C2", api.Ambiguous, "48.5 48.6 48.4 48.7 48.24 48.25 48.26"},
		{"C101:C25", api.Ambiguous, "2525.1 2525.3"},
		{"C101:C20", api.Ambiguous, "    "},
		{"C1009:C5", api.UnknownGroup, ""},
		{"C2:C2", api.UnknownGroup, ""},
		{"S3:C2", api.UnknownGroup, ""},
		{"C3.C2", api.UnknownGroup, ""},
		{"S3.C2", api.UnknownGroup, ""},
		{"C2.C2^7", api.Limit, ""},
		{"C2.A9", api.Limit, ""},
	} {
		failure := replyTo(t, api.IdentifyRequest{Group: c.text}).Error
		if failure == nil || failure.Code != c.code || joinedLabels(failure.Candidates) != c.candidates {
			t.Errorf("%s gives %#v", c.text, failure)
			continue
		}
		for _, candidate := range failure.Candidates {
			if got := resultFor(t, api.IdentifyRequest{Group: candidate.Input}); got.Name != candidate.Name {
				t.Errorf("%s: the candidate %s opens %s", c.text, candidate.Name, got.Name)
			}
		}
	}
}

func TestNamesakes(t *testing.T) {
	for text, want := range map[string]string{"C3:D4": "24.6", "C5 x (C3:D4)": "24.6", "C7:C3": "", "24.8": "", "S4": ""} {
		got := ""
		for _, part := range resultFor(t, api.NamesakesRequest{Group: text}).Parts {
			got += joinedLabels(part.Others)
		}
		if got != want {
			t.Errorf("%s also fits %q, not %q", text, got, want)
		}
	}
}

// Aut(G) and permutations give no name of their own, so each of these is found from the group's structure.
func TestDerivedNames(t *testing.T) {
	for text, want := range map[string]string{
		"Aut(C2^4)": "A8", "Aut(C3^3)": "C2*SL(3,3)", "Aut(C7^2)": "GL(2,7)", "Aut(C2^5)": "GL(5,2)",
		"(1,2),(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20)":                                      "S20",
		"(1,2),(1,2,3,4),(1,5,9)(2,6,10)(3,7,11)(4,8,12),(1,5)(2,6)(3,7)(4,8)":                            "S4 wr S3",
		"(1,2,3,4,5,6,7,8,9,10,11),(3,7,11,8)(4,10,5,6)":                                                  "M11",
		"(1,2,3),(1,2,3,4,5,6,7),(8,9),(8,9,10,11,12)":                                                    "S5*A7",
		"[[1,1],[0,1]], [[1,0],[1,1]] mod 17":                                                             "SL(2,17)",
		"<a,b | a^256, b^2, a^b=a^127>":                                                                   "SD512",
		"<a,b | a^256, b^2=a^128, a^b=a^-1>":                                                              "Q512",
		"<a,b | a^256, b^2, a^b=a^129>":                                                                   "OD512",
		"<a,b | a^1001, b^2, a^b=a^-1>":                                                                   "D1001",
		"<a,b | a^47, b^46, a^b=a^5>":                                                                     "F47",
		"[[1,1,0],[0,1,0],[0,0,1]], [[1,0,0],[0,1,1],[0,0,1]] mod 13":                                     "He13",
		"(1,2),(1,2,3,4,5,6,7,8)(9,10,11,12,13,14,15,16),(1,9)(2,10)(3,11)(4,12)(5,13)(6,14)(7,15)(8,16)": "S8 wr C2",
	} {
		if got := resultFor(t, api.IdentifyRequest{Group: text}).Name; got != want {
			t.Errorf("%s is named %s, not %s", text, got, want)
		}
	}
}

// A simple group is named from its order, whatever name it was entered by.
func TestSimpleGroupsAreNamedAsTheyAreTyped(t *testing.T) {
	for _, text := range strings.Fields("PSL(3,4) A8 PSL(2,49) PGL(2,25) SL(3,4) SU(4,2) Sp(4,3) Sp(6,2) PSU(3,5) Sz(8) M12 J1") {
		if got := namesShelf.Ref(namesShelf.Open(text).Group()); got.Name != text || got.Input != text {
			t.Errorf("%s is named %+v", text, got)
		}
	}
}

func TestDecompositions(t *testing.T) {
	list := func(extensions []api.Extension) string {
		var texts []string
		for _, e := range extensions {
			texts = append(texts, fmt.Sprint(e.Count, " ", e.Normal.Name, " by ", e.Quotient.Name))
		}
		slices.Sort(texts)
		return strings.Join(texts, ", ")
	}
	for _, c := range []struct{ text, direct, semidirect, nonsplit, wreath string }{
		{"C1", "", "", "", ""},
		{"C2^20*C3", "C2^20 C3^1", "", "", ""},
		{"C12", "C4^1 C3^1", "", "1 C2 by C6, 1 C6 by C2", ""},
		{"D4", "D4^1", "1 C4 by C2, 2 C2^2 by C2", "1 C2 by C2^2", "C2 C2 2"},
		{"S3 x S3", "S3^2", "1 C3:S3 by C2, 1 C3^2 by C2^2, 2 C3 by D6, 2 C3*S3 by C2", "", ""},
		{"M10", "M10^1", "", "1 A6 by C2", ""},
		{"S9", "S9^1", "1 A9 by C2", "", ""},
		{"A5 wr C2", "A5 wr C2^1", "1 A5^2 by C2", "", "A5 C2 2"},
	} {
		r := resultFor(t, api.DecompositionsRequest{Group: c.text})
		var direct, wreath []string
		for _, f := range r.Direct {
			direct = append(direct, fmt.Sprint(f.Group.Name, "^", f.Copies))
		}
		for _, w := range r.Wreath {
			wreath = append(wreath, fmt.Sprint(w.Base.Name, " ", w.Top.Name, " ", w.Degree))
		}
		got := []string{strings.Join(direct, " "), list(r.Semidirect), list(r.Nonsplit), strings.Join(wreath, ", ")}
		if !slices.Equal(got, []string{c.direct, c.semidirect, c.nonsplit, c.wreath}) || r.Limits != (api.DecompositionLimits{}) {
			t.Errorf("%s gives %q and %+v", c.text, got, r.Limits)
		}
	}
}

func TestNormalSubgroupsOfALargeGroup(t *testing.T) {
	var orders []string
	for _, n := range resultFor(t, api.NormalSubgroupsRequest{Group: "S5 wr C2"}).Subgroups {
		orders = append(orders, string(n.Order))
	}
	if got := strings.Join(orders, " "); got != "1 3600 7200 14400 14400 14400 28800" {
		t.Errorf("the orders are %s", got)
	}
}
