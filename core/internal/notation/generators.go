package notation

import (
	"slices"
	"strings"

	"groupscope/core/api"
)

// startsGenerators reports whether a permutation or a matrix comes next, perhaps in brackets.
func (p *parser) startsGenerators() bool {
	return p.sees(func() bool {
		for range 4 {
			p.assignment()
			if p.seesCycle() || p.peek() == '[' || p.accept("{{") || p.seesWrapper(elementWrappers) || p.seesRows() {
				return true
			}
			if p.sees(func() bool { return p.keyword("e", "id") && p.accept(",") }) {
				return true
			}
			bound := false
			if b := p.lookUp(p.peekIdentifier()); b != nil {
				p.expand(b)
				p.within(b.value, func() { bound = p.startsGenerators() })
			}
			if bound || p.accept("<") {
				return true
			}
			if !p.accept("(", "{") {
				break
			}
		}
		return false
	})
}

// seesRows reports whether a matrix in round brackets comes next, as in (1 1; 0 1).
func (p *parser) seesRows() bool {
	return p.sees(func() bool {
		return p.accept("(") && p.run(func(c rune) bool { return isDigit(c) || strings.ContainsRune(" ,-", c) }) != "" && p.take(";")
	})
}

func (p *parser) peekIdentifier() (name string) {
	p.sees(func() bool { name = p.identifier(); return true })
	return name
}

func (p *parser) seesWrapper(wrappers map[string]datumKind) bool {
	return p.sees(func() bool {
		_, found := wrappers[wrapperKey(p.identifier())]
		return found && strings.ContainsRune("([<", p.peek())
	})
}

func wrapperKey(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// generated reads a group given by permutations or matrices, if one comes next.
func (p *parser) generated() *node {
	list := &generatorList{at: p.skip()}
	switch {
	case p.seesWrapper(groupWrappers):
		p.wrappedGenerators(list)
	case p.opensExpression() || !p.startsGenerators():
		return nil
	case p.peek() == '<':
		p.bracketed(func() { list.items = p.data(list) })
	default:
		list.items = p.data(list)
	}
	p.ringSuffix(list)
	if list.isPermutations() {
		return p.permutations(list)
	}
	return p.matrices(list)
}

// opensExpression reports whether a round bracket comes next that holds a whole group, as in (<(1,2)> x C3) wr C2.
func (p *parser) opensExpression() bool {
	return p.peek() == '(' && !p.seesCycle() && !p.seesRows()
}

// wrappedGenerators reads Group(...), PermutationGroup<4 | ...>, sub<GL(2,3) | ...> and the like.
func (p *parser) wrappedGenerators(list *generatorList) {
	key := wrapperKey(p.identifier())
	list.kind = groupWrappers[key]
	wrapped := p.wrapped
	p.wrapped = true
	p.bracketed(func() {
		switch {
		case strings.HasPrefix(key, "sub"):
			p.ambient(list)
			if !p.accept("|") {
				p.expect(",")
			}
		case isDigit(p.peek()):
			if list.size = p.number(); p.accept(",") && !p.startsGenerators() {
				list.ring = p.ring()
			}
			p.accept("|", ",")
		}
		list.items = p.data(list)
	})
	p.wrapped = wrapped
}

// ambient reads the group in which generators lie: a symmetric or a general linear group.
func (p *parser) ambient(list *generatorList) {
	if p.variable(func(*binding) { p.ambient(list) }) {
		return
	}
	c := p.call()
	switch {
	case slices.Contains([]string{"s", "sym", "symmetric", "a", "alt", "alternating"}, c.key) && len(c.args) == 1:
		list.kind, list.size = permutationKind, c.args[0].value
	case slices.Contains([]string{"gl", "sl", "generallinear", "speciallinear"}, c.key) && len(c.args) == 2:
		list.kind, list.size, list.ring = matrixKind, c.args[0].value, c.args[1].asRing()
	default:
		p.fail(api.Invalid, c.from, "generators can be given inside Sym(n) or GL(n,q) only")
	}
}

// ringSuffix reads "mod 3", "(mod 3)", "over GF(9)" or "in GL(2,5)", if that comes next.
func (p *parser) ringSuffix(list *generatorList) {
	switch {
	case p.sees(func() bool { return p.accept("(") && p.keyword("mod", "modulo", "over") }):
		p.bracketed(func() { p.ringSuffix(list) })
	case p.keyword("mod", "modulo"):
		list.ring = &ring{at: p.skip(), size: p.integer()}
	case p.keyword("over"):
		list.ring = p.ring()
	case p.keyword("in") || p.accept("∈", "⊂", "⊆", "≤"):
		p.ambient(list)
	}
}

// data reads values, separated by commas, semicolons, "and" or line breaks.
func (p *parser) data(list *generatorList) []*datum {
	var items []*datum
	for !p.closes() {
		name, _ := p.assignment()
		item := p.datum(list)
		if name != "" {
			item.name = name
		}
		items = append(items, item)
		p.ringSuffix(list)
		separated := p.try(func() bool {
			found := p.accept(",", ";;", ";")
			return (p.keyword("and") || found || item.isList || p.breaksLine()) && (p.closes() || p.startsDatum())
		})
		if !separated {
			if p.try(func() bool { return p.accept(",") && p.sees(func() bool { return p.keyword("mod", "over") }) }) {
				p.ringSuffix(list)
			}
			break
		}
	}
	return items
}

func (p *parser) startsDatum() bool {
	return p.startsGenerators() || p.sees(func() bool { return p.keyword("e", "id") }) || p.wrapped || p.accept("(")
}
