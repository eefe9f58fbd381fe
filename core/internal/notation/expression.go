package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"groupscope/core/api"
)

// operator is a way to make a group from others. The infix ones come first, from the loosest to the tightest.
type operator int

const (
	direct operator = iota
	nonsplit
	split
	wreath
	power
	leaf
	automorphisms
	outer
)

var signs = [...]string{direct: "*", nonsplit: ".", split: ":", wreath: " wr "}

// node is a group expression.
type node struct {
	operator operator
	span
	parts []*node
	// copies is the exponent of a power.
	copies int
	// action is a semidirect product's, if it is stated.
	action images

	// definition is set from the start in a leaf, and elsewhere once it is known.
	definition *Definition
	// description and spelling are a leaf's. Without a spelling it goes by its definition's name.
	description, spelling string
	// ring is set in a leaf that is a ring's additive group.
	ring *ring
	// bare marks a number, which stands for a cyclic group inside an expression.
	bare bool
}

// maxFactors bounds the groups in one product.
const maxFactors = 10_000

func (p *parser) expression() *node { return p.infix(direct) }

// infix reads an expression whose operators bind at least as tightly as the given one. They group to the left.
func (p *parser) infix(level operator) *node {
	if level == power {
		return p.power()
	}
	from, depth := p.skip(), p.depth
	left := p.infix(level + 1)
	for {
		sign := p.skip()
		if !p.sign(level) {
			p.depth = depth
			return left
		}
		product := &node{operator: level, parts: []*node{left}}
		if level == direct && left.operator == direct {
			product = left
		} else {
			p.depth++
			p.nested(func() {})
		}
		if level == split {
			product.action = p.actionSubscript()
		}
		if product.parts = append(product.parts, p.infix(level+1)); level == split && product.action == nil {
			product.action = p.actionClause()
		}
		if len(product.parts) > maxFactors {
			p.fail(api.Limit, sign, "a product may have at most %d factors", maxFactors)
		}
		if p.chars[sign] == '⋉' {
			slices.Reverse(product.parts)
		}
		product.span = span{from, p.pos}
		left = product
	}
}

// sign reads an infix operator's sign.
func (p *parser) sign(level operator) bool {
	switch level {
	case direct:
		return p.accept("×", "*", "times", "cross", "x", "X", "+")
	case nonsplit:
		return p.accept(".", "·")
	case split:
		return p.accept(":", "⋊", "⋉", "><|", "rtimes", "x|")
	default:
		return p.accept("≀", "wreath", "wr", "Wr", "WR")
	}
}

func (p *parser) power() *node {
	from := p.skip()
	var base *node
	p.nested(func() { base = p.atom() })
	if base.to == 0 {
		base.span = span{from, p.pos}
	}
	for depth := p.depth; ; p.depth++ {
		if p.nested(func() {}); p.unitSign() {
			base = p.unitsOf(base)
		} else if p.accept("^") {
			base = &node{operator: power, parts: []*node{base}, copies: p.index()}
		} else {
			p.depth = depth
			return base
		}
		base.span = span{from, p.pos}
	}
}

// unitSign reads the mark of a group of units: ^*, ^×, or a * that no factor follows.
func (p *parser) unitSign() bool {
	return p.accept("^*", "^×", "^x", "^{*}", "^{×}", "^{x}") || p.try(func() bool {
		return p.take("*", "×") && (p.closes() || strings.ContainsRune("×*", p.peek()) || p.sees(func() bool { return p.keyword("x") }))
	})
}

// index reads a number, or in brackets a product of powers such as {2^3}.
func (p *parser) index() (n int) {
	if p.peek() != '{' && p.peek() != '(' {
		return p.number()
	}
	p.bracketed(func() { n = p.integer() })
	return n
}

// integer reads a product of powers of numbers.
func (p *parser) integer() int {
	start, product := p.skip(), 1
	for more := true; more; more = p.try(func() bool { return p.accept("*", "·", "×") && isDigit(p.peek()) }) {
		base, exponent := p.number(), 1
		if p.accept("^") {
			exponent = p.index()
		}
		product = p.checkedProduct(start, product, p.checkedPower(start, base, exponent))
	}
	return product
}

func (p *parser) checkedProduct(at, a, b int) int {
	if b > 0 && a > (1e18-1)/b {
		p.fail(api.Limit, at, "a number here may have at most %d digits", maxDigits)
	}
	return a * b
}

func (p *parser) checkedPower(at, base, exponent int) int {
	power := 1
	for range min(exponent, 64) {
		power = p.checkedProduct(at, power, base)
	}
	return power
}

// isOpen reports whether the expression holds an extension whose action is not stated.
func (n *node) isOpen() bool {
	if n.operator == nonsplit || n.operator == split && n.action == nil {
		return true
	}
	return n.operator < leaf && slices.ContainsFunc(n.parts, (*node).isOpen)
}

// spell writes the expression in LMFDB's style. It is whole if every part has a name.
func (n *node) spell() (text string, whole bool) {
	text, _, whole = n.spellWithLevel()
	return text, whole
}

// spellWithLevel also returns the loosest operator outside brackets.
func (n *node) spellWithLevel() (text string, level operator, whole bool) {
	if factors := n.cyclicFactors(); factors != nil {
		text, level = spellAbelian(factors)
		return text, level, true
	}
	if n.operator == leaf {
		text = cmp.Or(n.spelling, n.definition.Name)
		if text == "" {
			return "G", leaf, false
		}
		return text, leaf, true
	}
	whole = n.action == nil
	parts := make([]string, len(n.parts))
	for i, part := range n.parts {
		text, level, named := part.spellWithLevel()
		if n.operator < leaf && (level < n.operator || level == n.operator && n.operator != direct && (i > 0 || level == power)) {
			text = "(" + text + ")"
		}
		parts[i], whole = text, whole && named
	}
	switch n.operator {
	case power:
		return parts[0] + "^" + strconv.Itoa(n.copies), power, whole
	case automorphisms:
		return "Aut(" + parts[0] + ")", leaf, whole
	case outer:
		return "Out(" + parts[0] + ")", leaf, whole
	}
	return strings.Join(parts, signs[n.operator]), n.operator, whole
}

// maxCopies bounds the cyclic factors of an abelian group.
const maxCopies = 1_000_000

// cyclicFactors returns the expression as a product of cyclic groups, or nil if it is not written as one.
func (n *node) cyclicFactors() []CyclicPower {
	if n.operator == leaf {
		return n.definition.Abelian
	}
	if n.operator != direct && n.operator != power {
		return nil
	}
	var factors []CyclicPower
	for _, part := range n.parts {
		more := part.cyclicFactors()
		if more == nil {
			return nil
		}
		factors = append(factors, more...)
	}
	if n.operator == power {
		if n.copies == 0 {
			return []CyclicPower{{1, 1}}
		}
		for i := range factors {
			factors[i].Copies = min(factors[i].Copies*min(n.copies, maxCopies+1), maxCopies+1)
		}
	}
	return factors
}

// spellAbelian writes cyclic factors in ascending order, with equal ones as a power.
func spellAbelian(factors []CyclicPower) (string, operator) {
	sorted := slices.SortedFunc(slices.Values(factors), func(a, b CyclicPower) int { return cmp.Compare(a.Order, b.Order) })
	var parts []string
	level, copies := leaf, 0
	for i, factor := range sorted {
		if copies += factor.Copies; i+1 < len(sorted) && sorted[i+1].Order == factor.Order {
			continue
		}
		if factor.Order > 1 && copies == 1 {
			parts = append(parts, fmt.Sprintf("C%d", factor.Order))
		} else if factor.Order > 1 && copies > 1 {
			parts, level = append(parts, fmt.Sprintf("C%d^%d", factor.Order, copies)), power
		}
		copies = 0
	}
	if len(parts) > 1 {
		level = direct
	}
	return cmp.Or(strings.Join(parts, "*"), "C1"), level
}

// describe completes "Read as".
func (n *node) describe() string {
	if n.operator == leaf {
		return n.description
	}
	if len(n.parts) > 6 {
		return fmt.Sprintf("the direct product of %d groups", len(n.parts))
	}
	parts := make([]string, len(n.parts))
	for i, part := range n.parts {
		if name, whole := part.spell(); whole {
			parts[i] = shorten(name)
		} else {
			parts[i] = part.describe()
		}
	}
	last := parts[len(parts)-1]
	switch n.operator {
	case direct:
		return "the direct product of " + strings.Join(parts[:len(parts)-1], ", ") + " and " + last
	case nonsplit:
		return "a non-split extension with normal subgroup " + parts[0] + " and quotient " + last
	case split:
		if n.action != nil {
			return "the semidirect product in which " + last + " acts on " + parts[0] + " as stated"
		}
		return "a semidirect product in which " + last + " acts on " + parts[0]
	case wreath:
		return "the wreath product of " + parts[0] + " by " + last
	case power:
		return fmt.Sprintf("the direct product of %s of %s", count(n.copies, "copy", "copies"), last)
	case automorphisms:
		return "the automorphism group of " + last
	}
	return "the outer automorphism group of " + last
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

func isLetter(c rune) bool { return unicode.IsLetter(c) }
