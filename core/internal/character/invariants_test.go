package character

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/modp"
)

// The expected values are GAP's, from build/export/characters.g.
func TestMonomialityAndLeastDegreesAgreeWithGAP(t *testing.T) {
	data, err := os.ReadFile("testdata/gap.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		var order, number, monomial int
		var want Degrees
		if _, err := fmt.Sscan(line, &order, &number, &monomial, &want.Complex.Irreducible, &want.Complex.Any,
			&want.Real.Irreducible, &want.Real.Any, &want.RationalValued.Irreducible, &want.RationalValued.Any); err != nil {
			t.Fatal(err)
		}
		g := grouptest.Group(order, number)
		if got := LeastDegrees(g); got != want {
			t.Errorf("%d.%d has least degrees %v, want %v", order, number, got, want)
		}
		if got := IsMonomial(g); got != (monomial == 1) {
			t.Errorf("%d.%d: monomial is %t", order, number, got)
		}
		if got := everyCharacterIsInduced(dixon.Compute(g, modp.Bound)); got != (monomial == 1) {
			t.Errorf("%d.%d: the search alone says that monomial is %t", order, number, got)
		}
	}
}

func TestAbelianDegreesAgreeWithTheTable(t *testing.T) {
	for label, g := range grouptest.UpTo(127) {
		if group.IsAbelian(g) {
			if got, want := AbelianDegrees(abelian.Abelianization(g)), NewKernels(dixon.Compute(g, modp.Bound)).Degrees(); got != want {
				t.Errorf("%v has least degrees %v by formula and %v by its table", label, got, want)
			}
		}
	}
}
