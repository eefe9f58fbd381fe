package dixon

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/modp"
)

// The sieve, left alone, must find only rows that the class matrices give, and all of them if the centre is trivial.
func TestSieveAgreesWithClassMatrices(t *testing.T) {
	grouptest.Check(t, 150, func(t *rapid.T) {
		label := grouptest.Labels(120).Draw(t, "group")
		g := grouptest.Group(label.Order, label.Number)
		want := Compute(g, modp.Bound)
		if want.Len() > 40 {
			return
		}
		s := &solver{Table: newTable(g, want.Classes, want.Field)}
		s.addOrbit(slices.Repeat([]uint32{1}, want.Len()))
		newSieve(s).run(maxSieveSteps)
		for _, row := range s.Rows {
			if want.find(row) < 0 {
				t.Fatalf("%v is no irreducible character", row)
			}
		}
		if group.IsTrivial(g.Centralizer(g.Generators()...)) && len(s.Rows) != want.Len() {
			t.Fatalf("found %d of %d characters", len(s.Rows), want.Len())
		}
	})
}
