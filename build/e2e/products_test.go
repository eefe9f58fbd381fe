package e2e

import "testing"

func TestProductsAreListed(t *testing.T) {
	p := open(t, groupFragment("D4 x S3"))
	p.wantText(`[data-products="direct"]`, "S3 × D4")
	const row = `[data-products="semidirect"]`
	if got := p.count(row + " li"); got != 4 {
		t.Errorf("%d semidirect products are shown at first", got)
	}
	if got := p.click(row + " button.quiet").count(row + " li"); got <= 4 {
		t.Errorf("%d are shown after a click for more", got)
	}
	p.click(row + " button.mention").find(`#subgroups [data-selected]`)
}

func TestATypedNameListsTheOtherGroupsThatFit(t *testing.T) {
	p := open(t, groupFragment("C3:D4"))
	p.wantText(".namesakes", "It also fits D12")
	p.click(".namesakes a")
	if got := p.count(".namesakes p"); got != 0 {
		t.Errorf("the page of a label has %d such notes", got)
	}
}
