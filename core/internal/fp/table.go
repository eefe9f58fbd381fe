package fp

import (
	"math"
	"slices"

	"groupscope/core/internal/arith"
)

// entry says that t·x = h^label · u, where t represents the row's coset, x is the column's letter, and u represents
// the entry's coset. Coset 0 means that the entry is not yet known.
type entry struct {
	coset, label int32
}

// table is a coset table for a cyclic subgroup ⟨h⟩, which is coset 1. Every entry is a true equation in the group,
// and so is h^modulus = 1. Carrying the labels (the "modified" Todd-Coxeter algorithm) gives the order of h as well
// as the index, and so the group's order from a table that is many times smaller than the group.
type table struct {
	*alphabet
	entries []entry
	// merged[c] leads from a dead coset c towards the live one that it equals, and from a live one to itself.
	merged  []entry
	live    int
	modulus int
	// overflowed is set when a label has not fitted, which makes the table worthless.
	overflowed bool

	// room is the most cosets that there may be, and steps counts the letters traced.
	room, steps int
	dying       []int32
	// deductions holds the places of new entries, if tracksDeductions is set.
	deductions       []int
	tracksDeductions bool
}

func newTable(letters *alphabet, room int) *table {
	return &table{alphabet: letters, entries: make([]entry, 2*letters.columns), merged: []entry{{}, {coset: 1}}, live: 1, room: room}
}

func (t *table) at(coset, column int32) *entry { return &t.entries[int(coset)*t.columns+int(column)] }

func (t *table) isLive(coset int32) bool { return t.merged[coset].coset == coset }

// reduced returns a label for h^k.
func (t *table) reduced(k int) int32 {
	if t.modulus > 0 && (k >= t.modulus || k <= -t.modulus) {
		k %= t.modulus
	}
	t.overflowed = t.overflowed || k > math.MaxInt32 || k < -math.MaxInt32
	return int32(k)
}

// relate records that h^k = 1.
func (t *table) relate(k int) {
	if k != 0 && t.modulus != 1 {
		t.modulus = arith.GCD(t.modulus, k)
	}
}

// set records that t_from·x = h^k · t_to.
func (t *table) set(from, column, to int32, k int) {
	label := t.reduced(k)
	*t.at(from, column), *t.at(to, t.inverse[column]) = entry{to, label}, entry{from, -label}
	if from == to && column == t.inverse[column] {
		t.relate(2 * k)
	}
	if t.tracksDeductions {
		t.deductions = append(t.deductions, int(from)*t.columns+int(column))
	}
}

// define makes a new coset as an entry, and reports false if there is no room.
func (t *table) define(coset, column int32) bool {
	fresh := int32(len(t.merged))
	if int(fresh) > t.room {
		return false
	}
	if len(t.entries) == cap(t.entries) {
		t.entries = append(make([]entry, 0, min(4*int(fresh), t.room+1)*t.columns), t.entries...)
	}
	t.entries = t.entries[:len(t.entries)+t.columns]
	clear(t.entries[int(fresh)*t.columns:])
	t.merged = append(t.merged, entry{coset: fresh})
	t.live++
	t.steps += t.columns
	t.set(coset, column, fresh, 0)
	return true
}

// scan enforces t·word = h^k · t for the representative t of a coset, by tracing the word from both ends. If fill is
// set it defines cosets to close a gap, and reports false if there is no room for them. It ends at a coincidence,
// after which the cosets in hand may be dead.
func (t *table) scan(coset int32, word []int32, k int, fill bool) bool {
	front, back, i, j := coset, coset, 0, len(word)
	for {
		// Here t_front · word[i:j] = h^k · t_back.
		for ; i < j; i++ {
			next := *t.at(front, word[i])
			if next.coset == 0 {
				break
			}
			front, k = next.coset, k-int(next.label)
		}
		for ; i < j; j-- {
			next := *t.at(back, t.inverse[word[j-1]])
			if next.coset == 0 {
				break
			}
			back, k = next.coset, k+int(next.label)
		}
		if j-i > 1 && fill {
			if !t.define(front, word[i]) {
				return false
			}
			continue
		}
		t.steps += 2 + i + len(word) - j
		if i == j {
			t.identify(front, back, k)
		} else if j-i == 1 {
			t.set(front, word[i], back, k)
		}
		return true
	}
}

// find returns the live coset d and the k with t_c = h^k · t_d.
func (t *table) find(c int32) (d int32, k int) {
	for d = c; !t.isLive(d); d = t.merged[d].coset {
		k += int(t.merged[d].label)
	}
	for rest := k; c != d; {
		next := t.merged[c]
		t.merged[c] = entry{d, t.reduced(rest)}
		c, rest = next.coset, rest-int(next.label)
	}
	return d, k
}

// merge records that t_a = h^k · t_b, and condemns the later coset.
func (t *table) merge(a, b int32, k int) {
	a, aShift := t.find(a)
	b, bShift := t.find(b)
	if k += bShift - aShift; a == b {
		t.relate(k)
		return
	}
	if a < b {
		a, b, k = b, a, -k
	}
	t.merged[a] = entry{b, t.reduced(k)}
	t.dying = append(t.dying, a)
	t.live--
}

// identify records that t_a = h^k · t_b, with all the coincidences that follow.
func (t *table) identify(a, b int32, k int) {
	t.merge(a, b, k)
	for next := 0; next < len(t.dying); next++ {
		dead := t.dying[next]
		t.steps += 4 * t.columns
		for column := range int32(t.columns) {
			old := *t.at(dead, column)
			if old.coset == 0 {
				continue
			}
			*t.at(old.coset, t.inverse[column]) = entry{}
			from, fromShift := t.find(dead)
			to, toShift := t.find(old.coset)
			label := int(old.label) + toShift - fromShift
			if known := *t.at(from, column); known.coset != 0 {
				t.merge(to, known.coset, int(known.label)-label)
			} else if known := *t.at(to, t.inverse[column]); known.coset != 0 {
				t.merge(from, known.coset, int(known.label)+label)
			} else {
				t.set(from, column, to, label)
			}
		}
	}
	t.dying = t.dying[:0]
}

// compact renumbers the live cosets from 1, and returns the new number of the first live one from a given coset on.
func (t *table) compact(coset int32) int32 {
	numbers := make([]int32, len(t.merged))
	live, following := int32(0), int32(1)
	for c := int32(1); int(c) < len(t.merged); c++ {
		if t.isLive(c) {
			live++
			if numbers[c] = live; c < coset {
				following = live + 1
			}
		}
	}
	for c, number := range numbers {
		if number == 0 {
			continue
		}
		for column := range int32(t.columns) {
			e := *t.at(int32(c), column)
			*t.at(number, column) = entry{numbers[e.coset], e.label}
		}
		t.merged[number] = entry{coset: number}
	}
	t.steps += len(t.entries)
	t.merged, t.entries, t.deductions = t.merged[:live+1], t.entries[:int(live+1)*t.columns], nil
	return following
}

// alphabet numbers the letters. A generator of order 2 is its own inverse and takes one column; any other takes two.
type alphabet struct {
	columns int
	// column[g] is generator g's, and inverse[c] is the column of the inverse letter.
	column, inverse []int32
	relators        [][]int32
	// conjugates[c] holds the relators' cyclic shifts that start with the letter c.
	conjugates [][][]int32
	letters    int
}

func newAlphabet(p Presentation, orders []int) *alphabet {
	a := &alphabet{}
	for _, order := range orders {
		c := int32(len(a.inverse))
		if a.column = append(a.column, c); order == 2 {
			a.inverse = append(a.inverse, c)
		} else {
			a.inverse = append(a.inverse, c+1, c)
		}
	}
	a.columns = len(a.inverse)
	a.conjugates = make([][][]int32, a.columns)
	for _, relator := range p.Relators {
		if a.letters += relator.length(); a.letters > MaxLetters {
			tooLong()
		}
		word := a.spell(relator)
		a.relators = append(a.relators, word)
		twice := slices.Concat(word, word)
		for shift := range period(word) {
			a.conjugates[word[shift]] = append(a.conjugates[word[shift]], twice[shift:shift+len(word)])
		}
	}
	return a
}

func (a *alphabet) spell(w Word) []int32 {
	var letters []int32
	for _, s := range w {
		letter := a.column[s.Generator]
		if s.Exponent < 0 {
			letter = a.inverse[letter]
		}
		letters = append(letters, slices.Repeat([]int32{letter}, max(s.Exponent, -s.Exponent))...)
	}
	return letters
}
