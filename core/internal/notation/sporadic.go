package notation

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/transitive"
)

// storedOrders holds the orders of the groups that are stored by name.
var storedOrders = map[string]int64{
	"M9": 72, "M10": 720, "M11": 7920, "M12": 95040, "M21": 20160, "M22": 443520, "M23": 10200960, "M24": 244823040,
	"J1": 175560, "J2": 604800, "J3": 50232960, "HS": 44352000, "McL": 898128000, "He": 4030387200, "Ru": 145926144000,
	"Suz": 448345497600, "Co3": 495766656000, "Co2": 42305421312000, "Fi22": 64561751654400, "Tits": 17971200,
	"G2-2": 12096, "G2-3": 4245696, "G2-4": 251596800, "G2-5": 5859000000, "3D4-2": 211341312, "2F4-2": 35942400,
}

const storedElements = "Elements are permutations in cycles, multiplied from left to right."

func otherForms() []form {
	return []form{
		{"M Mathieu", "n", "M11", readMathieu},
		{"M", "nn", "M4(2)", readModularByExponent},
		{"J Janko Co Conway Fi Fischer", "n", "J1", readSporadic},
		{"HS McL He Ru Suz Tits HJ ON Ly Th HN Monster BabyMonster", "", "HS", readSporadic},
		{"Rubik RubiksCube", "", "Rubik", readRubik},
		{"Transitive", "nn", "TransitiveGroup(8,39)", func(p *parser, c *call) *node {
			return p.transitive(c.from, c.args[0].value, c.args[1].value)
		}},
		{"Perfect", "n", "PerfectGroup(960,2)", readPerfect},
		{"Perfect", "nn", "PerfectGroup(960,2)", readPerfect},
		{"U Units", "n", "U(8)", func(p *parser, c *call) *node { return p.units(&ring{at: c.from, size: p.size(c)}) }},
		{"Units Unit Multiplicative", "q", "Units(Z/8)", func(p *parser, c *call) *node { return p.units(c.args[0].ring) }},
		{"B H G CoxA CoxB CoxC CoxD CoxE CoxF CoxG CoxH", "n", "W(B3)", func(p *parser, c *call) *node {
			return p.coxeter(c, strings.TrimPrefix(c.key, "cox"), p.numbers(c))
		}},
		{"I CoxI", "*", "W(I2(5))", func(p *parser, c *call) *node { return p.coxeter(c, "I", p.numbers(c)) }},
		{"BinaryTetrahedral 2T", "", "2T", binaryPolyhedral("tetrahedral", 3)},
		{"BinaryOctahedral 2O", "", "2O", binaryPolyhedral("octahedral", 4)},
		{"BinaryIcosahedral 2I", "", "2I", binaryPolyhedral("icosahedral", 5)},
	}
}

func binaryPolyhedral(solid string, n int) func(*parser, *call) *node {
	return func(p *parser, _ *call) *node {
		return p.alias("the binary "+solid+" group", "<s,t | (st)^2 = s^3 = t^%d>", n)
	}
}

func (p *parser) stored(name string) *node {
	d := p.permutationGroup(big.NewInt(storedOrders[name]), storedElements, func() *family.Action { return transitive.Named(p.env.Data(), name) })
	if d.Name = name; name == "Tits" {
		return newLeaf(onPoints(d), "the Tits group")
	}
	return newLeaf(onPoints(d), "the sporadic simple group %s", name)
}

func readMathieu(p *parser, c *call) *node {
	degree := p.size(c)
	name := fmt.Sprintf("M%d", degree)
	switch {
	case degree == 20: // the stabilizer of a point in M21
		n := p.alias("the Mathieu group M20", "ASL(2,4)")
		n.definition.Name = name
		return n
	case c.key == "m" && isPowerOfTwo(degree) && degree >= 16:
		return readModular(p, c)
	}
	p.require(c, storedOrders[name] != 0, "the Mathieu groups are M9 to M12 and M20 to M24", "M11")
	n := p.stored(name)
	n.description = "the Mathieu group " + name
	return n
}

// readRubik gives the quarter turns of the six faces, on the 48 facets that move.
func readRubik(p *parser, _ *call) *node {
	n := p.alias("the Rubik's cube group", "(1,3,8,6)(2,5,7,4)(9,33,25,17)(10,34,26,18)(11,35,27,19),"+
		"(9,11,16,14)(10,13,15,12)(1,17,41,40)(4,20,44,37)(6,22,46,35),"+
		"(17,19,24,22)(18,21,23,20)(6,25,43,16)(7,28,42,13)(8,30,41,11),"+
		"(25,27,32,30)(26,29,31,28)(3,38,43,19)(5,36,45,21)(8,33,48,24),"+
		"(33,35,40,38)(34,37,39,36)(3,9,46,32)(2,12,47,29)(1,14,48,27),"+
		"(41,43,48,46)(42,45,47,44)(14,22,30,38)(15,23,31,39)(16,24,32,40)")
	n.definition.Name = "Rubik"
	return n
}

// readModularByExponent reads Mn(p), of order p^n.
func readModularByExponent(p *parser, c *call) *node {
	n, prime := c.args[0].value, c.args[1].value
	p.require(c, n > 2 && arith.IsPrime(prime), "Mn(p) has order p^n, for a prime p and n at least 3", "M4(2)")
	m := p.checkedPower(c.from, prime, n) / prime
	return newLeaf(p.member("", family.Metacyclic(m, prime, 0, m/prime+1, "a", "b")), "the modular maximal-cyclic group of order %d", m*prime)
}

func readSporadic(p *parser, c *call) *node {
	name := cmp.Or(map[string]string{"janko": "j", "conway": "co", "fischer": "fi", "hj": "j2"}[c.key], c.key)
	if len(c.args) > 0 {
		name += fmt.Sprint(c.args[0].value)
	}
	for stored := range storedOrders {
		if strings.EqualFold(stored, name) {
			return p.stored(stored)
		}
	}
	p.require(c, len(c.args) == 0 || strings.Contains(" j4 co1 fi23 fi24 ", " "+name+" "), "no sporadic group has this name")
	p.fail(api.Limit, c.from, "the sporadic groups are limited to those that act on at most 6156 points")
	return nil
}

// readPerfect reads PerfectGroup(order, number). The number may be left out where the order has only one.
func readPerfect(p *parser, c *call) *node {
	order, number, first, count := c.args[0].value, 1, 0, 0
	if order > transitive.MaxPerfectOrder {
		p.fail(api.Limit, c.from, "the perfect groups are stored only up to order %d", transitive.MaxPerfectOrder)
	}
	for place, stored := range transitive.PerfectOrders(p.env.Data()) {
		if int(stored) == order {
			first, count = place-count, count+1
		}
	}
	if len(c.args) > 1 {
		number = c.args[1].value
	}
	switch {
	case count == 0:
		p.fail(api.UnknownGroup, c.from, "no perfect group has order %d", order)
	case number < 1 || number > count || len(c.args) == 1 && count > 1:
		p.fail(api.UnknownGroup, c.from, "the perfect groups of order %d are numbered from 1 to %d, as in PerfectGroup(%[1]d,1)", order, count)
	}
	d := p.permutationGroup(big.NewInt(int64(order)), storedElements, func() *family.Action { return transitive.Perfect(p.env.Data(), first+number-1) })
	return newLeaf(onPoints(d), "perfect group %d of order %d", number, order)
}

// transitive returns the group with a label such as 8T39.
func (p *parser) transitive(at, degree, number int) *node {
	if degree < 1 || degree > transitive.MaxDegree || transitive.Count(p.env.Data(), degree) == 0 {
		p.fail(api.UnknownGroup, at, "the transitive groups are stored only for the degrees 1 to %d, except 32", transitive.MaxDegree)
	}
	if total := transitive.Count(p.env.Data(), degree); number < 1 || number > total {
		p.fail(api.UnknownGroup, at, "the transitive groups of degree %d are numbered from 1 to %d", degree, total)
	}
	d := p.permutationGroup(nil, family.PermutationsOf(degree), func() *family.Action { return transitive.Group(p.env.Data(), degree, number) })
	return newLeaf(onPoints(d), "transitive group %d of degree %d", number, degree)
}

// coxeter returns the Coxeter group of a type. The numbers are its rank and, for I2, its bond.
func (p *parser) coxeter(c *call, letter string, numbers []int) *node {
	const rule = "the finite Coxeter groups are An, Bn, Dn, E6 to E8, F4, G2, H3, H4 and I2(m)"
	letter = strings.ToUpper(letter)
	p.require(c, len(letter) == 1 && len(numbers) > 0 && numbers[0] > 0, rule, "W(B3)")
	if bond := numbers[len(numbers)-1]; letter == "I" && bond > 1 && (len(numbers) == 2 && numbers[0] == 2 || c.key == "coxi") {
		return p.alias(fmt.Sprintf("the Coxeter group of type I2(%d)", bond), "D%d", bond)
	}
	m, exists := family.Coxeter(letter[0], numbers[0])
	p.require(c, exists && len(numbers) == 1, rule, "W(B3)")
	return newLeaf(p.member(fmt.Sprintf("W(%s%d)", letter, numbers[0]), m), "the Coxeter group of type %s%d", letter, numbers[0])
}

// readCoxeter reads W(B3), W(I_2(5)), WeylGroup("B",3), CoxeterGroup(['B',3]) and the like.
func readCoxeter(p *parser, c *call) *node {
	var letter string
	var numbers []int
	var inside func()
	inside = func() {
		for !p.closes() {
			switch next := p.peek(); {
			case isDigit(next):
				numbers = append(numbers, p.number())
			case isLetter(next):
				p.skip()
				letter = p.run(isLetter)
			case strings.ContainsRune(openers, next):
				p.bracketed(inside)
			case !p.accept("_", ",", `"`, "'"):
				p.unexpected("a type, such as B3")
			}
		}
	}
	p.take("_")
	p.bracketed(inside)
	c.to = p.pos
	return p.coxeter(c, letter, numbers)
}
