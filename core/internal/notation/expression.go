package notation

import (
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

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

func isLetter(c rune) bool { return unicode.IsLetter(c) }
