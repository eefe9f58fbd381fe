package e2e

import (
	"math/big"
	"strings"
	"testing"
)

func TestThePageOfS4(t *testing.T) {
	p := open(t, groupFragment("S4"))
	p.wantText("#information .sentence", "solvable")
	p.wantText("#row-composition-factors", "C2 (3 times), C3")
	p.wantText("#fact-subgroups", "30")
	p.wantText("#statistics table", "Order 1 2 3 4 Total Elements 1 9 8 6 24 Conjugacy classes 1 2 1 1 5")
	p.wantText("#special", "Commutator A4 12 C2")
	p.wantText("#special", "Sylow 2 D4 8 3 Sylow 3 C3 3 4")
	p.wantText("#classes tbody", "4A 4 6 4 2A 4A")
	p.wantText("#automorphisms", "Outer automorphisms C1, of order 1")
}

// In S4 the Fitting subgroup, the socle and G″ are one subgroup.
func TestASelectionLightsUpEveryMention(t *testing.T) {
	p := open(t, groupFragment("S4")).click(`#special [data-subgroup="socle"]`)
	for _, role := range []string{"socle", "fitting", "derived-2"} {
		p.find(`button[data-subgroup="` + role + `"][data-selected]`)
	}
	p.find(`#subgroups [data-subgroup~="socle"][data-selected]`)
	if p.count(`[data-subgroup="center"][data-selected]`) != 0 || !strings.Contains(p.fragment(), "sub=socle") {
		t.Errorf("the wrong selection at #%s", p.fragment())
	}
	if p.click(`#special [data-subgroup="fitting"]`).count("[data-selected]") != 0 {
		t.Error("a second click kept the selection")
	}
	p.find(`#special [data-subgroup="commutator"]`).MustHover()
	p.settle().find(`#series [data-subgroup="derived-1"][data-hovered]`)
}

func TestALongClassListIsPaged(t *testing.T) {
	p := open(t, groupFragment("C2000"))
	p.wantText("#classes .pager", "1–25 of 2000 classes")
	p.click(`#classes [aria-label="Last page"]`).wantText("#classes .pager", "1976–2000")
	square := p.text("#classes tbody button")
	p.click("#classes tbody button").wantText("#classes tr.marked", square+" 1000 1")
	if rows := p.count("#classes tbody tr"); rows != 25 {
		t.Errorf("%d rows are drawn", rows)
	}
}

func TestAHugeNumberOpensInFull(t *testing.T) {
	order := new(big.Int).Lsh(new(big.Int).Exp(big.NewInt(3), big.NewInt(50), nil), 100).String()
	p := open(t, groupFragment("ab/2_100.3_50"))
	p.wantText("#row-order", order[:6]+"…")
	p.click("#row-order summary").wantText("#row-order", order)
	p.click("#series button.quiet").wantText("#series", "▷ … ▷ C1 N150")
}

func TestTheAutomorphismGroupOpens(t *testing.T) {
	open(t, groupFragment("Q8")).click("#automorphisms a.group").wantText("h1", "24.12")
}

func TestCompare(t *testing.T) {
	p := open(t, groupFragment("D6")).click(`.group-actions a[href*="compare"]`)
	p.find("#compare-second").MustInput("S3 x C2")
	p.click(".compare form button").wantText("#verdict", "are isomorphic")
	if p.count(".isomorphism li") < 2 || p.count(".differs") != 0 {
		t.Errorf("got %s", p.text("main"))
	}
	p.visit("v1/compare?first=D4&second=Q8").wantText("#verdict", "are not isomorphic")
	p.wantText("#invariants", "Elements of order 2 5 1 differs")
	p.visit("v1/compare?first=D4&second=(1,2").wantText(".problem-place", "(1,2")
}
