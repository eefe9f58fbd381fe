package abelian

import (
	"fmt"
	"math/big"
	"slices"

	"groupscope/core/internal/work"
)

// MaxPosetBits bounds the binary logarithm of the number of endomorphisms of a group whose Poset is made.
const MaxPosetBits = 1 << 18

// Poset holds an abelian group's classes of subgroups, without listing them.
//
// Call a Sylow subgroup balanced if its cyclic factors have at most two orders, q and pq. It is then L/qM for
// lattices L ⊇ M ⊇ pL, which form a simplex of the building of GL(n) over the p-adic numbers, and a subgroup is one
// more lattice. Two simplices lie in a common apartment, so some basis makes the subgroup a product of subgroups of
// the cyclic factors. By the Krull-Schmidt theorem its orbit under Aut(G) is told by the type that it has in each
// block. If all Sylow subgroups are balanced, those orbits are the classes. Otherwise a class holds all the
// subgroups of one isomorphism type.
type Poset struct {
	Type Type
	// Orbits tells whether the classes are the orbits of Aut(G).
	Orbits bool
	// parts holds the direct factors in which a class has a type: the blocks, or else the Sylow subgroups.
	parts []Primary
	meter *work.Meter
	// labels maps the key of each class of an index that has been listed to its label.
	labels map[string]string
}

// Class is a class of subgroups, given by the ranks of its type in each part of its Poset.
type Class struct {
	poset *Poset
	ranks [][]int
}

// NewPoset returns the classes of subgroups of a group.
func NewPoset(meter *work.Meter, t Type) *Poset {
	p := &Poset{Type: t, Orbits: t.IsBalanced(), parts: t, meter: meter, labels: map[string]string{}}
	length := 0
	for _, a := range t {
		length += a.endomorphismLength() * a.bitsPerFactor()
	}
	if length > MaxPosetBits {
		work.Limit("subgroups are classified only for abelian groups with at most 2^%d endomorphisms", MaxPosetBits)
	}
	if p.Orbits {
		p.parts = nil
		for _, a := range t {
			for i := range a.Blocks {
				p.parts = append(p.parts, Primary{a.Prime, a.Blocks[i : i+1]})
			}
		}
	}
	return p
}

// IsBalanced reports whether in each Sylow subgroup the cyclic factors' orders are within a factor of p.
func (t Type) IsBalanced() bool {
	return !slices.ContainsFunc(t, func(a Primary) bool { return a.Height() > a.Blocks[0].Exponent+1 })
}

// isHomocyclic reports whether in each Sylow subgroup the cyclic factors have one order.
func (t Type) isHomocyclic() bool {
	return !slices.ContainsFunc(t, func(a Primary) bool { return len(a.Blocks) > 1 })
}

// Uniform returns the class of the subgroup that meets each cyclic factor of order p^e in one of order
// p^exponent(p, e). That exponent does not fall as e rises.
func (p *Poset) Uniform(exponent func(p, e int) int) Class {
	c := Class{p, make([][]int, len(p.parts))}
	for i, part := range p.parts {
		c.ranks[i] = make([]int, part.Height())
		for _, b := range part.Blocks {
			for k := range exponent(part.Prime, b.Exponent) {
				c.ranks[i][k] += b.Copies
			}
		}
	}
	return c
}

// Top returns the class of the group itself.
func (p *Poset) Top() Class { return p.Uniform(func(_, e int) int { return e }) }

// Bottom returns the class of the trivial subgroup.
func (p *Poset) Bottom() Class { return p.Uniform(func(_, _ int) int { return 0 }) }

// ChiefTerm returns the class of the subgroup that Type.ChiefTerm describes.
func (p *Poset) ChiefTerm(depth int) Class {
	c := p.Bottom()
	for i, part := range p.parts {
		if term, _ := (Type{part}).ChiefTerm(depth); len(term) > 0 {
			copy(c.ranks[i], term[0].ranks())
		}
		depth = max(0, depth-part.Length())
	}
	return c
}

// Between counts the classes that hold the one and lie in the other.
func Between(bottom, top Class) *big.Int {
	counts := make([]*big.Int, len(top.ranks))
	for part, upper := range top.ranks {
		ways := []*big.Int{big.NewInt(1)} // by the value of the rank last chosen
		for i, most := range slices.Backward(upper) {
			next, sum := zeros(most+1), new(big.Int)
			for r := range next {
				if r < len(ways) {
					sum.Add(sum, ways[r])
				}
				if r >= bottom.ranks[part][i] {
					next[r].Set(sum)
				}
			}
			ways = next
		}
		counts[part] = total(ways)
	}
	return product(counts)
}

// Holds reports whether the subgroups of c hold subgroups of d.
func (c Class) Holds(d Class) bool {
	for part, ranks := range c.ranks {
		for i, rank := range ranks {
			if d.ranks[part][i] > rank {
				return false
			}
		}
	}
	return true
}

// Key returns a string that tells the classes of one Poset apart.
func (c Class) Key() string { return fmt.Sprint(c.ranks) }

func (c Class) clone() Class {
	d := Class{c.poset, make([][]int, len(c.ranks))}
	for i, ranks := range c.ranks {
		d.ranks[i] = slices.Clone(ranks)
	}
	return d
}

// Descend lists classes from the top of an interval, in the order of their labels within each number of prime
// factors of the index. It takes as many whole levels as fit in the limit, or else part of the second.
func Descend(bottom, top Class, limit int) []Class {
	classes := []Class{top}
	for level := classes; len(level) > 0; classes = append(classes, level...) {
		var next []Class
		seen := map[string]bool{}
		for _, c := range level {
			for _, below := range c.MaximalSubgroups() {
				if key := below.Key(); !seen[key] && below.Holds(bottom) {
					seen[key], next = true, append(next, below.Class)
				}
			}
			top.poset.meter.Step(2000 * len(c.ranks))
			if len(classes) > 1 && len(classes)+len(next) > limit {
				return classes
			}
		}
		Sort(next)
		level = next[:min(len(next), limit-len(classes))]
	}
	return classes
}
