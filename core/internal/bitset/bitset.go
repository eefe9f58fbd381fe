// Package bitset holds sets of small natural numbers.
package bitset

import (
	"iter"
	"math/bits"
	"slices"
)

// Set has bit i%64 of word i/64 set when it holds i. Sets that meet in one operation have the same length.
type Set []uint64

// New returns an empty set with room for the numbers below n.
func New(n int) Set { return make(Set, (n+63)/64) }

// Has reports whether i is in the set.
func (s Set) Has(i int) bool { return s[uint(i)/64]>>(uint(i)%64)&1 != 0 }

// Add puts i in the set.
func (s Set) Add(i int) { s[uint(i)/64] |= 1 << (uint(i) % 64) }

// AddAll puts all of t in the set.
func (s Set) AddAll(t Set) {
	for i, word := range t {
		s[i] |= word
	}
}

// Remove takes i out of the set.
func (s Set) Remove(i int) { s[uint(i)/64] &^= 1 << (uint(i) % 64) }

// Clone returns a copy.
func (s Set) Clone() Set { return slices.Clone(s) }

// Count returns the number of members.
func (s Set) Count() int {
	count := 0
	for _, word := range s {
		count += bits.OnesCount64(word)
	}
	return count
}

// Intersection returns s ∩ t.
func (s Set) Intersection(t Set) Set {
	both := make(Set, len(s))
	for i, word := range s {
		both[i] = word & t[i]
	}
	return both
}

// Within reports whether s ⊆ t.
func (s Set) Within(t Set) bool {
	for i, word := range s {
		if word&^t[i] != 0 {
			return false
		}
	}
	return true
}

// Compare orders sets of one size as their ascending lists: the lesser holds the least number that only one holds.
func (s Set) Compare(t Set) int {
	for i, word := range s {
		if differ := word ^ t[i]; differ != 0 {
			if word&differ&-differ != 0 {
				return -1
			}
			return 1
		}
	}
	return 0
}

// All yields the members, ascending.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
