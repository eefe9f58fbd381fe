package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// binding is a statement, such as G := S4 or F.<a,b> = FreeGroup(). A variable is a macro: its value is read where
// it is used, as whatever is wanted there.
type binding struct {
	// name is empty for a statement that assigns nothing.
	name       string
	generators []string
	value      span
}

// parse reads a whole text.
func parse(text string, env Environment) (*parser, *node) {
	p, tree, table := parseOrTable(text, env)
	if table != nil {
		p = newParser("", env)
		tree = p.tableGroup(table.Group(env.Meter()))
		for _, note := range table.Notes {
			p.note("", "%s", note)
		}
	}
	return p, tree
}

func newParser(text string, env Environment) *parser {
	if len(text) > MaxLength && utf8.RuneCountInString(text) > MaxLength {
		work.Limit("a group's text may have at most %d characters", MaxLength)
	}
	s := newSource(text)
	return &parser{source: s, env: env, end: len(s.chars)}
}

func (p *parser) program() *node {
	for p.end > 0 && strings.ContainsRune(" \n;.", p.chars[p.end-1]) {
		p.end--
	}
	if p.peek() == endOfText {
		p.fail(api.Syntax, 0, "type a group, such as S4, 24.12 or (1,2,3), (1,2)")
	}
	if statements := p.statements(); p.isProgram(statements) {
		p.bindings = statements
		last := statements[len(statements)-1]
		for _, statement := range slices.Backward(statements) {
			// A transcript often ends by asking something about the group.
			if last = statement; statement.name != "" || !p.isQuestion(statement.value) {
				break
			}
		}
		p.pos, p.end = last.value.from, last.value.to
	}
	tree := p.expression()
	if p.peek() != endOfText {
		if strings.ContainsRune(closers, p.peek()) {
			p.failWith(api.Syntax, p.skip(), []string{p.replace(p.pos, p.pos+1, "")}, "this %c closes nothing", p.peek())
		}
		p.unexpected("the end or a product sign, such as x, : or wr")
	}
	if tree.bare {
		p.rejectNumber(tree)
	}
	return tree
}

// statements splits the text at the semicolons and line breaks outside brackets, and does not move.
func (p *parser) statements() []binding {
	var statements []binding
	start := p.pos
	for p.skip(); p.pos < p.end; p.skip() {
		var statement binding
		statement.name, statement.generators = p.assignment()
		statement.value.from = p.skip()
		for depth := 0; p.pos < p.end && (depth > 0 || p.at(0) != ';' && p.at(0) != '\n'); p.pos++ {
			switch c := p.at(0); {
			case c == '"':
				p.quoted()
				p.pos--
			case strings.ContainsRune(openers, c):
				depth++
			case strings.ContainsRune(closers, c):
				depth--
			}
		}
		statement.value.to = p.pos
		statements = append(statements, statement)
		p.run(func(c rune) bool { return c == ';' })
	}
	p.pos = start
	return statements
}

// assignment reads "G :=", "G =", "G<a,b> :=" or "G.<a,b> =", if that comes next.
func (p *parser) assignment() (name string, generators []string) {
	found := p.try(func() bool {
		if name = p.identifier(); name == "" {
			return false
		}
		if p.take("<", ".<") {
			p.list(func() { generators = append(generators, p.identifier()) })
			if !p.accept(">") {
				return false
			}
		}
		return p.accept(":=", "=")
	})
	if !found {
		return "", nil
	}
	return name, generators
}

// isProgram reports whether the statements define variables, and are not just a list of named generators such as
// a = (1,2,3); b = (1,2).
func (p *parser) isProgram(statements []binding) bool {
	if !slices.ContainsFunc(statements, func(b binding) bool { return b.name != "" }) {
		return false
	}
	for _, statement := range statements {
		isGenerator := false
		p.within(statement.value, func() { isGenerator = p.startsGenerators() && p.peek() != '<' && p.peek() != '{' })
		if statement.name == "" || !isGenerator {
			return true
		}
	}
	return len(statements) == 1 && statements[0].name == "G"
}

// isQuestion reports whether a statement is like Size(G) or G.order().
func (p *parser) isQuestion(statement span) (found bool) {
	p.within(statement, func() {
		name := p.identifier()
		found = p.take(".") && unicode.IsLetter(p.at(0)) && p.lookUp(name) != nil || name == "print" ||
			slices.Contains(strings.Fields("Size Order IdGroup IdSmallGroup IdentifyGroup StructureDescription Print"), name)
	})
	return found
}

// within runs a reader on another stretch of the text.
func (p *parser) within(s span, read func()) {
	pos, end := p.pos, p.end
	p.pos, p.end = s.from, s.to
	p.nested(read)
	p.pos, p.end = pos, end
}

// lookUp returns the last assignment to a name before this place, or nil.
func (p *parser) lookUp(name string) *binding {
	p.env.Meter().Step(len(p.bindings))
	for i := len(p.bindings) - 1; i >= 0 && name != ""; i-- {
		if b := &p.bindings[i]; b.name == name && b.value.to < p.pos {
			return b
		}
	}
	return nil
}

// variable reads the value of a variable with the given reader, if a variable comes next.
func (p *parser) variable(read func(*binding)) bool {
	return len(p.bindings) > 0 && p.try(func() bool {
		b := p.lookUp(p.identifier())
		if b == nil {
			return false
		}
		p.expand(b)
		p.within(b.value, func() {
			if read(b); p.peek() != endOfText {
				p.unexpected("the end of the statement")
			}
		})
		return true
	})
}

// expand accounts for one more reading of a variable's value.
func (p *parser) expand(b *binding) {
	if p.expanded += b.value.to - b.value.from + len(p.bindings); p.expanded > maxExpansion {
		p.fail(api.Limit, p.pos, "variables may stand for at most %d characters in all", maxExpansion)
	}
}
