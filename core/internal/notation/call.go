package notation

import (
	"slices"
	"strings"

	"groupscope/core/api"
)

// call is a name with its arguments, however they were attached: PSL(2,5), PSL2(5) and PSL_2(F_5) are one call.
type call struct {
	span
	// word is the name as written, and wordEnd is where it ends.
	word    string
	wordEnd int
	// key is the name in lower case, without a final "group" or sign.
	key string
	// sign is that of O+(4,3) or O-(4,3), and otherwise 0.
	sign int
	// indexed is set when the first argument stands outside the brackets.
	indexed bool
	// units is set by the star of Z^*_8.
	units bool
	// copies is the 3 of Z^3_2, and otherwise 0.
	copies int
	// byOrder is set by "of order 8".
	byOrder bool
	args    []argument
}

// argument is a number, a ring, a list of numbers or a string.
type argument struct {
	at int
	// value is the number, or the ring's size.
	value  int
	ring   *ring
	isList bool
	list   []int
	text   string
}

func (a argument) isNumber() bool { return a.ring == nil && !a.isList && a.text == "" }

// asRing takes a number q for GF(q).
func (a argument) asRing() *ring {
	if a.ring != nil {
		return a.ring
	}
	return &ring{at: a.at, size: a.value, isField: true}
}

// seesTwistedName reports whether a name such as 2B2(8), 3D(4,2) or 2T comes next.
func (p *parser) seesTwistedName() bool {
	return p.sees(func() bool {
		if p.try(func() bool { return p.accept("2T", "2O", "2I") && !isDigit(p.at(0)) && !isLetter(p.at(0)) }) {
			return true
		}
		if !p.accept("2", "3") || !p.take("A", "B", "D", "E", "F", "G") {
			return false
		}
		p.run(func(c rune) bool { return isDigit(c) || strings.ContainsRune("_{}", c) })
		return p.take("(")
	})
}

var keyReplacer = strings.NewReplacer("γ", "gamma", "σ", "sigma", "ω", "omega", "_", "")

// callName reads the name that starts a call.
func (p *parser) callName() *call {
	c := &call{span: span{from: p.skip()}}
	twist := ""
	if p.take("^") {
		twist = string(rune('0' + p.index()%10))
	} else {
		twist = p.run(isDigit)
	}
	p.try(func() bool { return p.keyword("the") && p.take(" ") })
	// Sage's groups.permutation.KleinFour() and libgap.SmallGroup(24,12) are read by their last part.
	p.accept("groups.permutation.", "groups.matrix.", "groups.presentation.", "groups.misc.", "libgap.", "gap.")
	start := p.pos
	for p.run(isLetter) != "" && p.at(0) == '_' && 'a' <= p.at(1) && p.at(1) <= 'z' && isLetter(p.at(2)) {
		p.pos++
	}
	c.word = twist + string(p.chars[start:p.pos])
	if c.word == twist {
		p.unexpected("a group")
	}
	c.wordEnd = p.pos
	c.key = keyReplacer.Replace(strings.ToLower(c.word))
	if strings.HasPrefix(c.key, "twistchev") || strings.HasPrefix(c.key, "chev") && isDigit(p.at(0)) && isLetter(p.at(1)) {
		c.key = p.run(isDigit) + strings.ToLower(p.run(isLetter))
	}
	if key, found := strings.CutSuffix(c.key, "plus"); found {
		c.key, c.sign = key, 1
	} else if key, found := strings.CutSuffix(c.key, "minus"); found {
		c.key, c.sign = key, -1
	}
	if c.key != "group" {
		c.key = strings.TrimSuffix(c.key, "group")
	}
	return c
}

func (p *parser) call() *call {
	c := p.callName()
	p.callArguments(c)
	return c
}

// namedByOrder lists the families that "of order" may follow.
const namedByOrder = "cyclic dihedral quaternion dicyclic semidihedral quasidihedral modular"

func (p *parser) callArguments(c *call) {
	p.callSign(c, true)
	c.units = p.try(func() bool { return p.at(0) == '^' && p.unitSign() && p.at(0) == '_' })
	p.try(func() bool {
		if !p.take("^") || !isDigit(p.at(0)) && (p.at(0) != '{' || !isDigit(p.at(1))) {
			return false
		}
		if copies := p.index(); p.at(0) == '_' {
			c.copies = copies
		}
		return c.copies > 0
	})
	p.keyword("group")
	switch {
	case p.keyword("of"):
		if c.byOrder = p.keyword("order"); !c.byOrder && !p.keyword("degree") {
			p.unexpected("order or degree")
		}
		p.argument(c, p.integer)
		c.to = p.pos
		p.require(c, !c.byOrder || slices.Contains(strings.Fields(namedByOrder), c.key), "this family does not go by its order")
	case p.keyword("on"):
		p.argument(c, p.integer)
		p.keyword("points", "letters", "elements", "symbols")
	case p.take("_"):
		c.indexed = true
		if p.peek() == '{' {
			p.bracketed(func() { p.arguments(c) })
		} else {
			p.argument(c, p.number)
		}
	case isDigit(p.peek()) && !p.breaksLine() || p.at(0) == '∞':
		c.indexed = true
		p.argument(c, p.number)
	}
	p.callSign(c, false)
	if p.at(0) == '(' || !c.indexed && (p.peek() == '(' || strings.ContainsRune("[{<", p.at(0))) {
		p.bracketed(func() { p.arguments(c) })
	}
	c.to = p.pos
}

// callSign reads the sign of an orthogonal group. After an index a bracket must follow, since Z2+Z2 is a sum.
func (p *parser) callSign(c *call, beforeIndex bool) {
	p.try(func() bool {
		sign := 0
		if p.take("+", "^+", "^{+}", "_+") {
			sign = 1
		} else if p.take("-", "^-", "^{-}", "_-") {
			sign = -1
		}
		isOrthogonal := strings.Contains(c.key, "o") || strings.Contains(c.key, "spin")
		if sign == 0 || !isOrthogonal || p.at(0) != '(' && !beforeIndex {
			return false
		}
		c.sign = sign
		return true
	})
}

func (p *parser) arguments(c *call) {
	p.list(func() { p.argument(c, p.integer) })
}

// argument reads one argument. GAP's IsPermGroup, Magma's GrpPerm and the like are passed over.
func (p *parser) argument(c *call, number func() int) {
	a := argument{at: p.skip()}
	if p.variable(func(*binding) { p.argument(c, p.integer) }) {
		return
	}
	switch next := p.peek(); {
	case next == '∞' || p.keyword("infinity", "inf", "oo"):
		p.fail(api.Infinite, a.at, "this group is infinite")
	case isDigit(next):
		a.value = number()
	case next == '+' || next == '-':
		c.sign = map[rune]int{'+': 1, '-': -1}[next]
		if p.pos++; isDigit(p.peek()) && (p.number() != 1 || !strings.Contains(c.key, "o")) {
			p.fail(api.Invalid, a.at, "a group's parameter cannot have a sign")
		}
		c.args = append(c.args, argument{at: a.at, text: "sign"})
		return
	case next == '"' || next == '\'':
		a.text, _ = p.quoted()
	case next == '[' || next == '{':
		p.numberList(&a)
	case strings.HasPrefix(p.peekIdentifier(), "Is") || strings.HasPrefix(p.peekIdentifier(), "Grp"):
		p.identifier()
		return
	case isLetter(next) && len(p.peekIdentifier()) == 1 && !strings.ContainsRune("ZQRCF", next):
		p.fail(api.Syntax, a.at, "put a number in place of %c", next)
	default:
		a.ring = p.ring()
		a.value = a.ring.size
	}
	c.args = append(c.args, a)
}

// numberList reads [2,4], a range [1..5], which stands for its length, or Sage's ['B',3].
func (p *parser) numberList(a *argument) {
	a.isList = true
	p.bracketed(func() {
		p.list(func() {
			if text, ok := p.quoted(); ok {
				a.text = text
				return
			}
			first := p.integer()
			if a.list = append(a.list, first); p.accept("..") {
				a.isList, a.list, a.value = false, nil, p.integer()-first+1
			}
		})
	})
}
