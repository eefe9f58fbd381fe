package notation

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
)

// form is a family of names.
type form struct {
	// spellings lists the names, without a final "Group". Case does not matter.
	spellings string
	// shape has a letter for each argument: n for a number, q for a number or a ring, l for a list. A * takes any.
	shape   string
	example string
	read    func(*parser, *call) *node
}

// forms is filled at start-up, since its readers lead back to it.
var forms []form

func init() {
	forms = slices.Concat([]form{
		{"C Z ZZ Cyc Cyclic CyclicPermutation Zmod ZmodnZ Integers IntegerModRing", "n", "C12", readCyclic},
		{"Z ZZ Integers", "", "Z/12", readIntegers},
		{"Trivial E", "", "Trivial", func(p *parser, c *call) *node { return p.cyclic(c.from, 1) }},
		{"V K Klein KleinFour Vierer Vierergruppe", "", "V4", readKlein},
		{"V K Klein", "n", "V4", readKlein},
		{"Abelian AdditiveAbelian Ab", "*", "AbelianGroup([2,4])", readAbelian},
		{"ElementaryAbelian E", "n", "ElementaryAbelianGroup(8)", readElementary},
		{"ElementaryAbelian", "nn", "ElementaryAbelianGroup(2,3)", readElementary},
		{"Small SG Gap", "*", "SmallGroup(24,12)", readSmall},
		{"S Sym Symmetric Sigma", "n", "S5", readSymmetric},
		{"A Alt Alternating", "n", "A5", readAlternating},
		{"D Dih Dihedral", "n", "D4", readDihedral},
		{"Q Quaternion GeneralizedQuaternion GeneralisedQuaternion", "n", "Q8", readQuaternion},
		{"Q Quaternion Quaternions", "", "Q8", readQuaternion},
		{"Dic Dicyclic", "n", "Dic3", readDicyclic},
		{"SD QD Semidihedral Quasidihedral", "n", "SD16", readSemidihedral},
		{"OD Modular", "n", "OD16", readModular},
		{"He Heis Heisenberg", "n", "He3", readHeisenberg},
	}, linearForms(), otherForms())
}

// named reads a name with its arguments.
func (p *parser) named() *node {
	c := p.callName()
	if n := p.construction(c); n != nil {
		return n
	}
	var examples []string
	for _, f := range forms {
		if f.has(c.key) {
			examples = append(examples, f.example)
		}
	}
	if examples == nil {
		p.rejectName(c)
	}
	p.callArguments(c)
	for _, f := range forms {
		if f.has(c.key) && f.fits(c) {
			n := f.read(p, c)
			if n.span = (span{c.from, p.pos}); c.units {
				return p.unitsOf(n)
			} else if c.copies > 0 {
				return &node{operator: power, parts: []*node{n}, copies: c.copies}
			}
			return n
		}
	}
	code, at := api.Invalid, c.from
	if len(c.args) == 0 {
		code, at = api.Syntax, c.wordEnd
	}
	examples = slices.Compact(examples)
	p.failWith(code, at, []string{p.replace(c.from, c.to, examples[0])}, "%s is written as in %s", shorten(c.word), strings.Join(examples, " or "))
	return nil
}

func (f form) has(key string) bool {
	for spelling := range strings.FieldsSeq(f.spellings) {
		if strings.EqualFold(spelling, key) {
			return true
		}
	}
	return false
}

func (f form) fits(c *call) bool {
	if f.shape == "*" {
		return true
	}
	return slices.EqualFunc([]rune(f.shape), c.args, func(kind rune, a argument) bool {
		return a.isNumber() && kind != 's' || kind == 'q' && a.ring != nil || kind == 's' && a.text == "sign"
	})
}

// isProgramName reports whether the name is spelled as GAP, Magma and Sage spell it.
func (c *call) isProgramName() bool { return strings.HasSuffix(strings.ToLower(c.word), "group") }

// require refuses a call's arguments unless a condition holds, and may suggest other names.
func (p *parser) require(c *call, holds bool, rule string, instead ...string) {
	if !holds {
		for i, name := range instead {
			instead[i] = p.replace(c.from, c.to, name)
		}
		p.failWith(api.Invalid, c.from, instead, "%s is not a group: %s", p.excerpt(c.from, c.to), rule)
	}
}

// size returns a call's first argument, which must be positive.
func (p *parser) size(c *call) int {
	p.require(c, c.args[0].value > 0, "its number must be at least 1")
	return c.args[0].value
}

func readCyclic(p *parser, c *call) *node {
	n := p.cyclic(c.from, p.size(c))
	n.ring = &ring{at: c.from, size: p.size(c)}
	return n
}

func readIntegers(p *parser, c *call) *node {
	if p.accept("/") {
		c.args = []argument{{value: p.quotientSize(false)}}
	} else if p.keyword("mod") {
		c.args = []argument{{value: p.integer()}}
	}
	if c.to = p.pos; len(c.args) == 0 || c.args[0].value == 0 {
		p.failWith(api.Infinite, c.from, []string{p.replace(c.from, c.to, "Z/12")}, "the group of integers is infinite")
	}
	return readCyclic(p, c)
}

func readKlein(p *parser, c *call) *node {
	if c.key == "klein" {
		p.accept("four", "-four", "4")
		p.accept("-")
		p.keyword("group")
	}
	p.require(c, len(c.args) == 0 || c.args[0].value == 4, "Klein's group has 4 elements", "V4")
	n := p.abelianLeaf(c.from, []CyclicPower{{2, 2}})
	n.description = "the Klein four-group"
	return n
}

// numbers returns a call's arguments, whether they stand in a list or alone.
func (p *parser) numbers(c *call) []int {
	var numbers []int
	for _, a := range c.args {
		p.require(c, a.isNumber() || a.isList && a.text == "", "its arguments must be numbers")
		if a.isNumber() {
			a.list = []int{a.value}
		}
		numbers = append(numbers, a.list...)
	}
	return numbers
}

func readAbelian(p *parser, c *call) *node {
	p.require(c, len(c.args) > 0, "it needs the orders of its cyclic factors", "AbelianGroup([2,4])")
	if len(c.args) == 2 && c.args[1].isList && c.args[0].value == len(c.args[1].list) { // Sage's AbelianGroup(2, [2,4])
		c.args = c.args[1:]
	}
	var factors []CyclicPower
	for _, order := range p.numbers(c) {
		if order == 0 {
			p.fail(api.Infinite, c.from, "a cyclic factor given as 0 is infinite")
		}
		factors = append(factors, CyclicPower{order, 1})
	}
	return p.abelianLeaf(c.from, factors)
}

func readElementary(p *parser, c *call) *node {
	factors := arith.Factor(p.size(c))
	p.require(c, len(factors) < 2, "an elementary abelian group's order is a prime power")
	if len(factors) == 0 {
		return p.cyclic(c.from, 1)
	}
	if c.key == "e" && (c.args[0].value == 7 || c.args[0].value == 8) {
		p.note(p.replace(c.from, c.to, fmt.Sprintf("W(E%d)", c.args[0].value)), "E%d is read as the elementary abelian group of that order, not as the Coxeter group.", c.args[0].value)
	}
	if len(c.args) == 2 {
		factors[0].Exponent *= min(c.args[1].value, maxCopies+1)
	}
	if factors[0].Exponent == 0 {
		return p.cyclic(c.from, 1)
	}
	return p.abelianLeaf(c.from, []CyclicPower{{factors[0].Prime, factors[0].Exponent}})
}

func readSmall(p *parser, c *call) *node {
	numbers := p.numbers(c)
	p.require(c, len(numbers) == 2, "it needs an order and a number", "SmallGroup(24,12)")
	return p.label(c.from, numbers[0], numbers[1])
}

func readSymmetric(p *parser, c *call) *node {
	n := max(c.args[0].value, 1)
	return newLeaf(onPoints(p.member(fmt.Sprintf("S%d", n), family.Symmetric(n))), "the symmetric group on %s", count(n, "point", "points"))
}

func readAlternating(p *parser, c *call) *node {
	n := max(c.args[0].value, 1)
	return newLeaf(onPoints(p.member(fmt.Sprintf("A%d", n), family.Alternating(n))), "the alternating group on %s", count(n, "point", "points"))
}

func readDihedral(p *parser, c *call) *node {
	n := p.size(c)
	other := func(n int) string { return p.replace(c.from, c.to, fmt.Sprintf("D%d", n)) }
	switch {
	case c.byOrder:
		p.require(c, n%2 == 0, "a dihedral group's order is even", fmt.Sprintf("D%d", n))
		n /= 2
	case c.isProgramName() && p.prompt != "sage:" && p.prompt != ">" && p.prompt != "magma>":
		p.require(c, n%2 == 0, "GAP names a dihedral group by its order, which is even", fmt.Sprintf("D%d", n))
		p.note(other(n), "DihedralGroup(%d) is read as in GAP: it has order %d. In Magma and Sage it has order %d.", n, n, 2*n)
		n /= 2
	case n%2 == 0 && n > 2:
		p.note(other(n/2), "D%d is read as the symmetries of a regular %d-gon: it has order %d. GAP and some books write D%d for the dihedral group of order %d.", n, n, 2*n, n, n)
	}
	return p.dihedral(n)
}

func (p *parser) dihedral(n int) *node {
	d := p.member(fmt.Sprintf("D%d", n), family.Metacyclic(n, 2, 0, -1, "r", "s"))
	if n > 2 {
		d.natural = func() *family.Action { return family.Polygon(n) }
	}
	return newLeaf(d, "the dihedral group of order %d", 2*n)
}

func isPowerOfTwo(n int) bool { return bits.OnesCount(uint(n)) == 1 }

func (p *parser) dicyclic(n int) *node {
	m := family.Metacyclic(2*n, 2, n, -1, "a", "b")
	if isPowerOfTwo(n) {
		return newLeaf(p.member(fmt.Sprintf("Q%d", 4*n), m), "the quaternion group of order %d", 4*n)
	}
	return newLeaf(p.member(fmt.Sprintf("Dic%d", n), m), "the dicyclic group of order %d", 4*n)
}

func readQuaternion(p *parser, c *call) *node {
	if len(c.args) == 0 {
		return p.dicyclic(2)
	}
	n := p.size(c)
	const rule = "a quaternion group's order is a power of 2, from 4"
	p.require(c, n%4 == 0, rule, "Q8")
	p.require(c, isPowerOfTwo(n) || c.isProgramName() || c.byOrder, rule, fmt.Sprintf("Dic%d", n/4))
	return p.dicyclic(n / 4)
}

func readDicyclic(p *parser, c *call) *node {
	n := p.size(c)
	other := func(n int) string { return p.replace(c.from, c.to, fmt.Sprintf("Dic%d", n)) }
	switch {
	case c.byOrder:
		p.require(c, n%4 == 0, "a dicyclic group's order is a multiple of 4", fmt.Sprintf("Dic%d", n))
		n /= 4
	case c.word == "DicyclicGroup" && p.prompt != ">" && p.prompt != "magma>":
		p.require(c, n%4 == 0, "GAP names a dicyclic group by its order, a multiple of 4", fmt.Sprintf("Dic%d", n))
		p.note(other(n), "DicyclicGroup(%d) is read as in GAP: it has order %d. In Magma and Sage it has order %d.", n, n, 4*n)
		n /= 4
	case n%4 == 0 && n > 4:
		p.note(other(n/4), "Dic%d is read as the dicyclic group of order %d. Some books write Dic%d for that of order %d.", n, 4*n, n, n)
	}
	return p.dicyclic(n)
}

func readSemidihedral(p *parser, c *call) *node {
	n := p.size(c)
	if c.word == "SemidihedralGroup" && (p.prompt == "sage:" || n < 16 && n > 3) { // Sage gives the exponent
		n = p.checkedPower(c.from, 2, n)
	}
	p.require(c, isPowerOfTwo(n) && n >= 8, "a semidihedral group's order is a power of 2, from 8", "SD16")
	return newLeaf(p.member(fmt.Sprintf("SD%d", n), family.Metacyclic(n/2, 2, 0, n/4-1, "a", "b")), "the semidihedral group of order %d", n)
}

func readModular(p *parser, c *call) *node {
	n := p.size(c)
	p.require(c, isPowerOfTwo(n) && n >= 8, "its order must be a power of 2, from 8", "OD16")
	return newLeaf(p.member(fmt.Sprintf("OD%d", n), family.Metacyclic(n/2, 2, 0, n/4+1, "a", "b")), "the modular maximal-cyclic group of order %d", n)
}

func readHeisenberg(p *parser, c *call) *node {
	n := p.size(c)
	p.require(c, c.key != "he" || n > 2 && arith.IsPrime(n), "He takes an odd prime; Heisenberg(n) takes any modulus", fmt.Sprintf("Heisenberg(%d)", n))
	name := fmt.Sprintf("Heisenberg(%d)", n)
	if n > 2 && arith.IsPrime(n) {
		name = fmt.Sprintf("He%d", n)
	}
	return newLeaf(p.member(name, family.Heisenberg(n)), "the Heisenberg group modulo %d", n)
}
