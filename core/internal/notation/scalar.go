package notation

import (
	"math/big"
	"strings"

	"groupscope/core/api"
)

// scalar is a matrix's entry, before its ring is known.
type scalar struct {
	at int
	// operator is 0 for a number, one of + * / ^ -, or the kind of a constant: z for a field's generator, Z for
	// GAP's Z(n), m for 1 modulo n, E for the root of unity E(n), and √ for the square root of n.
	operator rune
	value    *big.Int
	parts    []*scalar
	// n is the exponent of ^, or a constant's argument.
	n int
	// name is the letter that stands for a generator.
	name string
}

const maxEntryDigits = 100

// seesScalar reports whether a number in brackets comes next, such as (1+z) or (-1)^2.
func (p *parser) seesScalar() bool {
	return p.sees(func() bool {
		return p.accept("(") && strings.ContainsAny(p.run(func(c rune) bool { return c != ')' && c != ',' }), "+-/*^(√")
	})
}

// scalar reads a sum. In a row that spaces divide, "1 -1" is two entries and "1 - 1" is one.
func (p *parser) scalar() *scalar {
	sum := &scalar{at: p.skip(), operator: '+', parts: []*scalar{p.scalarProduct()}}
	for !p.breaksLine() || p.wrapped {
		negative := p.peek() == '-'
		if !p.try(func() bool {
			spaced := p.at(0) == ' '
			return p.accept("+", "-") && (!spaced || !negative || p.at(0) == ' ')
		}) {
			break
		}
		term := p.scalarProduct()
		if negative {
			term = &scalar{at: term.at, operator: '-', parts: []*scalar{term}}
		}
		sum.parts = append(sum.parts, term)
	}
	return sum.simplest()
}

func (s *scalar) simplest() *scalar {
	if len(s.parts) == 1 {
		return s.parts[0]
	}
	return s
}

func (p *parser) scalarProduct() *scalar {
	product := &scalar{at: p.skip(), operator: '*', parts: []*scalar{p.scalarPower()}}
	for {
		switch {
		case p.accept("/"):
			product.parts = append(product.parts, inverted(p.scalarPower()))
		case p.accept("*", "·") || isLetter(p.at(0)) || p.at(0) == '√':
			product.parts = append(product.parts, p.scalarPower())
		default:
			return product.simplest()
		}
	}
}

func inverted(s *scalar) *scalar { return &scalar{at: s.at, operator: '^', parts: []*scalar{s}, n: -1} }

func (p *parser) scalarPower() (s *scalar) {
	at := p.skip()
	p.nested(func() {
		if p.accept("-") {
			s = &scalar{at: at, operator: '-', parts: []*scalar{p.scalarPower()}}
			return
		}
		if s = p.scalarAtom(); p.accept("^") {
			s = &scalar{at: at, operator: '^', parts: []*scalar{s}, n: p.signedIndex()}
		}
	})
	return s
}

func (p *parser) scalarAtom() *scalar {
	s := &scalar{at: p.skip()}
	switch {
	case isDigit(p.at(0)):
		digits := p.run(isDigit)
		if len(digits) > maxEntryDigits {
			p.fail(api.Limit, s.at, "a matrix's entry may have at most %d digits", maxEntryDigits)
		}
		if p.at(0) == '.' && isDigit(p.at(1)) {
			p.fail(api.Syntax, s.at, "a decimal is not exact; write a fraction or a root, such as sqrt(3)/2")
		}
		s.value, _ = new(big.Int).SetString(digits, 10)
	case p.at(0) == '(' || p.at(0) == '{':
		p.bracketed(func() { s = p.scalar() })
	case p.take("frac", "tfrac", "dfrac"):
		p.nested(func() { s.operator, s.parts = '*', []*scalar{p.scalarAtom(), inverted(p.scalarAtom())} })
	case p.take("√", "sqrt", "Sqrt", "ER"):
		s.operator, s.n = '√', p.signedIndex()
	case p.at(1) == '(' && p.take("Z", "E"):
		s.operator = p.chars[s.at]
		s.n = p.ringSize()
	case p.take("ZmodnZObj", "ZmodpZObj", "Mod"):
		p.bracketed(func() {
			residue := p.scalar()
			p.expect(",")
			s.operator, s.parts = '*', []*scalar{residue, {at: s.at, operator: 'm', n: p.positive("a modulus")}}
		})
	case p.take("One"):
		r := p.ring()
		if s.operator, s.n = 'm', r.size; r.isField {
			s = &scalar{at: s.at, operator: '^', parts: []*scalar{{at: s.at, operator: 'Z', n: r.size}}}
		}
	case p.at(1) == '_' && p.take("ζ", "ω") || p.take("zeta_", "zeta"):
		p.take("_")
		s.operator, s.n = 'E', p.index()
	case p.take("$.1", ".1", "F.1", "K.1"):
		s.operator, s.name = 'z', "z"
	case isLetter(p.at(0)):
		s.operator, s.name = 'z', p.identifier()
	default:
		p.unexpected("a number")
	}
	return s
}

// walk visits the scalar and all its parts.
func (s *scalar) walk(visit func(*scalar)) {
	visit(s)
	for _, part := range s.parts {
		part.walk(visit)
	}
}
