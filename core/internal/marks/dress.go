package marks

import (
	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// Dress returns row U of the Dress congruence matrix: for each H, the number n(U,H) of cosets Ua in N(U)/U for which
// ⟨U,a⟩ is conjugate to H. By Dress's theorem, integers y(H) are the marks of an element of the Burnside ring exactly
// when every sum of n(U,H)·y(H) over H is a multiple of |N(U):U|.
func (t *Table) Dress(u int) []group.Tally {
	if t.dress[u] == nil {
		t.dress[u] = t.countCyclicExtensions(u)
	}
	return t.dress[u]
}

func (t *Table) countCyclicExtensions(u int) []group.Tally {
	counts := make([]int, t.Len())
	if counts[u] = 1; t.Weyl(u) == 1 {
		return sparse(counts)
	}
	h, weyl, lift := t.Representative(u), t.Group, func(x group.Element) group.Element { return x }
	if u > 0 {
		natural := t.Group.Normalizer(h).Quotient(h)
		weyl, lift = natural.Target(), natural.Lift
	}
	classes := weyl.Classes()
	done := make([]bool, classes.Len())
	for i := 1; i < classes.Len(); i++ {
		if done[i] {
			continue
		}
		extension, order := t.Of(h.Closure(lift(classes.Representative(i)))), classes.ElementOrder(i)
		for k := 1; k < order; k++ {
			if j := classes.Power(i, k); arith.GCD(k, order) == 1 && !done[j] {
				done[j] = true
				counts[extension] += int(classes.Size(j).Int64())
			}
		}
	}
	return sparse(counts)
}
