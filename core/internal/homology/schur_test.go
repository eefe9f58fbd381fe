package homology_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/homology"
	"groupscope/core/internal/perm"
)

// These are the classical values for A5, A6, PSL(2,7), SL(2,5) and the Mathieu group M20 = C2^4:A5.
func TestPerfectGroups(t *testing.T) {
	for _, c := range []struct {
		order, number int
		want          string
	}{{60, 5, "C2"}, {360, 118, "C6"}, {168, 42, "C2"}, {120, 5, "C1"}, {960, 11357, "C2*C4^2"}} {
		if got := homology.SchurMultiplier(grouptest.Group(c.order, c.number)).Name(); got != c.want {
			t.Errorf("%d.%d: got %s, want %s", c.order, c.number, got, c.want)
		}
	}
}

// By Schur's formula M(G×H) is the product of M(G), M(H) and the tensor product of the abelianizations.
func TestDirectProducts(t *testing.T) {
	grouptest.Check(t, 25, func(t *rapid.T) {
		var want []abelian.Type
		var factors [2]*perm.Group
		for i := range factors {
			order := rapid.SampledFrom([]int{6, 8, 9, 12, 16, 18, 24}).Draw(t, "order")
			factors[i], _ = perm.Copy(grouptest.Group(order, rapid.IntRange(1, grouptest.Library.Count(order)).Draw(t, "number")))
			want = append(want, homology.SchurMultiplier(factors[i]))
		}
		g, h := factors[0], factors[1]
		for _, a := range abelian.Abelianization(g).PrimePowers() {
			for _, b := range abelian.Abelianization(h).PrimePowers() {
				want = append(want, abelian.FromCyclic(arith.GCD(int(a.Order.Int64()), int(b.Order.Int64())), a.Copies*b.Copies))
			}
		}
		var generators []perm.Perm
		for _, x := range g.Perms() {
			generators = append(generators, perm.Concat(x, perm.Identity(h.Degree())))
		}
		for _, y := range h.Perms() {
			generators = append(generators, perm.Concat(perm.Identity(g.Degree()), y))
		}
		product := perm.NewOfOrder(nil, g.Degree()+h.Degree(), generators, new(big.Int).Mul(g.Order(), h.Order()))
		if got := homology.SchurMultiplier(product); !got.Equal(abelian.Product(want...)) {
			t.Errorf("got %s, want %s", got.Name(), abelian.Product(want...).Name())
		}
	})
}
