package fp

import (
	"maps"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// span is the space that some integer vectors span over Q, as rows in echelon form.
type span struct {
	meter *work.Meter
	// rows[i] has its first nonzero entry at i, or is nil.
	rows [][]big.Int
	rank int
}

func newSpan(meter *work.Meter, dimension int) *span {
	return &span{meter: meter, rows: make([][]big.Int, dimension)}
}

func (s *span) isWhole() bool { return s.rank == len(s.rows) }

// add takes in a vector, which it uses up.
func (s *span) add(v []big.Int) {
	var factor, term, content big.Int
	for i, row := range s.rows {
		if v[i].Sign() == 0 {
			continue
		}
		if row == nil {
			s.rows[i] = v
			s.rank++
			return
		}
		s.meter.Step(len(v) * (16 + row[i].BitLen()))
		factor.Set(&v[i])
		content.SetInt64(0)
		for j := i; j < len(v); j++ {
			v[j].Sub(v[j].Mul(&v[j], &row[i]), term.Mul(&factor, &row[j]))
			content.GCD(nil, nil, &content, &v[j])
		}
		for j := i; j < len(v) && content.BitLen() > 1; j++ {
			v[j].Quo(&v[j], &content)
		}
	}
}

// rejectInfiniteAbelianization fails if the relators' exponent sums leave a generator free.
func rejectInfiniteAbelianization(meter *work.Meter, p Presentation) {
	sums := newSpan(meter, p.Generators)
	for _, relator := range p.Relators {
		if sums.isWhole() {
			return
		}
		v := make([]big.Int, p.Generators)
		for _, s := range relator {
			v[s.Generator].Add(&v[s.Generator], big.NewInt(int64(s.Exponent)))
		}
		sums.add(v)
	}
	if !sums.isWhole() {
		work.Fail(api.Infinite, "this group is infinite: its abelianization has free rank %d", p.Generators-sums.rank)
	}
}

// rejectTriangle fails for ⟨a, b | a^l, b^m, (ab)^n⟩ with 1/l + 1/m + 1/n ≤ 1, the rotations of a tiling of the
// Euclidean or hyperbolic plane.
func rejectTriangle(p Presentation, orders []int) {
	if p.Generators != 2 || len(p.Relators) != 3 || orders[0] == 0 || orders[1] == 0 {
		return
	}
	relator := p.Relators[slices.IndexFunc(p.Relators, func(w Word) bool { return len(w) > 1 })]
	if isPowerOfPair(relator) && !isSpherical(orders[0], orders[1], len(relator)/2) {
		work.Fail(api.Infinite, "this group is infinite: it is the triangle group (%d,%d,%d), and 1/%[1]d + 1/%[2]d + 1/%[3]d is not above 1",
			orders[0], orders[1], len(relator)/2)
	}
}

func isPowerOfPair(w Word) bool { return period(w) == 2 && w[:2].length() == 2 }

// isSpherical reports whether 1/l + 1/m + 1/n > 1. Past 7 a term only matters beside two halves.
func isSpherical(l, m, n int) bool {
	l, m, n = min(l, 7), min(m, 7), min(n, 7)
	return l*m+m*n+n*l > l*m*n
}

// rejectCoxeter fails for a Coxeter group in which two or three of the generators give an infinite one.
func rejectCoxeter(p Presentation, orders []int) {
	bonds := map[[2]int]int{}
	for _, w := range p.Relators {
		if len(w) > 1 && !isPowerOfPair(w) {
			return
		} else if len(w) > 1 {
			pair := [2]int{max(w[0].Generator, w[1].Generator), min(w[0].Generator, w[1].Generator)}
			bonds[pair] = arith.GCD(bonds[pair], len(w)/2)
		}
	}
	if len(orders) > 100 || slices.ContainsFunc(orders, func(order int) bool { return order != 2 }) || slices.Contains(slices.Collect(maps.Values(bonds)), 1) {
		return
	}
	infinite := 2*len(bonds) < len(orders)*(len(orders)-1)
	for pair, order := range bonds {
		for third := range pair[1] {
			infinite = infinite || !isSpherical(order, bonds[[2]int{pair[0], third}], bonds[[2]int{pair[1], third}])
		}
	}
	if infinite {
		work.Fail(api.Infinite, "this group is infinite: it is a Coxeter group in which two or three of the generators give an infinite one")
	}
}

// maxEdges bounds the work of rejectInfiniteCommutator.
const maxEdges = 200

// rejectInfiniteCommutator fails if the commutator subgroup has a small index and an infinite abelianization. By
// Reidemeister and Schreier that is the first homology of the coset graph with the relators filled in, whose rank is
// edges - (cosets - 1) - the rank of the relators' loops.
func rejectInfiniteCommutator(meter *work.Meter, p Presentation) {
	if p.Generators > 12 {
		return
	}
	abelianized := Presentation{p.Generators, slices.Clone(p.Relators)}
	for a := range p.Generators {
		for b := range a {
			abelianized.Relators = append(abelianized.Relators, Word{{a, -1}, {b, -1}, {a, 1}, {b, 1}})
		}
	}
	t := enumerate(meter, newAlphabet(abelianized, make([]int, p.Generators)), attempt{}, 1<<12)
	if t == nil || t.live*p.Generators > maxEdges || t.live*len(p.Relators) > 10*maxEdges {
		return
	}
	edges := t.live * p.Generators
	loops := newSpan(meter, edges)
	for _, relator := range p.Relators {
		word := t.spell(relator)
		for start := range int32(t.live) {
			crossings, coset := make([]int64, edges), start+1
			for _, letter := range word {
				next := t.at(coset, letter).coset
				if letter%2 == 0 {
					crossings[int(coset-1)*p.Generators+int(letter/2)]++
				} else {
					crossings[int(next-1)*p.Generators+int(letter/2)]--
				}
				coset = next
			}
			v := make([]big.Int, edges)
			for i, n := range crossings {
				v[i].SetInt64(n)
			}
			meter.Step(len(word))
			loops.add(v)
		}
	}
	if edges-(t.live-1) > loops.rank {
		work.Fail(api.Infinite, "this group is infinite: its commutator subgroup, of index %d, has an infinite abelianization", t.live)
	}
}
