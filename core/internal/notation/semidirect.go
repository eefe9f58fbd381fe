package notation

import (
	"math/big"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
)

// images gives, for each generator of the top group, the images of the normal subgroup's generators.
type images func(p *parser, normal *Definition, g group.Group, generators []Generator) [][]group.Element

// actionSubscript reads the subscript of C7 ⋊_2 C3, and passes over that of N ⋊_φ H, which says nothing.
func (p *parser) actionSubscript() images {
	if !p.take("_") {
		return nil
	}
	if p.try(func() bool { return p.take("{") && p.run(isLetter) != "" && p.take("}") }) {
		return nil
	}
	if isLetter(p.at(0)) {
		p.pos++
		return nil
	}
	k := p.signedIndex()
	p.note("", "The subscript %d is read as the action x → x^%[1]d. GroupNames uses subscripts to number the actions instead.", k)
	return powerMap(k)
}

func powerMap(k int) images {
	return func(_ *parser, _ *Definition, g group.Group, generators []Generator) [][]group.Element {
		return [][]group.Element{powers(g, generators, k)}
	}
}

func powers(g group.Group, generators []Generator, k int) []group.Element {
	elements := elementsOf(generators)
	for i, x := range elements {
		elements[i] = group.Power(g, x, k)
	}
	return elements
}

// actionClause passes "via ...", which runs to the end of its brackets. It is read once the generators are known.
func (p *parser) actionClause() images {
	if !p.keyword("via", "with", "where", "by") {
		return nil
	}
	p.keyword("action")
	clause := span{from: p.skip()}
	p.passInside()
	if clause.to = p.pos; clause.from == clause.to {
		p.unexpected("an action, such as a -> a^2")
	}
	return func(p *parser, normal *Definition, g group.Group, generators []Generator) (all [][]group.Element) {
		p.within(clause, func() {
			for more := true; more; more = p.accept(";") {
				all = append(all, p.automorphism(normal, g, generators))
			}
			if p.peek() != endOfText {
				p.unexpected("a semicolon")
			}
		})
		return all
	}
}

// passInside passes all up to a closing bracket that closes nothing in it.
func (p *parser) passInside() {
	for !p.closes() {
		if p.skip(); strings.ContainsRune(openers, p.at(0)) {
			p.bracketed(p.passInside)
		} else {
			p.pos++
		}
	}
}

// automorphism reads a power, a matrix whose rows are the exponents of the images, or a list like a -> b, b -> ab.
func (p *parser) automorphism(normal *Definition, g group.Group, generators []Generator) []group.Element {
	at := p.skip()
	elements := elementsOf(generators)
	switch {
	case isDigit(p.peek()) || p.peek() == '-':
		return powers(g, generators, p.signedIndex())
	case p.peek() == '[':
		all := p.asMatrices(p.datum(&generatorList{kind: matrixKind}), 0)
		if len(all) != 1 || len(all[0].rows) != len(generators) {
			p.fail(api.Invalid, at, "the matrix needs one row for each generator of the normal subgroup, which has %d", len(generators))
		}
		for i, row := range all[0].rows {
			elements[i] = g.Identity()
			for j, entry := range row {
				elements[i] = g.Mul(elements[i], group.Power(g, generators[j].Element, p.smallInteger(entry)))
			}
		}
		return elements
	}
	reader := p.elementReader(normal, g, generators)
	for more := true; more; more = p.accept(",") {
		at, name := p.skip(), p.generatorName()
		i := slices.Index(reader.names, name)
		if i < 0 && len(generators) == 1 && name != "" { // x -> x^2, in any letter
			i, reader = 0, p.elementReader(normal, g, []Generator{{name, generators[0].Element}})
		} else if i < 0 {
			p.fail(api.Invalid, at, "expected a generator of the normal subgroup, which has %s", shorten(strings.Join(reader.names, ", ")))
		}
		p.expect("→")
		elements[i] = reader.word()
	}
	return elements
}

func (p *parser) smallInteger(s *scalar) int {
	if s.operator == '-' {
		return -p.smallInteger(s.parts[0])
	}
	if s.operator != 0 || !s.value.IsInt64() {
		p.fail(api.Invalid, s.at, "expected an integer")
	}
	return int(s.value.Int64())
}

// semidirectProduct returns N:H, in which the k-th generator of H conjugates N by the k-th stated automorphism.
func (p *parser) semidirectProduct(n *node, normal, top *Definition) *Definition {
	const elements = "Elements are words in the generators of the normal subgroup and of the complement or, in a group " +
		"too large to list, permutations. Conjugation, h^-1*x*h, is the stated action."
	var d *Definition
	d = p.permutationGroup(p.order(n, false), elements, func() *family.Action {
		p := *p // a failure leaves a parser in mid-text
		g, generators := p.env.Group(normal)
		h, _ := p.env.Group(top)
		action := p.faithfulAction(top)
		stated := n.action(&p, normal, g, generators)
		if len(stated) != len(action.Generators) {
			p.fail(api.Invalid, n.parts[1].from, "state one automorphism for each generator of this group (%s), with semicolons between them", shorten(strings.Join(action.Names, ", ")))
		}
		listed := family.List(g, elementsOf(generators))
		automorphisms := make([]perm.Perm, len(stated))
		for i, images := range stated {
			if automorphisms[i] = family.Automorphism(g, listed, images); automorphisms[i] == nil {
				p.fail(api.Invalid, n.from, "the map stated for the generator %s of the acting group is not an automorphism", action.Names[i])
			}
		}
		product := family.Semidirect(p.env.Meter(), listed, namesOf(generators), action, h.Order(), automorphisms)
		if product == nil {
			p.fail(api.Invalid, n.from, "this is not an action: the stated automorphisms break a relation of the acting group")
		}
		d.order = new(big.Int).Mul(g.Order(), h.Order())
		return product
	})
	return d
}

// generalizedDihedral reads Dih(A), in which an involution inverts an abelian group.
func (p *parser) generalizedDihedral(c *call) *node {
	part := p.groups(c, 1, 1)[0]
	return &node{operator: split, parts: []*node{part, p.cyclic(c.from, 2)}, action: powerMap(-1)}
}
