package notation

import (
	"strings"
	"testing"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// requireRoundTrip checks that what a group's Format writes is read back as the same element, along a walk.
func requireRoundTrip(t *testing.T, text string) {
	t.Helper()
	if failure := work.Run(func() {
		d := Define(text, env)
		g, generators := d.Group()
		for step, x := 0, g.Identity(); step < 12 && len(generators) > 0; step++ {
			if written := d.Format(x); Evaluate(written, env, d, g, generators)[0].Element != x {
				t.Errorf("in %s, %s is read as another element", text, written)
			}
			x = g.Mul(x, generators[arith.Mix(uint64(step))%uint64(len(generators))].Element)
		}
	}); failure != nil {
		t.Errorf("%s: %s", text, failure.Message)
	}
}

func TestWrittenElementsAreReadBack(t *testing.T) {
	for text := range strings.SplitSeq(`S5 ¦ A12 ¦ D12 ¦ Dic6 ¦ Q16 ¦ SD16 ¦ He5 ¦ F7 ¦ F8 ¦ C12 x C18 ¦ U(720) ¦ S3 x D4 x C4 ¦ D4^2 ¦
		24.12 x C2 ¦ C2 wr S3 ¦ (0 7 100), (7 8) ¦ (a b c), (c d) ¦ W(H3) ¦ W(B4) ¦ W(G2) ¦ Sz(8) ¦ M11 ¦ 8T39 ¦ C7:C3 via 2 ¦ C3^2:C4 via [[0,1],[-1,0]] ¦
		<x,y | x^2, y^3, (xy)^5> ¦ <t | t^9> ¦ <a,b | a^2, b^3, (ab)^7, [a,b]^8> ¦ [[i,0],[0,-i]], [[0,1],[-1,0]] ¦ GL(2,3) x U(5) ¦
		[[-1/2, -√3/2],[√3/2, -1/2]], [[1,0],[0,-1]] ¦ [[0,-1],[1,0]]`, "¦") {
		requireRoundTrip(t, text)
	}
}

func TestCalculator(t *testing.T) {
	for _, c := range [][3]string{
		{"D4", "s r", "r^3*s"},
		{"D4", "[r,s]", "r^2"},
		{"Q8", "b^2", "a^2"},
		{"S4", "(1,2)(2,3)", "(1,3,2)"},
		{"S4", "(123)^(1,4)", "(2,3,4)"},
		{"S4", "a^2 * (1 3)", "(2,4)"},
		{"SL(2,3)", "[[1,1],[0,1]]^-1", "[[1,2],[0,1]]"},
		{"U(15)", "7*13", "1"},
		{"S3 x C4", "((1,2), a)^2", "((), a^2)"},
		{"C7:C3 via 2", "a^b", "a^2"},
		{"<x,y | x^4, y^2, (xy)^2>", "yxy", "x^3"},
	} {
		d := Define(c[0], env)
		g, generators := d.Group()
		if got := d.Format(Evaluate(c[1], env, d, g, generators)[0].Element); got != c[2] {
			t.Errorf("in %s, %s is %s, want %s", c[0], c[1], got, c[2])
		}
	}
}
