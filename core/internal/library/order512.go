package library

import (
	"iter"
	"slices"
)

// FlipsPerRecord is the number of groups in a record of Flips.
const FlipsPerRecord = 1024

// Bits is a power-commutator presentation of order 512, in which each relation's right side has only generators after
// those on its left. Word n has a bit, at RelationBit, for each relation in which generator n occurs.
type Bits [9]uint64

// RelationBit returns the place of the relation for gᵢ² if j = i, and for [gⱼ,gᵢ] if j > i.
func RelationBit(i, j int) int { return j*(j+1)/2 + i }

// Right returns the right side of a relation, as a number whose highest of nine bits is the first generator's exponent.
func (b *Bits) Right(i, j int) (number int) {
	for _, word := range b {
		number = number<<1 | int(word>>RelationBit(i, j)&1)
	}
	return number
}

// Fields returns the integers of a record in Presentations.
func (b *Bits) Fields() []int {
	fields := append([]int{PolycyclicRecord, len(b)}, slices.Repeat([]int{2}, len(b))...)
	for i := range b {
		for j := i; j < len(b); j++ {
			fields = append(fields, b.Right(i, j))
		}
	}
	return fields
}

// A record of Flips gives each group by the bits in which it differs from the one before, and the first by its ones.
// A byte names one of the 120 bits, counted through the words, and has lastFlip added if it is its group's last.
const (
	lastFlip = 128
	noFlip   = 120 // for a group with no bit to flip
)

// place is one bit of Bits.
type place struct {
	word int
	mask uint64
}

var places = func() (all [lastFlip]place) {
	next := 0
	for word := range len(Bits{}) {
		for bit := range RelationBit(0, word) {
			all[next] = place{word, 1 << bit}
			next++
		}
	}
	return all
}()

// AppendFlips adds a group to a record of Flips, given the one before.
func AppendFlips(record []byte, before, b *Bits) []byte {
	if *before == *b {
		return append(record, noFlip+lastFlip)
	}
	for i, p := range places[:noFlip] {
		if (before[p.word]^b[p.word])&p.mask != 0 {
			record = append(record, byte(i))
		}
	}
	record[len(record)-1] += lastFlip
	return record
}

// Order512 yields a count of the groups of order 512, with their numbers, from a first. The Bits are reused.
func (l *Library) Order512(first, count int) iter.Seq2[int, *Bits] {
	return func(yield func(int, *Bits) bool) {
		for position := (first - 1) / FlipsPerRecord; position*FlipsPerRecord+1 < first+count; position++ {
			var b Bits
			number := position * FlipsPerRecord
			for _, flip := range l.record(Flips, position) {
				p := places[flip%lastFlip]
				if b[p.word] ^= p.mask; flip < lastFlip {
					continue
				}
				if number++; number >= first+count || number >= first && !yield(number, &b) {
					return
				}
			}
		}
	}
}

// DescendantsOf returns the first number and the count of the groups of order 512 whose parent, the quotient by the
// last term of the lower exponent-2 central series, is a given group. They share its relations bit for bit.
func (l *Library) DescendantsOf(parent Label) (first, count int) {
	if record := l.integers(Descendants, l.Position(parent)); len(record) > 0 {
		return record[0], record[1]
	}
	return 0, 0
}
