package abelian

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"groupscope/core/internal/label"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// MaxPeers is the most classes of one index that are labelled.
const MaxPeers = 5000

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
	sorting.Sort(classes, compareClasses)
	for i, c := range classes {
		letters := label.Letters(i, 'A')
		if p.Type.isHomocyclic() {
			letters = label.LetterCode(i) + "1"
		}
		p.labels[c.Key()] = index + "." + letters
	}
}

// Sort puts classes in the order of their labels: by ascending index, and then by their letters.
func Sort(classes []Class) { sortBy(classes, func(c Class) Class { return c }) }

func sortBy[T any](list []T, class func(T) Class) {
	type entry struct {
		item  T
		order *big.Int
	}
	entries := make([]entry, len(list))
	for i, item := range list {
		entries[i] = entry{item, class(item).Type().Order()}
	}
	sorting.Sort(entries, func(a, b entry) int {
		if byOrder := b.order.Cmp(a.order); byOrder != 0 {
			return byOrder
		}
		return compareClasses(class(a.item), class(b.item))
	})
	for i, e := range entries {
		list[i] = e.item
	}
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
