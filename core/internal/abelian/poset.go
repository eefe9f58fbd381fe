package abelian

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"groupscope/core/internal/label"
	"groupscope/core/internal/work"
)

// MaxPosetBits bounds the binary logarithm of the number of endomorphisms of a group whose Poset is made.
const MaxPosetBits = 1 << 18

// MaxPeers is the most classes of one index that are labelled.
const MaxPeers = 5000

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

// Label returns the class's label. Where every Sylow subgroup is homocyclic, that is index.a1, index.b1, ..., as
// package label has it. Elsewhere that package's letters depend on how elements are listed, so the labels here are
// index.A, index.B, ..., which is LMFDB's form for subgroups that it has not labelled canonically.
func (c Class) Label() string {
	key := c.Key()
	if _, known := c.poset.labels[key]; !known {
		c.poset.peers(c.Type())
	}
	return c.poset.labels[key]
}

// Find returns the class with a label.
func (p *Poset) Find(text string) (class Class, found bool) {
	digits, _, _ := strings.Cut(text, ".")
	order := p.Type.Order()
	if len(digits) > order.BitLen() {
		return class, false
	}
	index, isNumber := new(big.Int).SetString(digits, 10)
	if !isNumber || index.Sign() <= 0 || new(big.Int).Rem(order, index).Sign() != 0 {
		return class, false
	}
	var like Type // a group of the subgroups' order
	for _, a := range p.Type {
		length := a.Length()
		for prime := a.power(1); new(big.Int).Rem(index, prime).Sign() == 0; length-- {
			index.Quo(index, prime)
		}
		like = like.with(newPrimary(a.Prime, []Block{{1, length}}))
	}
	for _, c := range p.peers(like) {
		if c.Label() == text {
			return c, true
		}
	}
	return class, false
}

// peers labels the classes of the same order as a given group, and returns them.
func (p *Poset) peers(like Type) []Class {
	// Every choice below can be completed, so the work is in proportion to the classes found.
	var classes []Class
	order, current := like.OrderFactors(), p.Top()
	bounds := p.Top().ranks
	var choose func(part, i, most, left int)
	choose = func(part, i, most, left int) {
		switch {
		case part == len(p.parts):
			if len(classes) == MaxPeers {
				work.Limit("there are more than %d classes of subgroups of one index", MaxPeers)
			}
			classes = append(classes, current.clone())
			p.meter.Step(500 * len(p.parts))
		case i == len(bounds[part]):
			if part+1 < len(p.parts) && p.parts[part+1].Prime != p.parts[part].Prime {
				left = order.Exponent(p.parts[part+1].Prime)
			}
			choose(part+1, 0, left, left)
		default:
			for rank := min(most, bounds[part][i], left); rank >= 0 && p.room(bounds, part, i, rank) >= left; rank-- {
				current.ranks[part][i] = rank
				choose(part, i+1, rank, left-rank)
			}
		}
	}
	first := 0
	if len(p.parts) > 0 {
		first = order.Exponent(p.parts[0].Prime)
	}
	choose(0, 0, first, first)
	p.label(classes, new(big.Int).Quo(p.Type.Order(), like.Order()).String())
	return classes
}

// room returns the most that a prime's ranks can add up to, from a place where the given rank is chosen.
func (p *Poset) room(bounds [][]int, part, i, rank int) int {
	room := 0
	for _, bound := range bounds[part][i:] {
		room += min(rank, bound)
	}
	if part+1 < len(p.parts) && p.parts[part+1].Prime == p.parts[part].Prime {
		room += p.parts[part+1].Length()
	}
	return room
}

// label sorts the classes of one index and records their labels.
func (p *Poset) label(classes []Class, index string) {
	slices.SortFunc(classes, compareClasses)
	for i, c := range classes {
		letters := label.Letters(i, 'A')
		if p.Type.isHomocyclic() {
			letters = label.LetterCode(i) + "1"
		}
		p.labels[c.Key()] = index + "." + letters
	}
}

// Compare orders classes as their labels do: by ascending index, and then by their letters.
func Compare(c, d Class) int {
	return cmp.Or(d.Type().Order().Cmp(c.Type().Order()), compareClasses(c, d))
}

// compareClasses puts first, of two classes of one order, the one with fewer elements of the least order at which
// they differ. That order is a prime power. Classes of one type go by their ranks in the parts.
func compareClasses(c, d Class) int {
	least, verdict := 0, 0
	for part := 0; part < len(c.ranks); {
		prime, end := c.poset.parts[part].Prime, part+1
		if end < len(c.ranks) && c.poset.parts[end].Prime == prime {
			end++
		}
		for i, q := 0, 1; i < len(c.ranks[end-1]); i++ {
			q *= prime
			difference := c.ranks[end-1][i] - d.ranks[end-1][i]
			if end-1 > part && i < len(c.ranks[part]) {
				difference += c.ranks[part][i] - d.ranks[part][i]
			}
			if difference != 0 && (verdict == 0 || q < least) {
				least, verdict = q, difference
			}
		}
		part = end
	}
	return cmp.Or(verdict, slices.CompareFunc(c.ranks, d.ranks, slices.Compare))
}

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
		slices.SortFunc(next, Compare)
		level = next[:min(len(next), limit-len(classes))]
	}
	return classes
}
