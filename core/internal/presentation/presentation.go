// Package presentation finds short presentations of finite groups, for people to read.
package presentation

import (
	"strconv"
	"strings"

	"groupscope/core/internal/group"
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

// Name returns the letter of generator i.
func Name(i int) string { return string(rune('a' + i)) }

// Names returns the generators' letters.
func (p *Presentation) Names() []string {
	names := make([]string, len(p.Generators))
	for i := range names {
		names[i] = Name(i)
	}
	return names
}

// String returns text that the engine reads: <a,b | a^2=b^4=1, b^a=b^-1>.
func (p *Presentation) String() string {
	if len(p.Generators) == 0 {
		return "<a | a=1>"
	}
	return "<" + strings.Join(p.Names(), ",") + " | " + strings.Join(p.Relations, ", ") + ">"
}

// Format returns an element's normal form in a polycyclic presentation: a*b^3, or 1.
func (p *Presentation) Format(x group.Element) string { return NormalWord(p.exponents(x), Name) }

// NormalWord writes the product of the generators' powers, or 1.
func NormalWord(exponents []int, name func(int) string) string {
	var syllables []string
	for i, exponent := range exponents {
		if exponent != 0 {
			syllables = append(syllables, power(name(i), exponent))
		}
	}
	if len(syllables) == 0 {
		return "1"
	}
	return strings.Join(syllables, "*")
}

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
		return NormalWord(exponents, Name)
	}
	var orders, commutators, powers, conjugates []string
	for i, x := range p.Generators {
		left := power(Name(i), p.RelativeOrders[i])
		if y := group.Power(g, x, p.RelativeOrders[i]); y == g.Identity() {
			orders = append(orders, left)
		} else {
			powers = append(powers, left+"="+write(y))
		}
		for j := i + 1; j < len(p.Generators); j++ {
			if y := group.Conjugate(g, p.Generators[j], x); y == p.Generators[j] {
				commutators = append(commutators, "["+Name(i)+","+Name(j)+"]")
			} else {
				conjugates = append(conjugates, Name(j)+"^"+Name(i)+"="+write(y))
			}
		}
	}
	if len(orders) > 0 {
		p.Relations = []string{strings.Join(append(orders, commutators...), "=") + "=1"}
	}
	p.Relations = append(append(p.Relations, powers...), conjugates...)
}
