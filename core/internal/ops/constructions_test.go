package ops

import (
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/grouptest"
)

// checkConstructions feeds each text back to the engine, which enumerates cosets to read a presentation.
func checkConstructions(t *testing.T, text string) *api.Constructions {
	t.Helper()
	c, want := answer(t, api.ConstructionsRequest{Group: text}), answer(t, api.IdentifyRequest{Group: text})
	if c.Presentation == nil {
		t.Fatalf("%s: %v", text, c.NotComputed)
	}
	inputs := []string{c.Presentation.Input}
	if c.Permutations != nil {
		inputs = append(inputs, c.Permutations.Input)
	}
	for _, input := range inputs {
		got := answer(t, api.IdentifyRequest{Group: input})
		if got.Order != want.Order || want.Label != nil && *got.Label != *want.Label {
			t.Errorf("%s: %s defines %s of order %s", text, input, got.Name, got.Order)
		}
	}
	return c
}

func TestConstructionsDefineTheirGroups(t *testing.T) {
	for label := range grouptest.UpTo(24) {
		checkConstructions(t, label.String())
	}
	for _, text := range []string{"120.5", "168.42", "360.118", "A5 x C2^3", "288.851", "C3 wr S3", "S4 wr C2 x S3", "ab/12_3.6", "ab/4.6.5", "(1,2), (3,4,5,6)"} {
		checkConstructions(t, text)
	}
	grouptest.Check(t, 12, func(r *rapid.T) { checkConstructions(t, grouptest.Labels(300).Draw(r, "group").String()) })
}

func TestFamiliarPresentations(t *testing.T) {
	for text, want := range map[string]string{
		"C60":   "<a | a^60=1>",
		"D7":    "<a,b | a^2=b^7=1, b^a=b^-1>",
		"Q8":    "<a,b | b^4=1, a^2=b^2, b^a=b^-1>",
		"24.10": "<a,b | a^2=b^12=1, b^a=b^7>",
		"A5":    "<a,b | a^2=b^3=(a*b)^5=1>",
	} {
		if got := checkConstructions(t, text).Presentation.Input; got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

// Hall's paper on Eulerian functions has 19 for A5; the others are from GAP.
func TestEulerianFunctions(t *testing.T) {
	for text, want := range map[string]api.Int{"C1": "1", "Q8": "1", "S3": "3", "S4": "9", "A5": "19"} {
		if got := *answer(t, api.InvariantsRequest{Group: text}).Eulerian; got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestInvariantsPastALimitAreNull(t *testing.T) {
	r := answer(t, api.InvariantsRequest{Group: "S12"})
	if *r.Rank != 2 || *r.PermutationDegree != "12" || *r.TransitiveDegree != "12" || *r.CommutatorLength != 1 || !*r.Rational {
		t.Errorf("got %s", encode(r))
	}
	r = answer(t, api.InvariantsRequest{Group: "ab/2_3000"})
	if *r.Rank != 3000 || r.Eulerian != nil || r.NotComputed.Reason("eulerian_function") == "" {
		t.Errorf("got %v", r.NotComputed)
	}
}

func TestSentences(t *testing.T) {
	for text, want := range map[string]string{
		"S4": "This group is nonabelian, monomial (hence solvable) and rational.",
		"A5": "This group is nonabelian, simple (hence nonsolvable, perfect, quasisimple and almost simple) and an A-group.",
		"ab/2.6000": "This group is abelian (hence nilpotent, solvable, supersolvable, monomial, metabelian and an A-group), " +
			"elementary for p = 2 (hence hyperelementary for p = 2) and metacyclic.",
	} {
		if got := answer(t, api.PropertiesRequest{Group: text}).Sentence.Text; got != want {
			t.Errorf("%s: got %q", text, got)
		}
	}
	const want = "This subgroup is the commutator subgroup (hence characteristic and normal), maximal, a semidirect factor, " +
		"nonabelian, monomial (hence solvable), metabelian and an A-group."
	if got := answer(t, api.SubgroupRequest{Group: "S4", Subgroup: "commutator"}).Sentence.Text; got != want {
		t.Errorf("got %q", got)
	}
}
