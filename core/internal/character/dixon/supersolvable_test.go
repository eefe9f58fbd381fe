package dixon

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/structure"
	"groupscope/static"
)

func open(text string) group.Group { return dossier.NewShelf(static.Data()).Open(text).Group() }

// routesDiffer compares the two routes, and checks that fromMonomials takes just the supersolvable groups.
func routesDiffer(g group.Group) error {
	classes := newClasses(g)
	field, _ := modp.Below(modp.Bound, classes.Exponent)
	sorted := func(t *Table) [][]uint32 { return slices.SortedFunc(slices.Values(t.Rows), slices.Compare) }
	s := newSolver(newTable(g, classes, field))
	want := structure.IsSupersolvable(structure.ChiefFactors(structure.ChiefSeries(g)))
	if taken := s.fromMonomials(); taken != want {
		return fmt.Errorf("the route is taken: %t, and the group is supersolvable: %t", taken, want)
	}
	if want && !slices.EqualFunc(sorted(s.Table), sorted(solveBy(g, classes, field, false)), slices.Equal) {
		return errors.New("the routes give different characters")
	}
	return nil
}

func TestRoutesAgree(t *testing.T) {
	for id, g := range grouptest.UpTo(63) {
		if err := routesDiffer(g); err != nil {
			t.Errorf("%v: %v", id, err)
		}
	}
	grouptest.Check(t, 40, func(r *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(700).Draw(r, "group"))
		if err := routesDiffer(grouptest.Scrambled(g, 1)); err != nil {
			r.Fatal(err)
		}
	})
	// Permutation groups, a polycyclic one, and one that has a Sylow tower but is not supersolvable.
	for _, text := range []string{"F101", "C3 wr C3 x C3 wr C3", "<a,b | a^63, b^1009, b^a = b^960>", "C5 wr C3"} {
		if err := routesDiffer(open(text)); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}

// The first edition has only class matrices, and must hold the same rows in the same order.
func TestRowsDoNotTellTheRoute(t *testing.T) {
	g := open("He17")
	best := Compute(g, modp.Bound)
	other := solveBy(g, best.Classes, best.Field, false)
	other.sortRows()
	if !slices.EqualFunc(best.Rows, other.Rows, slices.Equal) || slices.Max(best.Rows[0]) != 1 || best.find(best.Rows[300]) != 300 {
		t.Error("the rows are not in their set order")
	}
}

// BenchmarkRoutes times the residues by each route, once the classes and their power maps are known.
func BenchmarkRoutes(b *testing.B) {
	for _, text := range []string{"256.501", "480.60", "1728.47847", "2000.500", "He17", "D1000", "D2500", "D4^4", "C2 wr C2 wr C2 wr C2",
		"Hol(C128)", "Hol(C625)", "C8 wr C4", "F509", "F1009", "<a,b | a^8, b^4001, b^a = b^1086>"} {
		g := open(text)
		classes := newClasses(g)
		field, _ := modp.Below(modp.Bound, classes.Exponent)
		for i, route := range []string{"matrices", "monomials"} {
			b.Run(text+"/"+route, func(b *testing.B) {
				for b.Loop() {
					solveBy(g, classes, field, i == 1)
				}
			})
		}
	}
}
