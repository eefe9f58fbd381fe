package core_test

import (
	"fmt"
	"testing"

	"groupscope/core"
	"groupscope/core/api"
	"groupscope/static"
)

// In S4 a 4-cycle has 6 conjugates and centralizes only its powers, and with a reflection it gives a Sylow subgroup.
func TestCalculatorHoweverS4IsEntered(t *testing.T) {
	engine := core.New(static.Data())
	for group, words := range map[string]string{"S4": "(1,2,3,4), (1,3)", "<x,y | x^4, y^2, (xy)^3>": "x, y x^2 y", "PGL(2,3)": "[[1,1],[2,1]], [[1,0],[0,2]]"} {
		values, err := core.Ask(t.Context(), engine, api.CalculateRequest{Group: group, Elements: words})
		if err != nil {
			t.Fatal(err)
		}
		if x := values.Elements[0]; x.Order != "4" || x.ClassSize != "6" || x.Class != "4A" || x.Centralizer.Label != "4.1" {
			t.Errorf("in %s: %+v", group, x)
		}
		generated, err := core.Ask(t.Context(), engine, api.GeneratedSubgroupRequest{Group: group, Elements: words})
		if err != nil {
			t.Fatal(err)
		}
		h := generated.Subgroup
		if got := fmt.Sprint(h.Group.Label, h.Normal, len(h.Elements), generated.Centralizer.Index); got != fmt.Sprint("8.3", false, 8, api.Int("12")) {
			t.Errorf("in %s: %s", group, got)
		}
		if _, err := core.Ask(t.Context(), engine, api.SubgroupRequest{Group: group, Subgroup: h.Label}); err != nil {
			t.Errorf("in %s the label %s does not open: %v", group, h.Label, err)
		}
	}
}

// A page's representatives must be valid input for its calculator, also where the catalogue chose their notation.
func TestCalculatorReadsRepresentatives(t *testing.T) {
	engine := core.New(static.Data())
	for _, group := range []string{"24.12", "60.5", "C7:C3", "Aut(Q8)", "60.5 x C2"} {
		classes, err := core.Ask(t.Context(), engine, api.ClassesRequest{Group: group})
		if err != nil {
			t.Fatal(err)
		}
		for _, class := range classes.Classes {
			values, err := core.Ask(t.Context(), engine, api.CalculateRequest{Group: group, Elements: class.Representative})
			if err != nil || values.Elements[0].Class != class.Label {
				t.Errorf("in %s, %s: %v", group, class.Representative, err)
			}
		}
	}
}
