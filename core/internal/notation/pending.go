package notation

import (
	"fmt"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
)

var constructions = []form{}

func linearForms() []form {
	return []form{{"F", "n", "F5", func(p *parser, c *call) *node {
		q := p.size(c)
		p.require(c, arith.IsPrime(q), "only a prime is read yet")
		return newLeaf(p.member(fmt.Sprintf("F%d", q), family.Metacyclic(q, q-1, 0, arith.PrimitiveRoot(q), "a", "b")), "the affine group of a line")
	}}}
}
func otherForms() []form { return nil }

func (p *parser) pending(at int) *node {
	p.fail(api.UnknownGroup, at, "this notation is not read yet")
	return nil
}
func (p *parser) construction(c *call) *node {
	operator, found := map[string]operator{"aut": automorphisms, "out": outer}[c.key]
	if !found {
		return nil
	}
	n := &node{operator: operator}
	p.bracketed(func() { n.parts = []*node{p.expression()} })
	return n
}
func (p *parser) matrices(list *generators) *node { return p.pending(list.at) }
func (p *parser) transitive(at, _, _ int) *node   { return p.pending(at) }
func (p *parser) unitsOf(n *node) *node           { return p.pending(n.from) }
func tupleLiteral([]*Definition, func() *[]*family.Action) func(*parser) (group.Element, bool) {
	return nil
}
