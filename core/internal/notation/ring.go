package notation

import (
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/gf"
)

// ring is a ring as the text names it.
type ring struct {
	at int
	// size is 0 for the integers and the fields that hold them.
	size int
	// isField marks GF(q) as against Z/N, and Q as against Z.
	isField bool
}

// ring reads GF(9), F_9, Z/6Z, Z_6, Integers(6), Integers mod 6, Z, Q and the like.
func (p *parser) ring() (r *ring) {
	if p.variable(func(*binding) { r = p.ring() }) {
		return r
	}
	r = &ring{at: p.skip()}
	if p.peek() == '(' {
		p.bracketed(func() { r = p.ring() })
		return r
	}
	switch strings.ToLower(p.run(isLetter)) {
	case "gf", "f", "finitefield", "galoisfield":
		r.isField = true
		if r.size = p.ringSize(); r.size == 0 {
			p.fail(api.Invalid, r.at, "a finite field needs its size, as in GF(9)")
		}
	case "z", "zz", "integers", "integerring", "zmod", "zmodnz", "zmodpz", "integermodring", "residueclassring":
		r.size = p.ringSize()
	case "q", "qq", "rationals", "rationalfield", "r", "rr", "c", "cc", "cf", "cyclotomicfield", "cyclotomics":
		p.ringSize()
		r.isField = true
	default:
		p.pos = r.at
		p.unexpected("a number or a ring, such as GF(9) or Z/6")
	}
	return r
}

// ringSize reads what follows a ring's name, and returns 0 if that is nothing.
func (p *parser) ringSize() (size int) {
	at := p.pos
	switch {
	case p.accept("/"):
		size = p.quotientSize(true)
	case p.keyword("mod"):
		size = p.integer()
	case p.take("()"):
		return 0
	case p.at(0) == '(':
		p.bracketed(func() {
			if size = p.integer(); p.accept(",") && isDigit(p.peek()) { // GAP's GF(3,2)
				size = p.checkedPower(at, size, p.number())
			} else if !p.closes() { // Sage's GF(9, 'a')
				p.assignment()
				p.quoted()
			}
		})
	case p.take("_") || isDigit(p.at(0)):
		size = p.index()
	default:
		return 0
	}
	if size == 0 {
		p.fail(api.Invalid, at, "a ring's size must be at least 1")
	}
	return size
}

// quotientSize reads what follows the stroke of Z/6, Z/6Z, Z/(6) or Z/<6>. In Z/2^3 the power is the
// modulus's if a Z follows or the caller says so, and otherwise is left unread.
func (p *parser) quotientSize(isModulus bool) (size int) {
	if strings.ContainsRune("({<", p.peek()) {
		p.bracketed(func() { size = p.quotientSize(true) })
	} else {
		size = p.number()
		p.try(func() bool {
			if !p.take("^") || !isDigit(p.peek()) && p.peek() != '{' {
				return false
			}
			at, exponent := p.pos, p.index()
			if p.peek() != 'Z' && !isModulus {
				return false
			}
			size = p.checkedPower(at, size, exponent)
			return true
		})
	}
	p.try(func() bool { return p.accept("ZZ", "Z") && !isDigit(p.at(0)) })
	return size
}

// finite returns the ring's arithmetic.
func (p *parser) finite(r *ring) (arithmetic *gf.Ring) {
	p.locate(r.at, func() {
		if r.isField {
			arithmetic = gf.Field(r.size)
		} else {
			arithmetic = gf.Residues(r.size)
		}
	})
	return arithmetic
}
