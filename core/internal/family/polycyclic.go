package family

import (
	"fmt"
	"strings"

	"groupscope/core/internal/edition"
	"groupscope/core/internal/pc"
)

// maxOrbit is the longest orbit of a family's action for which permutations are preferred to collection.
const maxOrbit = 1000

// Polycyclic is a presentation, with the way that a family writes elements.
type Polycyclic struct {
	Presentation *pc.Presentation
	// Names and Generators are the family's own generators.
	Names      []string
	Generators []pc.Vector
	// Exponents returns the powers of those whose product is a normal word.
	Exponents func(*pc.Collector, pc.Vector) []int
}

// Presented returns a presentation whose elements are written as its own normal words, in a, b, c.
func Presented(p *pc.Presentation) *Polycyclic {
	generators := make([]pc.Vector, p.Len())
	for i := range generators {
		generators[i] = p.Generator(i)
	}
	return &Polycyclic{p, Letters(p.Len()), generators, func(_ *pc.Collector, v pc.Vector) []int { return v }}
}

// presentedMetacyclic writes a normal word b^j·a^e as a^i·b^j.
func presentedMetacyclic(p *pc.Presentation, a, b string) *Polycyclic {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return &Polycyclic{p, []string{a, b}, []pc.Vector{p.Generator(1), p.Generator(0)}, func(c *pc.Collector, v pc.Vector) []int {
		return []int{c.Mul(v, c.Inv(p.Syllable(0, v[0])))[1], v[0]}
	}}
}

// Relations writes the relations of a presentation that Presented has named, less those that say that two generators commute.
func (p *Polycyclic) Relations() string {
	var relations []string
	for i, name := range p.Names {
		relations = append(relations, fmt.Sprintf("%s^%d = %s", name, p.Presentation.Orders[i], Word(p.Names, p.Presentation.Right(i, i))))
		for j, conjugate := range p.Presentation.Conjugates[i] {
			if conjugate != nil {
				relations = append(relations, fmt.Sprintf("%s^%s = %s", p.Names[j], name, Word(p.Names, conjugate)))
			}
		}
	}
	return strings.Join(relations, ", ") + ", and any other two commute"
}
