package identify

import (
	"math/bits"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/library"
)

// squaring is the squaring map of a group with a central subgroup Z of exponent 2, on whose cosets it is constant.
type squaring struct {
	cosetOf []uint16 // by element; the identity and Z itself are number 0
	squares []uint16 // by coset
	start   []uint64 // each coset's first colour
	// Scratch space.
	colours, next, roots, lifts []uint64
}

func newSquaring(cosetOf []uint16, cosets int) *squaring {
	start := slices.Repeat([]uint64{1}, cosets)
	start[0] = 1 << 20
	return &squaring{
		cosetOf: cosetOf, start: start, squares: make([]uint16, cosets), roots: make([]uint64, len(cosetOf)),
		colours: make([]uint64, cosets), next: make([]uint64, cosets), lifts: make([]uint64, cosets),
	}
}

// hash colours each coset by what shares its square, what squares into it, and where its square lies.
func (s *squaring) hash() (sum uint64) {
	colours, next := s.colours, s.next
	copy(colours, s.start)
	for range 2 {
		clear(s.lifts)
		s.roots[0] = 1 << 40
		for i, square := range s.squares {
			s.roots[square] += colours[i]
			s.lifts[s.cosetOf[square]] += colours[i]
		}
		for i, square := range s.squares {
			next[i] = arith.Mix(3*colours[i] + s.roots[square] + bits.RotateLeft64(s.lifts[i], 13) + bits.RotateLeft64(colours[s.cosetOf[square]], 29))
		}
		for _, square := range s.squares {
			s.roots[square] = 0
		}
		colours, next = next, colours
	}
	for _, colour := range colours {
		sum += colour
	}
	return sum
}

// sieve finds the squaring maps of one parent's descendants. They differ only in the last generators, which are
// central, so a square's exponent of one of those is the parity of the relations used that have that generator.
type sieve struct {
	*squaring
	m      int      // the parent's number of generators
	inTop  []uint16 // each coset's square, less the last generators
	usedBy []uint64 // the relations that squaring each coset uses an odd number of times
}

func newSieve(descendant *library.Bits, m int) *sieve {
	cosetOf := make([]uint16, 1<<len(descendant))
	for x := range cosetOf {
		cosetOf[x] = uint16(x >> (len(descendant) - m))
	}
	s := &sieve{newSquaring(cosetOf, 1<<m), m, make([]uint16, 1<<m), make([]uint64, 1<<m)}
	c := newCover(descendant, m)
	for x := range s.inTop {
		square := c.mul(tailed{number: x}, tailed{number: x})
		s.inTop[x], s.usedBy[x] = uint16(square.number), square.tails
	}
	return s
}

func (s *sieve) hash(descendant *library.Bits) uint64 {
	for x, square := range s.inTop {
		for _, word := range descendant[s.m:] {
			square = square<<1 | uint16(bits.OnesCount64(word&s.usedBy[x])&1)
		}
		s.squares[x] = square
	}
	return s.squaring.hash()
}

// tailed is an element of the parent, by its number, times a central tail for each of a set of relations.
type tailed struct {
	number int
	tails  uint64
}

// cover multiplies in the parent with tails. Its entry k holds x·gₖ for each x in the group of gₖ and the later generators.
type cover [][]tailed

// newCover works up from the last generator, by (gₖᵃh)·gₖ = gₖᵃ⁺¹·h^gₖ.
func newCover(descendant *library.Bits, m int) cover {
	relation := func(i, j int) tailed {
		return tailed{descendant.Right(i, j) >> (len(descendant) - m), 1 << library.RelationBit(i, j)}
	}
	c := make(cover, m)
	for k := m - 1; k >= 0; k-- {
		conjugates := []tailed{{}}
		for j := m - 1; j > k; j-- {
			image := c.mul(tailed{number: len(conjugates)}, relation(k, j))
			for _, rest := range conjugates {
				conjugates = append(conjugates, c.mul(image, rest))
			}
		}
		later, square := len(conjugates), relation(k, k)
		c[k] = make([]tailed, 2*later)
		for h, conjugate := range conjugates {
			c[k][h], c[k][later+h] = tailed{later + conjugate.number, conjugate.tails}, c.mul(square, conjugate)
		}
	}
	return c
}

func (c cover) mul(x, y tailed) tailed {
	for _, column := range c {
		if y.number&(len(column)/2) != 0 {
			rest := x.number & (len(column) - 1)
			x = tailed{x.number - rest + column[rest].number, x.tails ^ column[rest].tails}
		}
	}
	return tailed{x.number, x.tails ^ y.tails}
}
