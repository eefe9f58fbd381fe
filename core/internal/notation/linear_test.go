package notation

import (
	"fmt"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
)

func TestMatrices(t *testing.T) {
	requireOrders(t, `
		24 [[1,1],[0,1]], [[1,0],[1,1]] mod 3 ¦ [1 1; 0 1], [1 0; 1 1] over GF(3) ¦ <[[1,1],[0,1]], [[1,0],[1,1]]> (mod 3) ¦ [[1,1,0,1],[1,0,1,1]] mod 3
		24 Group([[Z(3)^0,Z(3)^0],[0*Z(3),Z(3)^0]], [[Z(3)^0,0*Z(3)],[Z(3)^0,Z(3)^0]]) ¦ Group([ [[1,1],[0,1]]*Z(3)^0, [[1,0],[1,1]]*One(GF(3)) ])
		24 MatrixGroup<2, GF(3) | [1,1,0,1], [1,0,1,1]> ¦ sub<GL(2,3) | [1,1,0,1], [1,0,1,1]> ¦ MatrixGroup([matrix(GF(3), [[1,1],[0,1]]), matrix(GF(3), 2, [1,0,1,1])])
		24 \begin{pmatrix}1&1\\0&1\end{pmatrix}, \begin{pmatrix} 1 & 0 \\ 1 & 1 \end{pmatrix} \pmod{3} ¦ {{1,1},{0,1}}, {{1,0},{1,1}} over F_3 ¦ (1 1; 0 1), (1 0; 1 1) in SL(2,3)
		24 A = [[1,1],[0,1]], B = [[1,0],[1,1]] mod 3 ¦ F = GF(3)⏎a = matrix(F, [[1,1],[0,1]])⏎b = matrix(F, [[1,0],[1,1]])⏎MatrixGroup([a, b])
		8 [[0,-1],[1,0]], [[1,0],[0,-1]] ¦ [0 -1; 1 0] [1 0; 0 -1] ¦ [[i,0],[0,-i]], [[0,1],[-1,0]] ¦ [[z]] over GF(9) ¦ [[Z(3^2)]] ¦ [[E(8)]] ¦ [[0,-2],[1/2,0]], [[1,0],[0,-1]]
		8 [[1/sqrt(2), -1/sqrt(2)],[1/sqrt(2), 1/sqrt(2)]] ¦ [[1,1],[0,1]] over Z/8Z ¦ [[1,1],[0,1]]*ZmodnZObj(1,8) ¦ [[0 1⏎ 1 1]] mod 3
		6 [[-1/2, -√3/2],[√3/2, -1/2]], [[1,0],[0,-1]] ¦ [[-\frac{1}{2}, -\frac{\sqrt{3}}{2}],[\frac{\sqrt{3}}{2}, -\frac{1}{2}]], [[1,0],[0,-1]] ¦ [[1,1],[0,1]] mod 6
		60 [[1,1],[0,1]], [[1,0],[a,1]], [[a,0],[0,a+1]] over GF(4)
		10 [[0,-1],[1,(sqrt(5)-1)/2]], [[0,1],[1,0]]`)
}

// The orders are from GAP or, for the similitudes, from their index over the isometries.
func TestLinearNames(t *testing.T) {
	requireOrders(t, `
		1 GL(2,Z/1) ¦ PGL(2,Z/1) ¦ SL(1,5) ¦ GL(1,2)
		24 PGL(2,3) ¦ AGL(2,2) ¦ W(A3) ¦ WeylGroup("D",3) ¦ Spin(3,3) ¦ 2T ¦ SO(3,3) ¦ SU(2,3) ¦ AΓL(1,4) ¦ Hol(V4) ¦ 4T5 ¦ TransitiveGroup(4,5)
		60 PSL(2,5) ¦ PSL2(5) ¦ L2(5) ¦ PSp(2,5) ¦ SL_2(F_4) ¦ \mathrm{SL}_2(\mathbb{F}_4) ¦ A1(5) ¦ Omega-(4,2) ¦ \Omega^-_4(2) ¦ Omega(-1,4,2) ¦ O4-(2)
		96 GL(2,Z/4) ¦ GL(2,Z/4Z) ¦ GL_2(Z_4) ¦ GL(2,Integers(4)) ¦ GL(2, Integers mod 4) ¦ GL(2,Zmod(2^2)) ¦ 24T138 ¦ U(2,3)
		288 GL(2,Z/6)
		72 PSU(3,2) ¦ U3(2) ¦ M9 ¦ F9 ¦ PSL(2,Z/6) ¦ O+(4,2) ¦ OrthPlus(4,2)
		20 F5 ¦ AGL(1,5) ¦ Sz(2) ¦ Hol(C5)
		240 O(3,5) ¦ GO(0,3,5) ¦ gap> GO(3,5); ¦ GeneralOrthogonalGroup(3,5)
		480 GO(3,5)
		48 W(B3) ¦ W(B_3) ¦ CoxB(3) ¦ CoxeterGroup(['C',3]) ¦ 2O ¦ W(I2(24)) ¦ GSp(2,3)
		14400 W(H4)
		1152 W(F4)
		696729600 W(E8)
		29120 Sz(8) ¦ 2B2(8) ¦ ²B₂(8) ¦ 2B(2,8)
		1512 PΓL(2,8) ¦ P\Gamma L_2(8) ¦ ^2G_2(3)
		25920 PSp(4,3) ¦ S4(3) ¦ U4(2) ¦ O5(3) ¦ B(2,3)
		960 M20
		7920 M11 ¦ MathieuGroup(11)
		12096 G2(2)
		604800 J2
		4 U(8) ¦ (Z/8Z)^* ¦ (ℤ/8ℤ)ˣ ¦ Z_8^* ¦ Z^*_8 ¦ (Z/8Z)* ¦ Units(Integers mod 8) ¦ F_5^\times ¦ GF(4) ¦ U_{10}
		8 GF(9)^* ¦ U(8) x U(3)`)
}

func TestStatedActions(t *testing.T) {
	requireOrders(t, `
		21 C7:C3 via 2 ¦ C7 ⋊_2 C3 ¦ C7 : C3 with x -> x^2 ¦ C3 ⋉_{4} C7 ¦ C_7 \rtimes C_3 by a \mapsto a^4
		12 C2^2:C3 via [[0,1],[1,1]] ¦ V4:C3 via a -> b, b -> ab ¦ (C3:C2 via -1) x C2
		24 Q8:C3 via a -> b, b -> ab ¦ V4:S3 via a -> b, b -> ab; a -> b, b -> a
		18 Dih(C3^2)`)
}

// Building checks each order formula against the generators, by a stabilizer chain that is told no order. Writing
// elements and reading them back checks the way from permutations to matrices.
func TestClassicalFormulas(t *testing.T) {
	for _, k := range classicals {
		for _, parameters := range strings.Fields(classicalParameters) {
			for _, sign := range []string{"", "+", "-"} {
				text := k.name() + sign + "(" + parameters + ")"
				if sign != "" && k.geometry != 'O' {
					continue
				}
				var n, q int
				if _, err := fmt.Sscanf(parameters, "%d,%d", &n, &q); err == nil && k.geometry == 'U' && arith.Pow(q, 2*n) > classicalUnitarySize {
					continue
				}
				if _, failure := build(text); failure == nil {
					requireRoundTrip(t, text)
				} else if failure.Code != api.Invalid {
					t.Errorf("%s: %s", text, failure.Message)
				}
			}
		}
	}
}
