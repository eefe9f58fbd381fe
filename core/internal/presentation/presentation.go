// Package presentation finds short presentations of finite groups, for people to read.
package presentation

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// MaxGenerators is the number of letters.
const MaxGenerators = 26

// Presentation defines a group by generators, which are called a, b, c, ..., and relations.
type Presentation struct {
	Generators []group.Element
	// Relations are plain text. Each may be a chain, as in a^2=b^4=1.
	Relations []string
	// RelativeOrders is set for a polycyclic presentation: each element is a^i*b^j*... for exactly one choice of
	// exponents below them.
	RelativeOrders []int
	// Shortest is set when it is proved that no polycyclic presentation has fewer generators.
	Shortest bool

	exponents func(group.Element) []int
}

func letter(i int) string { return string(rune('a' + i)) }

// Names returns the generators' letters.
func (p *Presentation) Names() []string {
	return family.Letters(max(len(p.Generators), len(p.RelativeOrders)))
}

// String returns text that the engine reads: <a,b | a^2=b^4=1, b^a=b^-1>.
func (p *Presentation) String() string {
	if len(p.Names()) == 0 {
		return "<a | a=1>"
	}
	return "<" + strings.Join(p.Names(), ",") + " | " + strings.Join(p.Relations, ", ") + ">"
}

// Format returns an element's normal form in a polycyclic presentation: a*b^3, or 1.
func (p *Presentation) Format(x group.Element) string { return family.Word(p.Names(), p.exponents(x)) }

func power(base string, exponent int) string {
	if exponent == 1 {
		return base
	}
	return base + "^" + strconv.Itoa(exponent)
}

// relatePolycyclic writes the relations: one chain of all that are trivial, then the powers, then the conjugates.
func (p *Presentation) relatePolycyclic(g group.Group) {
	write := func(x group.Element) string {
		exponents := p.exponents(x)
		for i, exponent := range exponents {
			if exponent > 1 && exponent == g.ElementOrder(p.Generators[i])-1 {
				exponents[i] = -1
			}
		}
		return family.Word(p.Names(), exponents)
	}
	var orders, commutators, powers, conjugates []string
	for i, x := range p.Generators {
		left := power(letter(i), p.RelativeOrders[i])
		if y := group.Power(g, x, p.RelativeOrders[i]); y == g.Identity() {
			orders = append(orders, left)
		} else {
			powers = append(powers, left+"="+write(y))
		}
		for j := i + 1; j < len(p.Generators); j++ {
			if y := group.Conjugate(g, p.Generators[j], x); y == p.Generators[j] {
				commutators = append(commutators, commutator(i, j))
			} else {
				conjugates = append(conjugates, letter(j)+"^"+letter(i)+"="+write(y))
			}
		}
	}
	p.Relations = slices.Concat(trivial(append(orders, commutators...)), powers, conjugates)
}

// Abelian returns the presentation of a product of as few cyclic groups as can be. It has no Generators and no Format.
func Abelian(factors []int) *Presentation {
	requireLetters(len(factors))
	p := &Presentation{RelativeOrders: factors, Shortest: true}
	var orders, commutators []string
	for i, order := range p.RelativeOrders {
		orders = append(orders, power(letter(i), order))
		for j := i + 1; j < len(p.RelativeOrders); j++ {
			commutators = append(commutators, commutator(i, j))
		}
	}
	p.Relations = trivial(append(orders, commutators...))
	return p
}

func requireLetters(generators int) {
	if generators > MaxGenerators {
		work.Limit("the presentation would have %d generators, and the limit is %d", generators, MaxGenerators)
	}
}

func commutator(i, j int) string { return "[" + letter(i) + "," + letter(j) + "]" }

// trivial returns the one relation that sets all the words to 1, or none for no words.
func trivial(words []string) []string {
	if len(words) == 0 {
		return nil
	}
	return []string{strings.Join(words, "=") + "=1"}
}
