package pc

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// Realization is the group of a presentation, with the translation between its elements and the normal words.
type Realization struct {
	Group   *Group
	Element func(Vector) group.Element
	Vector  func(group.Element) Vector
}

// Realize returns the group of a consistent presentation. The group is held by another presentation if this one's
// relative orders are not prime, or its series does not refine a normal one with elementary abelian factors.
func Realize(meter *work.Meter, p *Presentation) Realization {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	refined, in, out := refine(NewCollector(meter, p))
	f := newFamily(meter, refined)
	if f.layers == nil {
		given, digits, undigits := f, in, out
		s := given.whole.elementaryAbelianSections()
		f = newFamily(meter, s.presentation())
		in = func(v Vector) Vector { return s.exponents(digits(v)) }
		out = func(v Vector) Vector { return undigits(given.Evaluate(s.elements, v)) }
	}
	return Realization{
		Group:   f.whole,
		Element: func(v Vector) group.Element { return f.encode(in(v)) },
		Vector:  func(x group.Element) Vector { return out(f.decode(x)) },
	}
}

// refine returns a presentation with prime relative orders, and the translations to it and back. A generator g of
// relative order pqr becomes g, g^p and g^pq, so that the new exponents are the digits of the old.
func refine(c *Collector) (refined *Presentation, in, out func(Vector) Vector) {
	var primes, source, weights []int
	for i, order := range c.Orders {
		weight := 1
		for _, factor := range arith.Factor(order) {
			for range factor.Exponent {
				primes, source, weights = append(primes, factor.Prime), append(source, i), append(weights, weight)
				weight *= factor.Prime
			}
		}
	}
	in = func(v Vector) Vector {
		digits := make(Vector, len(primes))
		for k, p := range primes {
			digits[k] = v[source[k]] / weights[k] % p
		}
		return digits
	}
	out = func(digits Vector) Vector {
		v := c.Identity()
		for k, digit := range digits {
			v[source[k]] += digit * weights[k]
		}
		return v
	}
	generators := make([]Vector, len(primes))
	for k := range generators {
		generators[k] = c.Syllable(source[k], weights[k])
	}
	return c.present(generators, primes, in), in, out
}

// present returns the presentation on a polycyclic sequence, given how to write an element in it.
func (c *Collector) present(sequence []Vector, orders []int, exponents func(Vector) Vector) *Presentation {
	p := NewPresentation(orders...)
	for i, j := range p.Relations() {
		if i == j {
			p.Set(i, i, exponents(c.Power(sequence[i], orders[i])))
		} else if conjugate := c.Conjugate(sequence[j], sequence[i]); !slices.Equal(conjugate, sequence[j]) {
			p.Set(i, j, exponents(conjugate))
		}
	}
	return p
}

// elementaryAbelianSections cuts g by a characteristic series with elementary abelian factors.
func (g *Group) elementaryAbelianSections() *sections {
	series := []*Group{g}
	for len(g.sequence) > 0 {
		g = group.DerivedAndPowers(g, g.family.Orders[g.sequence[0].Depth()]).(*Group)
		series = append(series, g)
	}
	return newSections(series...)
}
