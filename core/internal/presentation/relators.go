package presentation

import (
	"slices"
	"strings"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/cayley"
)

// syllable is a power of a generator.
type syllable struct{ generator, exponent int }

// relator is a cyclic word in generators of known orders. Neighbours, the last and the first among them, have
// different generators, and an exponent is the nonzero residue nearest to 0.
type relator []syllable

func newRelator(w cayley.Word, orders []int) relator {
	var r relator
	push := func(s syllable) {
		if last := len(r) - 1; last >= 0 && r[last].generator == s.generator {
			s.exponent, r = s.exponent+r[last].exponent, r[:last]
		}
		order := orders[s.generator]
		if s.exponent = arith.Mod(s.exponent, order); 2*s.exponent > order {
			s.exponent -= order
		}
		if s.exponent != 0 {
			r = append(r, s)
		}
	}
	for _, l := range w {
		push(syllable{int(l / 2), 1 - 2*int(l%2)})
	}
	for len(r) > 1 && r[0].generator == r[len(r)-1].generator {
		first := r[0]
		r = r[1:]
		push(first)
	}
	return r
}

// word spells the relator in letters.
func (r relator) word() cayley.Word {
	var w cayley.Word
	for _, s := range r {
		w = append(w, slices.Repeat(cayley.Word{uint8(2*s.generator + count(s.exponent < 0))}, max(s.exponent, -s.exponent))...)
	}
	return w
}

// shortest returns the shortest text of any rotation of the relator or its inverse, and of those the first.
func (r relator) shortest(orders []int) string {
	var best string
	for _, form := range []relator{r, newRelator(r.word().Inverse(), orders)} {
		for i := range form {
			text := slices.Concat(form[i:], form[:i]).text(orders)
			if best == "" || len(text) < len(best) || len(text) == len(best) && text < best {
				best = text
			}
		}
	}
	return best
}

// text writes the word, with brackets for a commutator and for each run of a repeated part.
func (r relator) text(orders []int) string {
	var factors []string
	for len(r) > 0 {
		factor, length := power(letter(r[0].generator), r[0].exponent), 1
		if r.startsWithCommutator(orders) {
			factor, length = "["+r[2:3].text(orders)+","+r[3:4].text(orders)+"]", 4
		}
		for period := 2; 2*period <= len(r); period++ {
			end := period
			for end+period <= len(r) && slices.Equal(r[:period], r[end:end+period]) {
				end += period
			}
			if end == period || end <= length {
				continue
			}
			base := r[:period].text(orders)
			if period != 4 || !r.startsWithCommutator(orders) {
				base = "(" + base + ")"
			}
			factor, length = power(base, end/period), end
		}
		factors, r = append(factors, factor), r[length:]
	}
	return strings.Join(factors, "*")
}

func (r relator) startsWithCommutator(orders []int) bool {
	cancel := func(s, t syllable) bool {
		return s.generator == t.generator && (s.exponent+t.exponent)%orders[s.generator] == 0
	}
	return len(r) >= 4 && cancel(r[0], r[2]) && cancel(r[1], r[3])
}
