package repack

import (
	"fmt"
	"slices"
	"strings"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/library"
)

// alphabet holds the 81 digits of the tables of order 512.
const alphabet = "%&()*+,-./0123456789:<=>ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^abcdefghijklmnopqrstuvwxyz{}"

// open is a bit of a presentation whose value is still to be given.
type open struct{ word, bit int }

// fill gives the open bits the ternary digits of a text, four to a character. A 2 leaves its bit open. It returns
// the bits that are still open, and the text that it did not need.
func fill(b *library.Bits, bits []open, text string) (left []open, rest string) {
	for i, o := range bits {
		switch strings.IndexByte(alphabet, text[i/4]) / arith.Pow(3, 3-i%4) % 3 {
		case 1:
			b[o.word] |= 1 << o.bit
		case 2:
			left = append(left, o)
		}
	}
	return left, text[(len(bits)+3)/4:]
}

// decode512 passes each group of order 512 in turn.
func (t *tables) decode512(visit func(library.Bits)) {
	var all []open
	for word := range len(library.Bits{}) {
		for i := range word {
			for j := i; j < word; j++ {
				all = append(all, open{word, library.RelationBit(i, j)})
			}
		}
	}
	for _, text := range t.Patterns {
		var common library.Bits
		varying, text := fill(&common, all, text)
		for text != "" {
			head := common
			last, rest := fill(&head, varying, text[1:])
			end := strings.IndexAny(rest+" ", " !")
			endings := rest[:end]
			if text[0] == '!' {
				endings = t.Endings[len(alphabet)*strings.IndexByte(alphabet, rest[0])+strings.IndexByte(alphabet, rest[1])-1]
			}
			for _, ending := range []byte(endings) {
				b, value := head, uint64(strings.IndexByte(alphabet, ending))
				for i, o := range last {
					b[o.word] |= value >> (5 - i) & 1 << o.bit
				}
				visit(b)
			}
			text = rest[end:]
		}
	}
}

// weights returns the term of the lower exponent-2 central series that each generator is last in, counted from 1.
func weights(b *library.Bits) (w [len(library.Bits{})]int) {
	for n, word := range b {
		w[n] = 1
		for j := 0; j < n && word != 0; j++ {
			for i := 0; i <= j; i, word = i+1, word>>1 {
				if word&1 == 1 && i == j {
					w[n] = max(w[n], w[j]+1)
				} else if word&1 == 1 {
					w[n] = max(w[n], w[j]+w[i])
				}
			}
		}
	}
	return w
}

// add512 adds the groups of order 512, and finds which are each parent's.
func (p *packer) add512() (err error) {
	id := identify.New(p.library)
	families := make([][]int, p.library.Position(library.Label{Order: 257, Number: 1}))
	var parent library.Bits
	var family []int
	parentLen := -1
	p.tables.decode512(func(b library.Bits) {
		var before library.Bits
		if len(p.groups512)%library.FlipsPerRecord == 0 {
			p.records[library.Flips] = append(p.records[library.Flips], nil)
		} else {
			before = p.groups512[len(p.groups512)-1]
		}
		last := &p.records[library.Flips][len(p.records[library.Flips])-1]
		*last, p.groups512 = library.AppendFlips(*last, &before, &b), append(p.groups512, b)

		w := weights(&b)
		if m := slices.Index(w[:], w[len(w)-1]); m != parentLen || !slices.Equal(b[:m], parent[:m]) {
			parent, parentLen, family = b, m, []int{len(p.groups512), 0}
			label, _ := id.Identify(parentTable(&b, m))
			if families[p.library.Position(label)] != nil {
				err = fmt.Errorf("the descendants of %s are not together", label)
			}
			families[p.library.Position(label)] = family
		}
		family[1]++
	})
	for _, f := range families {
		p.add(library.Descendants, f...)
	}
	p.segments = append(p.segments, len(p.groups512), library.FlipSource, 0)
	return err
}

// parentTable returns the quotient in which all generators but the first m are 1.
func parentTable(b *library.Bits, m int) *dense.Group {
	relations := make([][]int, m)
	for i := range relations {
		for j := i; j < m; j++ {
			relations[i] = append(relations[i], b.Right(i, j)>>(len(b)-m))
		}
	}
	return dense.FromPolycyclic(nil, slices.Repeat([]int{2}, m), relations)
}
