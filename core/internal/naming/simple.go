package naming

import (
	"fmt"
	"math/big"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/structure"
)

// simpleGroup is a non-abelian simple group.
type simpleGroup struct {
	*Name
	// cover, if set, names the one perfect central extension whose centre has the order center.
	cover  *Name
	center int
	// line is q for PSL(2,q), and involutions counts the classes of them where the order does not tell the group.
	line, involutions int
}

// sporadicOrders also has the Tits group and the least triality group.
var sporadicOrders = [...]struct{ name, order string }{
	{"M11", "7920"}, {"M12", "95040"}, {"M22", "443520"}, {"M23", "10200960"}, {"M24", "244823040"},
	{"J1", "175560"}, {"J2", "604800"}, {"J3", "50232960"}, {"J4", "86775571046077562880"},
	{"HS", "44352000"}, {"McL", "898128000"}, {"Suz", "448345497600"}, {"He", "4030387200"},
	{"Co1", "4157776806543360000"}, {"Co2", "42305421312000"}, {"Co3", "495766656000"},
	{"Fi22", "64561751654400"}, {"Fi23", "4089470473293004800"}, {"Fi24", "1255205709190661721292800"},
	{"Ru", "145926144000"}, {"ON", "460815505920"}, {"HN", "273030912000000"}, {"Ly", "51765179004000000"},
	{"Th", "90745943887872000"}, {"Tits", "17971200"}, {"3D(4,2)", "211341312"},
}

// factor is q^degree - sign.
type factor struct{ degree, sign int }

// linearDegrees returns the factors in the order of SL(n,q), or with the sign -1 in that of SU(n,q).
func linearDegrees(n, sign int) (factors []factor) {
	for degree := 2; degree <= n; degree++ {
		factors = append(factors, factor{degree, arith.Pow(sign, degree)})
	}
	return factors
}

func untwisted(degrees ...int) (factors []factor) {
	for _, degree := range degrees {
		factors = append(factors, factor{degree, 1})
	}
	return factors
}

// evenDegrees returns the factors in the order of Sp(2m,q).
func evenDegrees(m int) (factors []factor) {
	for i := 1; i <= m; i++ {
		factors = append(factors, factor{2 * i, 1})
	}
	return factors
}

func lieOrder(q, roots int, factors []factor) *big.Int {
	field := big.NewInt(int64(q))
	order := raise(field, roots)
	for _, f := range factors {
		order.Mul(order, new(big.Int).Sub(raise(field, f.degree), big.NewInt(int64(f.sign))))
	}
	return order
}

// simpleGroups returns the non-abelian simple groups of an order, by the classification. A group with several
// names comes once for each.
func simpleGroups(order *big.Int) (found []simpleGroup) {
	for n, half := 5, big.NewInt(60); half.Cmp(order) <= 0; n, half = n+1, half.Mul(half, big.NewInt(int64(n+1))) {
		if half.Cmp(order) == 0 {
			found = append(found, simpleGroup{Name: member("A", n)})
		}
	}
	for _, sporadic := range sporadicOrders {
		if order.BitLen() < 100 && sporadic.order == order.String() {
			found = append(found, simpleGroup{Name: newAtom(sporadic.name, sporadicScore, order)})
		}
	}
	for _, part := range arith.FactorSmooth(order) {
		for _, roots := range arith.Divisors(part.Exponent) {
			if q := (arith.PrimePower{Prime: part.Prime, Exponent: part.Exponent / roots}).Big(); q.BitLen() < 32 {
				found = append(found, lieGroups(order, int(q.Int64()), roots)...)
			}
		}
	}
	return found
}

// lieGroups returns the simple groups of Lie type over GF(q) that have an order, in which q has the exponent roots.
func lieGroups(order *big.Int, q, roots int) (found []simpleGroup) {
	// add tries the quotient of a simply connected group by its centre.
	add := func(s simpleGroup, factors []factor, cover string, coverScore int, text string, score int) {
		full := lieOrder(q, roots, factors)
		if full.Cmp(new(big.Int).Mul(order, big.NewInt(int64(s.center)))) != 0 {
			return
		}
		s.Name = newAtom(text, score, order)
		if cover != "" {
			if s.cover = newAtom(cover, coverScore, full); s.center == 1 {
				s.Name, s.cover = s.cover, nil
			}
		}
		found = append(found, s)
	}
	call := func(word string, n int) string { return fmt.Sprintf("%s(%d,%d)", word, n, q) }
	odd := simpleGroup{center: arith.GCD(2, q-1)}
	for n := 2; n*(n-1)/2 <= roots; n++ {
		if n*(n-1)/2 == roots && (n > 2 || q > 3) {
			linear, word, score := simpleGroup{center: arith.GCD(n, q-1)}, "SL", slScore
			if n == 2 {
				linear.line = q
			} else if q == 2 {
				word, score = "GL", glScore
			}
			add(linear, linearDegrees(n, 1), call(word, n), score, call("PSL", n), pslScore)
			if word = call("SU", n); n == 4 && q == 3 { // PSU(4,3) has two covers with a centre of order 4
				word = ""
			}
			if n > 3 || n == 3 && q > 2 {
				add(simpleGroup{center: arith.GCD(n, q+1)}, linearDegrees(n, -1), word, suScore, call("PSU", n), psuScore)
			}
		}
		if n*n == roots && (n > 2 || q > 2) {
			symplectic, orthogonal := odd, odd
			if n > 2 && q%2 == 1 {
				symplectic.involutions, orthogonal.involutions = n/2+1, n
				add(orthogonal, evenDegrees(n), "", 0, call("Omega", 2*n+1), orthogonalScore)
			}
			add(symplectic, evenDegrees(n), call("Sp", 2*n), spScore, call("PSp", 2*n), pspScore)
		}
		for i, word := range []string{"POmega+", "POmega-"} {
			if sign := 1 - 2*i; n*(n-1) == roots && n > 3 {
				s := simpleGroup{center: arith.GCD(4, arith.PowMod(q, n, 4)-sign)}
				add(s, append(evenDegrees(n-1), factor{n, sign}), "", 0, call(word, 2*n), orthogonalScore)
			}
		}
	}
	exceptional := func(wanted, center int, format string, factors []factor) {
		if wanted == roots {
			add(simpleGroup{center: center}, factors, "", 0, fmt.Sprintf(format, q), exceptionalScore)
		}
	}
	if q > 2 {
		exceptional(6, 1, "G(2,%d)", untwisted(2, 6))
	}
	exceptional(24, 1, "F(4,%d)", untwisted(2, 6, 8, 12))
	exceptional(36, arith.GCD(3, q-1), "E(6,%d)", untwisted(2, 5, 6, 8, 9, 12))
	if field := arith.Factor(q)[0]; field.Exponent%2 == 1 && field.Exponent > 1 && field.Prime == 2 {
		exceptional(2, 1, "Sz(%d)", []factor{{1, 1}, {2, -1}})
	} else if field.Exponent%2 == 1 && field.Exponent > 1 && field.Prime == 3 {
		exceptional(3, 1, "2G(2,%d)", []factor{{1, 1}, {3, -1}})
	}
	return found
}

// recognizeSimple returns which non-abelian simple group g is, or nil if it is none that simpleGroups lists.
// The order tells, but for A8 and PSL(3,4), and for PSp(2m,q) and Omega(2m+1,q).
func recognizeSimple(g group.Group) *simpleGroup {
	candidates := simpleGroups(g.Order())
	if len(candidates) == 0 || !structure.IsPerfect(g) {
		return nil
	}
	if alternating := recognizeGiant(g); alternating != nil {
		return &simpleGroup{Name: alternating}
	}
	if !group.SameOrder(g, structure.MinimalNormalSubgroups(g)[0]) {
		return nil
	}
	var best *simpleGroup
	for _, s := range candidates {
		if s.order.Cmp(big.NewInt(20160)) == 0 && (s.Text == "PSL(3,4)") != (classesOfOrder(g, 15) == 0) ||
			s.involutions != 0 && s.involutions != classesOfOrder(g, 2) {
			continue
		}
		if best == nil {
			best = &s
		}
		if best.Name = Best(best.Name, s.Name); s.cover != nil {
			best.cover, best.center, best.line = s.cover, s.center, s.line
		}
	}
	return best
}

func classesOfOrder(g group.Group, order int) (count int) {
	for i := range g.Classes().Len() {
		if g.Classes().ElementOrder(i) == order {
			count++
		}
	}
	return count
}
