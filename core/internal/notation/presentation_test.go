package notation

import (
	"testing"

	"groupscope/core/api"
)

func TestPresentationSpellings(t *testing.T) {
	requireOrders(t, `
		8 <r,s | r^4 = s^2 = 1, srs = r^-1> ¦ ⟨r, s ∣ r⁴ = s² = e, srs⁻¹ = r⁻¹⟩ ¦ <r,s : r^4, s^2, (r*s)^2> ¦ <r,s | r^4, s^2, r^s = r^(−1)>
		8 \langle r, s \mid r^4 = s^2 = 1,\ srs^{-1} = r^{-1} \rangle ¦ Group<r,s | r^4, s^2, (r*s)^2> ¦ r,s | r^4, s^2, rsrs ¦ (a,b | a^4, b^2, abab)
		8 $\left\langle \sigma, \tau \,\middle|\, \sigma^4 = \tau^2 = 1,\ \tau\sigma = \sigma^3\tau \right\rangle$ ¦ <a,b | a4=b2=1, bab=a-1>
		8 <x_1, x_2 | x_1^2, x_{2}^2, (x₁x₂)⁴> ¦ <a b | aaaa, bb, abAB = aa> ¦ <a,b |⏎a^4⏎b^2⏎(ab)^2⏎> ¦ {a,b : a^4=1 and b^2=1 and ab=ba'}
		8 F := FreeGroup("a","b");; G := F/[F.1^4, F.2^2, (F.1*F.2)^2]; ¦ F.<a,b> = FreeGroup()⏎G = F / [a^4, b**2, (a*b)^2]
		8 f := FreeGroup(2);; r := f.1;; s := f.2;; rels := [r^4, s^2, Comm(r,s)/r^2];; f/rels; ¦ FreeGroup("a","b")/[a^4,b^2,a^b*a]
		8 F<a,b> := FreeGroup(2); G<x,y> := quo<F | a^4, b^2, (a,b) = a^2>; ¦ F := FreeGroup("a","b"); F/ParseRelators(F, "a^4=b^2=1, ab=ba^3")
		8 <i,j,k | i^2 = j^2 = k^2 = ijk> ¦ <a | a^8> ¦ <a | a^24, a^16> ¦ <a,b | a^{2^2}, b^2, a^b = a^{2+1}> ¦ <a | a^2> x <b | b^4> ¦ <d,e | d^4, e^2, (de)^2>
		24 <s1, ..., s3 | s1^2, s2^2, s3^2, (s1 s2)^3, (s2s3)^3, [s1,s3]> ¦ <rot, flip | rot^4, flip^2, (rot flip)^3>
		1 <a | a> ¦ < | > ¦ <a,b | a, b>`)
}

// The orders are from GAP, but for the first, which GAP 4.12.1 gives as 3.
func TestHardPresentations(t *testing.T) {
	requireOrders(t, `
		1 <a,b | a^2, (ab)^3, a b^2 a b^-1> ¦ <a,b,c | a^b = a^2, b^c = b^2, c^a = c^2>
		2 <s,r | s^2, r^2, r^5>
		11 <a,b,c,d,e | ab=c, bc=d, cd=e, de=a, ea=b>
		84 <a,b,c | a^3, a b c a c^-1 b c^2, a c b^-1>
		480 <a,b | a^120, b^4, ab = b^3 a^41, a^2 b = b a^82>
		1405 <a,b | a^5, b^25*(a^-1*b*a*b^-1)^2*a^-1*b*a, (b^-1*a^-1*b^2*a*b^-1*a^-1*b*a)^3*b^-1*a^-1*b*a*b^-10>
		10752 <a,b | a^2, b^3, (ab)^7, [a,b]^8>
		95040 <a,b,c | a^11, b^2, c^2, (ab)^3, (ac)^3, (bc)^10, a^2 (bc)^2 a (bc)^-2>
		200000 <r,s | r^100000, s^2, (rs)^2>`)
}

func TestUndecidedPresentationOffersMoreRoom(t *testing.T) {
	_, failure := build("<a,b | a^2, b^3, (ab)^7, [a,b]^8> within 100 cosets")
	if failure == nil || failure.Code != api.Limit {
		t.Fatalf("got %v, want a limit", failure)
	}
	requireOrders(t, "10752 "+failure.Retry)
}
