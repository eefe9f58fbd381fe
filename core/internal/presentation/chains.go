package presentation

import (
	"cmp"
	"math"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
)

// search explores the subnormal chains with cyclic factors in a solvable group, from the top down. It counts its
// steps; once they are spent, each choice falls to the first candidate, which makes the rest of a chain greedy.
type search struct {
	table *dense.Table
	nodes map[uint64][]*node
	steps int
	// classSize holds the size of each element's conjugacy class in the whole group.
	classSize []uint16
}

// node is a subgroup H. The length of its shortest chain is between lower and upper.
type node struct {
	group, derived *dense.Group
	// basis holds elements whose images are a basis of H/H′, of the invariant factors in orders, the largest first.
	basis, orders []int
	lower, upper  int
	kernels       []*kernel
	witness       *kernel // the first step of a chain of length upper

	best      *sequence
	bestWidth int
}

// kernel is a normal subgroup with a cyclic quotient.
type kernel struct {
	set   bitset.Set
	index int
	split bool // whether it has a complement
	node  *node
}

func (s *search) spend(steps int) {
	s.steps -= steps
	s.table.Whole().Meter().Step(steps)
}

func (n *node) isAbelian() bool { return n.derived.Len() == 1 }

func (s *search) nodeOf(set bitset.Set) *node {
	var key uint64
	for _, word := range set {
		key = arith.Mix(key ^ word)
	}
	for _, n := range s.nodes[key] {
		if slices.Equal(n.group.Set(), set) {
			return n
		}
	}
	n := &node{group: s.table.FromSet(set), upper: math.MaxInt}
	n.derived = group.Derived(n.group).(*dense.Group)
	s.findBasis(n)
	// A chain meets each subgroup in a chain no longer than itself, and its second term holds H′.
	if n.lower = len(n.basis); n.isAbelian() {
		n.upper = n.lower
	} else {
		n.lower = max(n.lower, 1+s.nodeOf(n.derived.Set()).lower)
	}
	s.nodes[key] = append(s.nodes[key], n)
	s.spend(10*n.group.Len() + 3000)
	return n
}

func (s *search) below(k *kernel) *node {
	if k.node == nil {
		k.node = s.nodeOf(k.set)
	}
	return k.node
}

// findBasis splits off one cyclic factor of the largest order after another.
func (s *search) findBasis(n *node) {
	for span := n.derived; span.Len() < n.group.Len(); span = span.With(n.basis[len(n.basis)-1]) {
		order := 1
		for _, x := range n.group.GeneratorNumbers() {
			relative := 1
			for y := x; !span.Set().Has(y); y = s.table.Mul(x, y) {
				relative++
			}
			order = arith.LCM(order, relative)
		}
		primes := arith.Factor(order).Primes()
		for _, element := range slices.Backward(n.group.List()) {
			if x := int(element); s.independent(x, order, primes, span.Set()) && n.derived.Set().Has(s.table.Power(x, order)) {
				n.basis, n.orders = append(n.basis, x), append(n.orders, order)
				break
			}
		}
	}
}

// independent reports, for an x whose power to the given order lies in a subgroup, whether no lower power does.
func (s *search) independent(x, order int, primes []int, subgroup bitset.Set) bool {
	if subgroup.Has(x) || s.table.Order(x)%order != 0 {
		return false
	}
	for _, p := range primes {
		if p != order && subgroup.Has(s.table.Power(x, order/p)) {
			return false
		}
	}
	return true
}

// kernelsOf returns the kernels of the linear characters of n, the smallest first.
func (s *search) kernelsOf(n *node) []*kernel {
	if n.kernels != nil {
		return n.kernels
	}
	// The elements, coset by coset of H′; a coset's number has its coordinates as digits, the first lowest.
	elements := slices.Clone(n.derived.List())
	for i, x := range n.basis {
		row := s.table.Row(x)
		for j := range len(elements) * (n.orders[i] - 1) {
			elements = append(elements, row[elements[j]])
		}
	}
	cosets, exponent := n.group.Len()/n.derived.Len(), n.orders[0]
	seen, values, digits := make([]bool, cosets), make([]int, 1, cosets), make([]int, len(n.orders))
	for character := 1; character < cosets; character++ {
		if seen[character] {
			continue
		}
		k, rest := &kernel{set: bitset.New(s.table.Len()), index: 1}, character
		values = values[:1]
		for i, order := range n.orders {
			digits[i], rest = rest%order, rest/order
			k.index = arith.LCM(k.index, order/arith.GCD(digits[i], order))
			step := digits[i] * (exponent / order)
			for j := range len(values) * (order - 1) {
				value := values[j] + step
				if value >= exponent {
					value -= exponent
				}
				values = append(values, value)
			}
		}
		markGaloisConjugates(seen, digits, n.orders, k.index)
		for coset, value := range values {
			members := elements[coset*n.derived.Len():][:n.derived.Len()]
			switch value {
			case 0:
				for _, x := range members {
					k.set.Add(int(x))
				}
			case exponent / k.index:
				k.split = k.split || slices.ContainsFunc(members, func(x uint16) bool { return s.table.Order(int(x)) == k.index })
			}
		}
		n.kernels = append(n.kernels, k)
		s.spend(2*len(elements) + 300)
	}
	sorting.Stable(n.kernels, func(a, b *kernel) int { return cmp.Compare(b.index, a.index) })
	return n.kernels
}

// markGaloisConjugates marks the powers of a character that have the same kernel.
func markGaloisConjugates(seen []bool, digits, orders []int, order int) {
	for unit := 2; unit < order; unit++ {
		if arith.GCD(unit, order) == 1 {
			number := 0
			for i, digit := range slices.Backward(digits) {
				number = number*orders[i] + digit*unit%orders[i]
			}
			seen[number] = true
		}
	}
}

// fits reports whether a chain of at most the given length is found.
func (s *search) fits(n *node, length int) bool {
	if length < n.lower || length >= n.upper {
		return length >= n.upper
	}
	for _, k := range s.kernelsOf(n) {
		if s.fits(s.below(k), length-1) {
			n.upper, n.witness = 1+k.node.upper, k
			return true
		}
		if s.steps < 0 {
			return false
		}
	}
	n.lower = length + 1
	return false
}
