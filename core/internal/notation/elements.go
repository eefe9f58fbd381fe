package notation

import (
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/group"
)

// maxWords bounds a list of elements.
const maxWords = 100

// Written is an element with the text that gave it.
type Written struct {
	Text    string
	Element group.Element
}

// Evaluate reads a list of elements of a group, with commas between them. Each is a word in the generators, in which
// elements may also be written out as the Definition's Format writes them.
func Evaluate(text string, env Environment, d *Definition, g group.Group, generators []Generator) []Written {
	p := newParser(text, env)
	reader := p.elementReader(d, g, generators)
	var elements []Written
	list := func() {
		for more := true; more; more = (p.accept(",", ";") || p.breaksLine()) && !p.closes() {
			from := p.skip()
			if len(elements) == maxWords {
				p.fail(api.Limit, from, "a list may have at most %d elements", maxWords)
			}
			x := reader.word()
			elements = append(elements, Written{strings.TrimSpace(string(p.original[p.origin[from]:p.origin[p.pos]])), x})
		}
	}
	if p.peek() == '<' {
		p.bracketed(list)
	} else {
		list()
	}
	if p.peek() != endOfText {
		p.unexpected("a comma or the end")
	}
	return elements
}

func (p *parser) elementReader(d *Definition, g group.Group, generators []Generator) *wordReader[group.Element] {
	cost := len(g.Identity()) + 16
	elements := algebra[group.Element]{
		identity:  g.Identity(),
		times:     func(x, y group.Element) group.Element { g.Meter().Step(cost); return g.Mul(x, y) },
		raise:     func(x group.Element, k int) group.Element { g.Meter().Step(8 * cost); return group.Power(g, x, k) },
		generator: func(i int) group.Element { return generators[i].Element },
	}
	if d.literal != nil {
		elements.literal = func() (group.Element, bool) { return d.literal(p) }
	}
	return newWordReader(p, namesOf(generators), elements)
}
