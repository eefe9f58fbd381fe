package presentation

import (
	"cmp"
	"fmt"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/cayley"
	"groupscope/core/internal/group"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

const (
	// tupleTrials is how many random tuples are drawn, and maxTuples how many of those that generate are presented.
	tupleTrials = 400
	maxTuples   = 12
	// tupleVertices bounds the vertices of all the Cayley graphs together, though one graph is always built.
	tupleVertices = 60_000
	// maxText is the longest presentation that is of use to a reader.
	maxText = 1000
)

// FromCayleyGraph returns a short presentation of any nontrivial group whose Cayley graph can be built. It tries a
// few generating tuples of small orders, and keeps the one whose relators are the shortest to write.
func FromCayleyGraph(g group.Group) *Presentation {
	cayley.RequireGraph(g)
	tuples := smallTuples(g)
	var best *Presentation
	var failure error
	for _, tuple := range tuples[:min(len(tuples), maxTuples, 1+tupleVertices/int(g.Order().Int64()))] {
		if limit := work.Attempt(func() {
			if p := present(g, tuple); best == nil || len(p.String()) < len(best.String()) {
				best = p
			}
		}); limit != nil {
			failure = limit
		}
	}
	if best == nil {
		panic(failure)
	}
	if len(best.String()) > maxText {
		work.Limit("the shortest presentation found has more than %d characters", maxText)
	}
	return best
}

// smallTuples returns generating tuples that look different, those whose elements and products have small orders first.
func smallTuples(g group.Group) [][]group.Element {
	type candidate struct {
		tuple       []group.Element
		own, paired int
	}
	var candidates []candidate
	seen := map[string]bool{}
	consider := func(tuple []group.Element) {
		sorting.Stable(tuple, func(x, y group.Element) int { return g.ElementOrder(x) - g.ElementOrder(y) })
		c, orders := candidate{tuple: tuple}, []int{}
		for i, x := range tuple {
			c.own, orders = c.own+g.ElementOrder(x), append(orders, g.ElementOrder(x))
			for _, y := range tuple[:i] {
				product, commutator := g.ElementOrder(g.Mul(y, x)), g.ElementOrder(group.Commutator(g, y, x))
				c.paired, orders = c.paired+product+commutator, append(orders, product, commutator)
			}
		}
		if key := fmt.Sprint(orders); !seen[key] && group.SameOrder(g, g.Subgroup(tuple...)) {
			seen[key], candidates = true, append(candidates, c)
		}
	}
	few, next := invariant.FewGenerators(g), invariant.RandomElements(g)
	requireLetters(len(few))
	consider(slices.Clone(few))
	for trial := range tupleTrials {
		tuple := make([]group.Element, len(few))
		for i := range tuple {
			x := next()
			divisors := arith.Divisors(g.ElementOrder(x))
			tuple[i] = group.Power(g, x, divisors[arith.Mix(uint64(trial*len(few)+i))%uint64(max(1, len(divisors)-1))])
		}
		consider(tuple)
	}
	sorting.Stable(candidates, func(a, b candidate) int { return cmp.Compare(2*a.own+a.paired, 2*b.own+b.paired) })
	tuples := make([][]group.Element, len(candidates))
	for i, c := range candidates {
		tuples[i] = c.tuple
	}
	return tuples
}

// present returns the orders of the generators, and the further relators that their Cayley graph needs.
func present(g group.Group, generators []group.Element) *Presentation {
	graph, orders := cayley.New(g, generators), make([]int, len(generators))
	var powers []cayley.Word
	var texts []string
	for i, x := range generators {
		orders[i] = g.ElementOrder(x)
		powers, texts = append(powers, relator{{i, orders[i]}}.word()), append(texts, power(letter(i), orders[i]))
	}
	for _, w := range graph.Prove(powers, wishes(graph, orders)).Relators[len(powers):] {
		if r := newRelator(w, orders); len(r) > 0 {
			texts = append(texts, r.shortest(orders))
		}
	}
	return &Presentation{Generators: generators, Relations: trivial(texts)}
}

// wishes returns relators that read well: the powers of products and commutators of two generators, shortest first.
func wishes(graph *cayley.Graph, orders []int) []cayley.Word {
	var list []cayley.Word
	wish := func(r relator) {
		if w := newRelator(r.word(), orders).word(); len(w) > 0 {
			list = append(list, slices.Repeat(w, graph.Order(w)))
		}
	}
	for j := range orders {
		for i := range j {
			for _, e := range []int{1, 2} {
				for _, f := range []int{1, -1, 2, -2, 3} {
					wish(relator{{i, e}, {j, f}})
					wish(relator{{i, -e}, {j, -f}, {i, e}, {j, f}})
					wish(relator{{i, 1}, {j, 1}, {i, e}, {j, f}})
				}
			}
		}
	}
	sorting.Stable(list, func(a, b cayley.Word) int { return len(a) - len(b) })
	return list
}
