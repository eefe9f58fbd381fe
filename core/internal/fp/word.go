// Package fp finds the finite group that a presentation defines, by Todd-Coxeter coset enumeration.
package fp

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// Limits on a presentation.
const (
	MaxGenerators = 500
	// MaxLetters bounds the length of a word, and of all relators together, once powers are written out.
	MaxLetters = 2_000_000
	// maxExponent keeps the sum of two exponents within an int.
	maxExponent = 1 << 61
)

// Syllable is a power of a generator.
type Syllable struct {
	Generator, Exponent int
}

// Word is freely reduced: no exponent is 0, and neighbours have different generators.
type Word []Syllable

// Presentation has the generators 0 to Generators-1.
type Presentation struct {
	Generators int
	Relators   []Word
}

func tooLong() { work.Limit("the relators, written out, are past the limit of %d letters", MaxLetters) }

// Append returns wv. Like append, it may reuse w.
func (w Word) Append(v Word) Word {
	if len(w)+len(v) > MaxLetters {
		tooLong()
	}
	for _, s := range v {
		if last := len(w) - 1; last >= 0 && w[last].Generator == s.Generator {
			s.Exponent, w = s.Exponent+w[last].Exponent, w[:last]
		}
		if max(s.Exponent, -s.Exponent) > maxExponent {
			tooLong()
		}
		if s.Exponent != 0 {
			w = append(w, s)
		}
	}
	return w
}

// Inverse returns w⁻¹.
func (w Word) Inverse() Word {
	inverse := make(Word, len(w))
	for i, s := range w {
		inverse[len(w)-1-i] = Syllable{s.Generator, -s.Exponent}
	}
	return inverse
}

// Power returns w^k.
func (w Word) Power(k int) Word {
	if k < 0 {
		w, k = w.Inverse(), -k
	}
	var power Word
	for ; k > 0; k >>= 1 {
		if k&1 == 1 {
			power = power.Append(w)
		}
		if k > 1 {
			w = slices.Clone(w).Append(w)
		}
	}
	return power
}

// cyclicallyReduced returns a shortest conjugate.
func (w Word) cyclicallyReduced() Word {
	for len(w) > 1 && w[0].Generator == w[len(w)-1].Generator {
		first := Syllable{w[0].Generator, w[0].Exponent + w[len(w)-1].Exponent}
		if w = w[1 : len(w)-1]; first.Exponent != 0 {
			return Word{first}.Append(w)
		}
	}
	return w
}

// length counts the letters, as far as just past the limit.
func (w Word) length() int {
	length := 0
	for _, s := range w {
		length = min(length+max(s.Exponent, -s.Exponent), MaxLetters+1)
	}
	return length
}

// simplified returns a presentation of the same group on the same generators, shortest relator first, with what
// its relators say of each generator's order: a multiple of it, or 0. Exponents are reduced by those.
func (p Presentation) simplified() (Presentation, []int) {
	orders := make([]int, p.Generators)
	relators := p.Relators
	for changed := true; changed; {
		changed = false
		var kept []Word
		for _, relator := range relators {
			var reduced Word
			for _, s := range relator.cyclicallyReduced() {
				if m := orders[s.Generator]; m > 0 {
					s.Exponent = arith.Mod(s.Exponent+(m-1)/2, m) - (m-1)/2
				}
				reduced = reduced.Append(Word{s})
			}
			if reduced = reduced.cyclicallyReduced(); len(reduced) == 1 {
				orders[reduced[0].Generator], changed = arith.GCD(orders[reduced[0].Generator], reduced[0].Exponent), true
			} else if len(reduced) > 1 {
				kept = append(kept, reduced)
			}
		}
		relators = kept
	}
	for generator, order := range orders {
		if order > 0 {
			relators = append(relators, Word{{generator, order}})
		}
	}
	sorting.Stable(relators, func(a, b Word) int { return a.length() - b.length() })
	return Presentation{p.Generators, relators}, orders
}

// period returns the length of the shortest word of which w is a power.
func period[T comparable](w []T) int {
	for _, d := range arith.Divisors(max(len(w), 1)) {
		if d < len(w) && slices.Equal(w[d:], w[:len(w)-d]) {
			return d
		}
	}
	return len(w)
}
