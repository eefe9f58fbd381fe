package e2e

import "testing"

func TestInvariantsAndConstructions(t *testing.T) {
	p := open(t, groupFragment("8.3"))
	p.wantText(`[data-invariant="permutation_degree"] .value`, "4")
	p.wantText(`[data-invariant="schur_multiplier"] .value`, "C2")
	p.wantText(`[data-construction="presentation"] .formula`, "a2 = b4 = 1")
	// The clipboard takes the text, or else the page shows it.
	p.click(`[data-construction="presentation"] .copy`).find(`[data-construction="presentation"] :is([role="status"] span, .plain)`)
	p.click(`[data-construction="permutations"] .formula-actions a`).wantText("#row-order", "8")
}

func TestALargeAbelianPage(t *testing.T) {
	p := open(t, groupFragment("ab/2_10"))
	p.wantText("#fact-subgroups", "229755605")
	p.wantText("#fact-permutation-degree", "20")
	p.wantText("#subgroups", "up to automorphism")
}
