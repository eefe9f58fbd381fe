package notation

import (
	"slices"

	"groupscope/core/api"
)

// datum is a value in a list of generators, before it is known what the list means: [2,1,3] may be a permutation
// or a matrix's row.
type datum struct {
	at int
	// name is the a of a = (1,2,3).
	name string

	// Exactly one of these describes the value. A list may be empty.
	cycles *cycleWord
	scalar *scalar
	isList bool
	items  []*datum

	// kind is set by a wrapper, such as Matrix(...), that says what a list is.
	kind datumKind
	// rows is a flat matrix's number of rows, if the text says.
	rows int
}

type datumKind int

const (
	anyKind datumKind = iota
	permutationKind
	matrixKind
	// cyclesKind is Mathematica's Cycles[{{1,2},{3,4}}].
	cyclesKind
)

// generatorList is a list of generators and what the text says about them.
type generatorList struct {
	at    int
	items []*datum
	kind  datumKind
	// size is the degree or the dimension, if the text gives it.
	size int
	ring *ring
}

var elementWrappers = map[string]datumKind{
	"matrix": matrixKind, "mat": matrixKind, "immutablematrix": matrixKind, "array": matrixKind,
	"permlist": permutationKind, "permutation": permutationKind, "perm": permutationKind,
	"permutationgroupelement": permutationKind, "cycles": cyclesKind,
}

var groupWrappers = map[string]datumKind{
	"group": anyKind, "groupwithgenerators": anyKind, "groupbygenerators": anyKind, "subgroup": anyKind,
	"sub": anyKind, "permutationgroup": permutationKind, "permgroup": permutationKind, "matrixgroup": matrixKind,
}

// datum reads one value.
func (p *parser) datum(list *generatorList) (d *datum) {
	at := p.skip()
	p.env.Meter().Step(16)
	if name := p.peekIdentifier(); p.lookUp(name) != nil && p.startsGenerators() {
		p.variable(func(*binding) { d = p.datum(list) })
		d.name = name
		return d
	}
	switch c := p.peek(); {
	case p.seesWrapper(elementWrappers):
		return p.wrappedDatum(list)
	case p.sees(func() bool { return p.keyword("e", "id") && (p.closes() || p.peek() == ',') }):
		p.identifier()
		return &datum{at: at, cycles: &cycleWord{}}
	case c == '"' || c == '\'':
		p.quoted()
		p.within(span{at + 1, p.pos - 1}, func() {
			if d = (&datum{at: at, cycles: p.cycleWord()}); p.peek() != endOfText {
				p.unexpected("a cycle")
			}
		})
		return d
	case c == '(' && !p.seesRows() && (p.seesCycle() || list.kind != matrixKind && !p.seesScalar()):
		return &datum{at: at, cycles: p.cycleWord()}
	case c == '[' || c == '{' || p.seesRows():
		return p.listDatum(list)
	}
	return &datum{at: at, scalar: p.scalar()}
}

// listDatum reads a list in brackets. Semicolons or line breaks between numbers divide it into rows.
func (p *parser) listDatum(list *generatorList) *datum {
	d := &datum{at: p.skip(), isList: true}
	var rows []*datum
	endRow := func() {
		if len(d.items) > 0 {
			rows, d.items = append(rows, &datum{at: d.items[0].at, isList: true, items: d.items}), nil
		}
	}
	p.bracketed(func() {
		for !p.closes() {
			name, _ := p.assignment()
			item := p.datum(list)
			if d.items = append(d.items, item); name != "" {
				item.name = name
			}
			if !p.accept(",") && (p.accept(";") || p.breaksLine() && !p.closes()) && item.scalar != nil {
				endRow()
			}
		}
	})
	if rows != nil {
		endRow()
		d.items, d.kind = rows, matrixKind
	}
	// GAP moves a matrix into a ring by a product, as in [[1,1],[0,1]] * Z(3)^0.
	if p.try(func() bool {
		return p.accept("*") && p.sees(func() bool { return p.accept("Z(", "One(", "ZmodnZObj(") })
	}) {
		d.scale(p.scalarPower())
	}
	return d
}

func (d *datum) scale(factor *scalar) {
	if d.scalar != nil {
		d.scalar = &scalar{at: d.at, operator: '*', parts: []*scalar{d.scalar, factor}}
	}
	for _, item := range d.items {
		item.scale(factor)
	}
}

// wrappedDatum reads PermList([2,1]), matrix(GF(3), [[1,1],[0,1]]), Matrix(GF(3), 2, 2, [1,1,0,1]) and the like.
func (p *parser) wrappedDatum(list *generatorList) (d *datum) {
	at := p.skip()
	kind := elementWrappers[wrapperKey(p.identifier())]
	rows := 0
	p.bracketed(func() {
		p.list(func() {
			switch c := p.peek(); {
			case isDigit(c):
				rows = p.number()
			case isLetter(c) && !p.startsGenerators():
				list.ring = p.ring()
			default:
				d = p.datum(list)
			}
		})
	})
	if d == nil {
		p.fail(api.Syntax, at, "expected a list inside %s", p.excerpt(at, p.pos))
	}
	d.kind, d.rows = kind, rows
	return d
}

// height is 1 for a list of numbers, 2 for a list of those, and so on. A permutation in cycles has height 1.
func (d *datum) height() int {
	switch {
	case d.scalar != nil:
		return 0
	case len(d.items) == 0:
		return 1
	}
	return d.items[0].height() + 1
}

// holds reports whether the value or a part of it passes a test.
func (d *datum) holds(test func(*datum) bool) bool {
	return test(d) || slices.ContainsFunc(d.items, func(item *datum) bool { return item.holds(test) })
}

// isPermutations decides whether the list gives permutations or matrices. A square of numbers is a matrix.
func (g *generatorList) isPermutations() bool {
	all := &datum{items: g.items}
	switch {
	case g.kind == permutationKind || all.holds(func(d *datum) bool { return d.cycles != nil || d.kind == permutationKind || d.kind == cyclesKind }):
		return true
	case g.kind == matrixKind || g.ring != nil || all.holds(func(d *datum) bool { return d.kind == matrixKind }):
		return false
	}
	for _, item := range g.items {
		isSquare := len(item.items) > 0 && len(item.items) == len(item.items[0].items)
		if item.height() > 2 || item.height() == 2 && (isSquare || len(g.items) > 1 || item.items[0].images() == nil) {
			return false
		}
	}
	return true
}
