package notation

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"groupscope/core/api"
)

// In each text ‸ marks the fault.
func TestFaults(t *testing.T) {
	for code, texts := range map[api.Code]string{
		api.Syntax: `‸ ¦ (1,2‸ ¦ (1,2,‸) ¦ S4‸) ¦ S₄ × ‸ ¦ C2 x‸ ¦ 24‸ ¦ GL‸ ¦ <a,b | a^2, b^‸> ¦ \mathbb{Z}_‸n ¦ [[1,0],[0,‸0.5]] ¦ Aut‸`,
		api.Invalid: `‸(1,2,1) ¦ (1,2), ‸(3,4,3) ¦ ‸C0 ¦ S3 x ‸GL(2,6) ¦ ‸[[2,0],[0,1]] mod 4 ¦ ‸[[2,0],[0,1]] ¦ ‸[[1,1],[1,1]] over Q ¦ <a,b | a^2, ‸c^3> ¦
			‸Q12 ¦ ‸SD12 ¦ ‸He4 ¦ ‸F6 ¦ ‸Sp(3,2) ¦ ‸O(4,3) ¦ ‸O+(3,3) ¦ ‸Sz(4) ¦ ‸W(E9) ¦ ‸M13 ¦ ‸DihedralGroup(7) ¦ ‸[1,2,2] ¦ [[1,0],‸[0]] mod 2 ¦ ‸S4^* ¦
			‸C7:C3 via 3 ¦ ‸C8:C2 via 2 ¦ V4:‸S3 via 1 ¦ PermutationGroup<3 | ‸(1,4)> ¦ [[1,‸z],[0,1]] mod 3 ¦ [[1]] over ‸GF(6) ¦ ‸Table1(["e","a","b"], [[2,1,3],[1,3,2]])`,
		api.UnknownGroup: `‸Foo7 ¦ ‸7.2 ¦ ‸1024.1 ¦ ‸24.0 ¦ C2 x ‸4T6 ¦ ‸100T1 ¦ ‸512.a ¦ 24.12‸.2.a1.a1 ¦ ‸https://www.lmfdb.org/NumberField/2.2.5.1`,
		api.Infinite: `Z ¦ Z^2 ¦ D_\infty ¦ SL(2,Z) ¦ [[1,1],[0,1]] ¦ [[1,1000000000],[0,1]] ¦ [[0,1],[1,0]], [[1,0],[2,-1]], [[-1,0],[0,1]] ¦ [[2]] over Q ¦
			[[3/5,-4/5],[4/5,3/5]] ¦ [[0,1],[1,0]], [[0,E(5)],[1,0]], [[1,1],[0,-1]] ¦ <a> ¦ <a,b | a^2> ¦ <a,b | a^2, b^2> ¦ <a,b | a^2, b^3> ¦
			<a,b | a^2, b^3, (ab)^7> ¦ <a,b,c | a^2, b^2, c^2, (ab)^3, (bc)^3, (ca)^3> ¦ FreeGroup(2) ¦ AbelianGroup([0,2])`,
		api.Limit: `C1234567890123456789 ¦ S100000 ¦ GL(1000,2) ¦ GL(50,3) ¦ C2^1000000000 ¦ S3^100000 ¦ C1000000 wr S9999 ¦ Monster ¦ <a,b | (ab)^1000000000> ¦
			<a,b | a^2, b^3, (ab)^7, [a,b]^9> within 1000 cosets ¦ ` + strings.Repeat("(", 1000) + " ¦ " + strings.Repeat("C2:", 1000) + " ¦ <a,b | " + strings.Repeat("[a,", 40) + "b" + strings.Repeat("]", 40) + ">",
	} {
		for marked := range strings.SplitSeq(texts, "¦") {
			before, after, placed := strings.Cut(strings.TrimSpace(marked), "‸")
			text := before + after
			_, failure := build(text)
			if failure == nil || failure.Code != code {
				t.Errorf("%.60s: got %#v, want %s", text, failure, code)
			} else if want := utf8.RuneCountInString(strings.TrimRight(before, " ")); placed && (failure.Position == nil || *failure.Position != utf8.RuneCountInString(before) && *failure.Position != want) {
				t.Errorf("%s: %q is not placed at the mark", marked, failure.Message)
			}
		}
	}
}

func TestSuggestions(t *testing.T) {
	for text, want := range map[string]string{
		"Symetric(4)": "Symmetric(4)", "DihedarlGroup(8)": "DihedralGroup(8)", "(1,2,3), (1,2": "(1,2,3), (1,2)", "F20": "F5",
		"Q12 x C2": "Dic3 x C2", "GL(2,6)": "GL(2,Z/6)", "O(4,3)": "O+(4,3)", "24": "C24", "8.9": "8.5", "PLS(2,7)": "PSL(2,7)", "quatern": "Q8",
	} {
		if _, failure := build(text); failure == nil || !slices.Contains(failure.Suggestions, want) {
			t.Errorf("%s: got %#v, want the suggestion %s", text, failure, want)
		}
	}
}

func TestNotesLeadToTheOtherGroup(t *testing.T) {
	for text, order := range map[string]string{
		"D8": "8", `C_3 \times \mathrm{D}_{8}`: "24", "DihedralGroup(8)": "16", "GO(3,5)": "240", "U3(2)": "648", "Dic12": "12",
	} {
		requireOrders(t, order+" "+Read(text, env).Notes[0].Other)
	}
}

// The test's Environment answers an extension with the text that it was given.
func TestRespelling(t *testing.T) {
	for text, want := range map[string]string{
		"(C2 x C2) ⋊ S4": "C2^2:S4", "(Z4 × Z2) . D4": "(C2*C4).D4", "2^4:A5": "C2^4:A5", "2.A5": "C2.A5", "C3 ⋉ C7": "C7:C3",
		"(C2 wr C4):C2": "C2 wr C4:C2", "C4 : (C2 x S3)": "C4:(C2*S3)", "SL_2(3) \\rtimes_\\varphi C_2": "SL(2,3):C2", "(S3^2)^2:C2": "(S3^2)^2:C2",
	} {
		if _, failure := build(text); failure == nil || failure.Message != want {
			t.Errorf("%s: got %v, want %s", text, failure, want)
		}
	}
}

func TestTableSurvivesItsText(t *testing.T) {
	const file = "*\t<i>\t\"a \"\"b\"\";c=\\\"\n<i>\t<i>\t\"a \"\"b\"\";c=\\\"\n\"a \"\"b\"\";c=\\\"\t\"a \"\"b\"\";c=\\\"\t<i>"
	text, _ := Import([]byte(file), env)
	d := Define(text, env)
	if g, generators := d.Group(); d.Format(g.Identity()) != "<i>" || d.Format(generators[0].Element) != `a "b";c=\` {
		t.Errorf("the names are lost in %s", text)
	}
	requireOrders(t, "3 +,0,1,2⏎0,0,1,2⏎1,1,2,0⏎2,2,0,1 ¦ GroupByMultiplicationTable([[1,2,3],[2,3,1],[3,1,2]])")
	requireRoundTrip(t, "*,1,i,-1,-i\n1,1,i,-1,-i\ni,i,-1,-i,1\n-1,-1,-i,1,i\n-i,-i,1,i,-1")
}
