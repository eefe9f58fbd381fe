package notation

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/library"
)

func newLeaf(d *Definition, format string, args ...any) *node {
	return &node{operator: leaf, definition: d, description: fmt.Sprintf(format, args...)}
}

// atom reads a group that no operator divides.
func (p *parser) atom() (n *node) {
	p.accept("Permutation Group with generators", "Finitely presented group") // as Sage prints them
	at := p.skip()
	if !p.seesFreeGroup() && p.variable(func(*binding) { n = p.expression() }) {
		n.span = span{at, p.pos}
		return n
	}
	p.locate(at, func() {
		for _, form := range []func() *node{p.address, p.abelianLabel, p.pairLabel, p.presentation, p.generated} {
			if n = form(); n != nil {
				return
			}
		}
		switch c := p.peek(); {
		case c == '(' || c == '{':
			p.bracketed(func() { n = p.expression() })
		case isDigit(c) && !p.seesTwistedName():
			n = p.numbered()
		case isLetter(c) || c == '^' || isDigit(c):
			n = p.named()
		default:
			p.unexpected("a group")
		}
	})
	return n
}

// address reads the address of a page of LMFDB.
func (p *parser) address() (n *node) {
	start := p.pos
	text := p.run(func(c rune) bool { return c != ' ' && c != '\n' && p.pos < start+200 })
	p.pos = start
	host, _, _ := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(text, "https://"), "http://"), "/")
	if !strings.HasSuffix(host, "lmfdb.org") && !strings.HasSuffix(host, "lmfdb.xyz") || strings.ContainsAny(host, "(*:") {
		return nil
	}
	for _, route := range []string{"/Groups/Abstract/ab/", "/Groups/Abstract/", "/GaloisGroup/"} {
		before, after, found := strings.Cut(text, route)
		if !found {
			continue
		}
		path, _, _ := strings.Cut(strings.NewReplacer("?", "/", "#", "/").Replace(after), "/")
		if path == "" || !isDigit(rune(path[0])) {
			break
		}
		from := start + len([]rune(before+route))
		p.within(span{from, from + len([]rune(path))}, func() {
			if strings.HasSuffix(route, "/ab/") {
				n = p.abelianOrders()
			} else {
				n = p.numbered()
			}
		})
		p.pos += len([]rune(text))
		return n
	}
	p.fail(api.UnknownGroup, start, "this address is not that of a group's page, which ends like /Groups/Abstract/24.12")
	return nil
}

// abelianLabel reads ab/12_3.6.
func (p *parser) abelianLabel() *node {
	if !p.accept("ab/", "Ab/", "AB/") {
		return nil
	}
	return p.abelianOrders()
}

func (p *parser) abelianOrders() *node {
	at := p.pos
	var factors []CyclicPower
	for more := true; more; more = isDigit(p.at(1)) && p.take(".") {
		factor := CyclicPower{p.positive("a cyclic factor's order"), 1}
		if p.take("_") {
			factor.Copies = p.positive("a number of copies")
		}
		factors = append(factors, factor)
	}
	return p.abelianLeaf(at, factors)
}

func (p *parser) abelianLeaf(at int, factors []CyclicPower) *node {
	if len(factors) == 0 {
		factors = []CyclicPower{{1, 1}}
	}
	d := p.abelian(at, factors)
	if d.Name == "C1" {
		return newLeaf(d, "the trivial group")
	}
	if d.Name != "" {
		return newLeaf(d, "the cyclic group of order %d", factors[0].Order)
	}
	name, _ := spellAbelian(factors)
	return newLeaf(d, "the abelian group %s", shorten(name))
}

func (p *parser) cyclic(at, order int) *node { return p.abelianLeaf(at, []CyclicPower{{order, 1}}) }

func (p *parser) positive(what string) int {
	at := p.skip()
	n := p.number()
	if n == 0 {
		p.fail(api.Invalid, at, "%s must be at least 1", what)
	}
	return n
}

// pairLabel reads [24, 12] as GAP prints it, and <24, 12> as Magma does.
func (p *parser) pairLabel() *node {
	at := p.skip()
	var order, number int
	if !p.try(func() bool {
		if !p.take("[", "<") || !isDigit(p.peek()) {
			return false
		}
		if order = p.number(); !p.accept(",") || !isDigit(p.peek()) {
			return false
		}
		number = p.number()
		isPermutation := order*number == 2 && order+number == 3 || order+number == 1
		return p.accept("]", ">") && !isPermutation
	}) {
		return nil
	}
	return p.label(at, order, number)
}

// numbered reads what starts with a number: 24.12, 6#1, 8T39, or the 2 of 2.A5.
func (p *parser) numbered() *node {
	at := p.skip()
	order := p.number()
	switch {
	case isDigit(p.at(1)) && p.take("T", "t"):
		return p.transitive(at, order, p.number())
	case isDigit(p.at(1)) && p.take(".", "#"):
		n := p.label(at, order, p.number())
		if end := p.pos; p.at(0) == '.' && isDigit(p.at(1)) && p.sees(func() bool {
			p.pos++
			p.run(isDigit)
			return p.take(".") && (unicode.IsLower(p.at(0)) || p.at(0) == '_')
		}) {
			p.failWith(api.UnknownGroup, end, []string{string(p.chars[at:end])},
				"this is the label of a subgroup; open its group and pick it from the subgroups there")
		}
		return n
	case p.at(0) == '.' && unicode.IsLower(p.at(1)) && p.sees(func() bool { p.pos++; p.run(unicode.IsLower); return p.peek() == endOfText }):
		p.fail(api.UnknownGroup, at, "a label with letters is LMFDB's own, and does not say which group it is; give the group by generators")
	case order == 0:
		p.fail(api.Invalid, at, "no group has order 0")
	}
	n := p.cyclic(at, order)
	n.bare = order > 1
	return n
}

// rejectNumber refuses a number that stands alone.
func (p *parser) rejectNumber(n *node) {
	order := n.definition.Abelian[0].Order
	suggestions := []string{fmt.Sprintf("C%d", order)}
	if library.Holds(order) {
		suggestions = append(suggestions, fmt.Sprintf("%d.1", order))
	}
	p.failWith(api.Syntax, n.to, suggestions, "a number alone is not a group: C%d is the cyclic group of that order, and %d.1 the first in the catalogue", order, order)
}

// label returns the group with a Small Groups label.
func (p *parser) label(at, order, number int) *node {
	text := fmt.Sprintf("%d.%d", order, number)
	if order < 1 || number < 1 {
		p.fail(api.UnknownGroup, at, "no group has the label %s: both of its numbers start at 1", text)
	}
	total := p.env.Library().NumberOfGroups(order)
	if total == 0 && arith.GCD(order, arith.Totient(order)) == 1 {
		total = 1 // every group of such an order is cyclic
	}
	switch {
	case total == 0:
		p.fail(api.UnknownGroup, at, "%s is outside the library, which has %s", text, library.Extent)
	case number > total:
		verb := "are"
		if total == 1 {
			verb = "is"
		}
		p.failWith(api.UnknownGroup, at, []string{p.replace(at, p.pos, strconv.Itoa(order)+"."+strconv.Itoa(total))},
			"there %s only %s of order %d", verb, count(total, "group", "groups"), order)
	case !library.Holds(order):
		return p.cyclic(at, order)
	}
	n := newLeaf(p.labelled(at, library.Label{Order: order, Number: number}), "group %d of order %d in the Small Groups library", number, order)
	n.spelling = text
	return n
}
