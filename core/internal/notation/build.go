package notation

import (
	"fmt"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// lazy returns a function that computes a value once. Unlike sync.OnceValue it tries again after a cancellation.
func lazy[T any](compute func() *T) func() *T {
	var value *T
	return func() *T {
		if value == nil {
			value = compute()
		}
		return value
	}
}

// permutationGroup returns the Definition of a group that is held by an action. The order may be nil.
func (p *parser) permutationGroup(order *big.Int, elements string, build func() *family.Action) *Definition {
	meter := p.env.Meter()
	d := &Definition{Elements: elements, order: order, action: lazy(build)}
	held := lazy(func() *perm.Group { return d.action().Group(meter, d.order) })
	d.Group = func() (group.Group, []Generator) {
		action := d.action()
		generators := make([]Generator, len(action.Generators))
		for i, x := range action.Generators {
			generators[i] = Generator{action.Names[i], x.Element()}
		}
		return held(), generators
	}
	d.Format = func(x group.Element) string { return d.action().Format(perm.FromElement(x)) }
	return d
}

// member returns the Definition of a named group.
func (p *parser) member(name string, m family.Member) *Definition {
	d := p.permutationGroup(m.Order, m.Elements, func() *family.Action { return m.Build(p.env.Meter()) })
	d.Name = name
	if m.Polycyclic != nil && m.Order.Cmp(big.NewInt(dense.MaxOrder)) > 0 {
		p.collect(d, m.Polycyclic)
	}
	return d
}

// onPoints marks a group whose elements are written as cycles on the points from 1.
func onPoints(d *Definition) *Definition {
	d.natural, d.literal = d.action, cyclesLiteral(d, nil)
	return d
}

// abelian returns the Definition of a product of cyclic groups.
func (p *parser) abelian(at int, factors []CyclicPower) *Definition {
	copies := 0
	for _, factor := range factors {
		if copies += min(factor.Copies, maxCopies+1); copies > maxCopies {
			p.fail(api.Limit, at, "an abelian group may have at most %d cyclic factors", maxCopies)
		}
	}
	elements := "Elements are products of powers of the generators, one for each cyclic factor."
	if copies == 1 {
		elements = "Elements are powers of the generator a."
	}
	d := p.permutationGroup(nil, elements, func() *family.Action {
		var orders []int
		for _, factor := range factors {
			if factor.Order > 1 {
				orders = append(orders, slices.Repeat([]int{factor.Order}, factor.Copies)...)
			}
		}
		action, _ := family.Abelian(orders)
		return action
	})
	d.Abelian, d.order = factors, abelianOrder(factors)
	if copies == 1 && len(factors) == 1 {
		d.Name = fmt.Sprintf("C%d", factors[0].Order)
		d.natural = func() *family.Action { return family.Rotations(factors[0].Order) }
	}
	return d
}

// maxOrderBits bounds the orders that are multiplied out.
const maxOrderBits = 1 << 18

// abelianOrder returns nil for an order that is too long to multiply out.
func abelianOrder(factors []CyclicPower) *big.Int {
	order := big.NewInt(1)
	for _, factor := range factors {
		order = times(order, raise(big.NewInt(int64(factor.Order)), factor.Copies))
	}
	return order
}

// times returns ab, or nil if either is nil or the product is too long.
func times(a, b *big.Int) *big.Int {
	if a == nil || b == nil || a.BitLen()+b.BitLen() > maxOrderBits {
		return nil
	}
	return new(big.Int).Mul(a, b)
}

// raise returns a^k, or nil if a is nil or the power is too long.
func raise(a *big.Int, k int) *big.Int {
	if a == nil || (a.BitLen()-1)*min(k, maxOrderBits+1) > maxOrderBits {
		return nil
	}
	return new(big.Int).Exp(a, big.NewInt(int64(k)), nil)
}

// order returns an expression's order. It is nil if too long, or if only building tells and that is not wanted.
func (p *parser) order(n *node, build bool) *big.Int {
	switch {
	case n.operator == power:
		return raise(p.order(n.parts[0], build), n.copies)
	case n.operator == wreath && build && n.parts[1].isOpen():
		// The top group has no points of its own, and so acts regularly.
		top := p.order(n.parts[1], build)
		if top == nil || !top.IsInt64() {
			return nil
		}
		return times(raise(p.order(n.parts[0], build), int(top.Int64())), top)
	case n.operator == wreath && build:
		return times(raise(p.order(n.parts[0], build), p.naturalAction(p.define(n.parts[1])).Degree), p.order(n.parts[1], build))
	case n.operator < wreath:
		order := big.NewInt(1)
		for _, part := range n.parts {
			order = times(order, p.order(part, build))
		}
		return order
	case n.operator == leaf && (n.definition.knownOrder() != nil || n.definition.Abelian != nil):
		return n.definition.knownOrder()
	case build:
		g, _ := p.env.Group(p.define(n))
		return g.Order()
	}
	return nil
}

func (d *Definition) knownOrder() *big.Int {
	if d.Label != nil {
		return big.NewInt(int64(d.Label.Order))
	}
	return d.order
}

// define returns an expression's Definition.
func (p *parser) define(n *node) *Definition {
	if n.definition == nil {
		p.locate(n.from, func() { n.definition = p.combine(n) })
	}
	return n.definition
}

func (p *parser) combine(n *node) *Definition {
	if factors := n.cyclicFactors(); factors != nil {
		return p.abelian(n.from, factors)
	}
	name, whole := n.spell()
	if whole && n.isOpen() {
		if order := p.order(n, true); order != nil && order.IsInt64() {
			if d := p.env.Named(int(order.Int64()), name); d != nil {
				return d
			}
		}
	}
	parts := make([]*Definition, len(n.parts))
	for i, part := range n.parts {
		parts[i] = p.define(part)
	}
	var d *Definition
	switch {
	case n.operator == automorphisms:
		return p.env.Automorphisms(parts[0])
	case n.operator == outer:
		return p.env.Outer(parts[0])
	case n.action != nil:
		return p.semidirectProduct(n, parts[0], parts[1])
	case n.operator == split || n.operator == nonsplit:
		return p.env.Extension(parts[0], parts[1], n.operator == split, name)
	case n.operator == wreath:
		d = p.wreathProduct(n, parts[0], parts[1])
	case n.operator == power && n.copies == 0:
		return p.abelian(n.from, []CyclicPower{{1, 1}})
	case n.operator == power && n.copies == 1:
		return parts[0]
	case n.operator == power:
		if n.copies > maxFactors {
			work.Limit("a product may have at most %d factors", maxFactors)
		}
		d = p.directProduct(p.order(n, false), slices.Repeat(parts, n.copies))
	default:
		d = p.directProduct(p.order(n, false), parts)
	}
	if whole && !n.isOpen() && !slices.ContainsFunc(parts, func(d *Definition) bool { return d.Name == "" && d.Abelian == nil }) {
		d.Name = name
	}
	return d
}

func (p *parser) directProduct(order *big.Int, factors []*Definition) *Definition {
	faithful := lazy(func() *[]*family.Action {
		actions := make([]*family.Action, len(factors))
		degree := 0
		for i, factor := range factors {
			if i > 0 && factor == factors[i-1] {
				actions[i] = actions[i-1]
			} else {
				actions[i] = p.faithfulAction(factor)
			}
			degree += actions[i].Degree
			family.Reserve(degree, i)
		}
		return &actions
	})
	d := p.permutationGroup(order, "Elements are tuples, with one entry from each factor.", func() *family.Action {
		return family.Direct(*faithful())
	})
	d.literal = tupleLiteral(factors, faithful)
	return d
}

func (p *parser) wreathProduct(n *node, base, top *Definition) *Definition {
	const elements = "Elements are permutations of consecutive blocks of points, one block for each copy of the base " +
		"group, multiplied from left to right."
	var d *Definition
	d = p.permutationGroup(nil, elements, func() *family.Action {
		block := p.faithfulAction(base)
		if base.natural != nil {
			block = base.natural()
		}
		action := family.Wreath(block, p.naturalAction(top))
		d.order = p.order(n, true)
		return action
	})
	return onPoints(d)
}

// faithfulAction returns an action of any group.
func (p *parser) faithfulAction(d *Definition) *family.Action {
	if d.action != nil {
		return d.action()
	}
	g, generators := p.env.Group(d)
	return family.Of(g, elementsOf(generators), namesOf(generators), d.Format)
}

// naturalAction returns the action on the points that the text implies, and otherwise the regular one.
func (p *parser) naturalAction(d *Definition) *family.Action {
	if d.natural != nil {
		return d.natural()
	}
	g, generators := p.env.Group(d)
	return family.Regular(g, elementsOf(generators))
}

func elementsOf(generators []Generator) []group.Element {
	elements := make([]group.Element, len(generators))
	for i, generator := range generators {
		elements[i] = generator.Element
	}
	return elements
}

func namesOf(generators []Generator) []string {
	names := make([]string, len(generators))
	for i, generator := range generators {
		names[i] = generator.Name
	}
	return names
}
