package notation

import (
	"fmt"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/family"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/matrix"
	"groupscope/core/internal/work"
)

// classical is a family of classical groups.
type classical struct {
	// spellings start with the one that names use.
	spellings, description string
	// geometry is L, S, U or O, for linear, symplectic, unitary or orthogonal.
	geometry byte
	extent   matrix.Extent
}

// classicals follows LMFDB, where GO and GU are groups of similitudes. The words projective, affine and semilinear in
// a description choose that relative.
var classicals = []classical{
	{"GL GeneralLinear", "general linear group", 'L', matrix.Isometries},
	{"SL SpecialLinear", "special linear group", 'L', matrix.Special},
	{"PGL ProjectiveGeneralLinear", "projective general linear group", 'L', matrix.Isometries},
	{"PSL L ProjectiveSpecialLinear", "projective special linear group", 'L', matrix.Special},
	{"AGL Aff Affine AffineGeneralLinear", "affine general linear group", 'L', matrix.Isometries},
	{"ASL AffineSpecialLinear", "affine special linear group", 'L', matrix.Special},
	{"GammaL GeneralSemilinear", "general semilinear group", 'L', matrix.Isometries},
	{"SigmaL SpecialSemilinear", "special semilinear group", 'L', matrix.Special},
	{"PGammaL ProjectiveGeneralSemilinear ProjectiveGammaLinear", "projective semilinear group", 'L', matrix.Isometries},
	{"PSigmaL ProjectiveSpecialSemilinear ProjectiveSigmaLinear", "projective special semilinear group", 'L', matrix.Special},
	{"AGammaL AffineGammaLinear", "affine semilinear group", 'L', matrix.Isometries},
	{"ASigmaL AffineSigmaLinear", "affine special semilinear group", 'L', matrix.Special},
	{"Sp Symplectic", "symplectic group", 'S', matrix.Isometries},
	{"PSp S ProjectiveSymplectic", "projective symplectic group", 'S', matrix.Isometries},
	{"GSp CSp ConformalSymplectic", "group of symplectic similitudes", 'S', matrix.Similitudes},
	{"PGSp PCSp", "projective group of symplectic similitudes", 'S', matrix.Similitudes},
	{"ASp AffineSymplectic", "affine symplectic group", 'S', matrix.Isometries},
	{"PSigmaSp", "projective semilinear symplectic group", 'S', matrix.Isometries},
	{"ASigmaSp", "affine semilinear symplectic group", 'S', matrix.Isometries},
	{"U Unitary GeneralUnitary", "unitary group", 'U', matrix.Isometries},
	{"SU SpecialUnitary", "special unitary group", 'U', matrix.Special},
	{"PU PGU ProjectiveGeneralUnitary", "projective unitary group", 'U', matrix.Isometries},
	{"PSU ProjectiveSpecialUnitary", "projective special unitary group", 'U', matrix.Special},
	{"GU CU GUnitary ConformalUnitary", "group of unitary similitudes", 'U', matrix.Similitudes},
	{"GSU CSU", "special unitary group with all scalars", 'U', matrix.SpecialSimilitudes},
	{"PGammaU", "projective semilinear unitary group", 'U', matrix.Isometries},
	{"PSigmaU", "projective special semilinear unitary group", 'U', matrix.Special},
	{"O Orth Orthogonal GeneralOrthogonal", "orthogonal group", 'O', matrix.Isometries},
	{"SO SpecialOrthogonal", "special orthogonal group", 'O', matrix.Special},
	{"Omega", "orthogonal group Ω", 'O', matrix.Omega},
	{"PO PGO ProjectiveGeneralOrthogonal", "projective orthogonal group", 'O', matrix.Isometries},
	{"PSO ProjectiveSpecialOrthogonal", "projective special orthogonal group", 'O', matrix.Special},
	{"POmega ProjectiveOmega", "projective orthogonal group PΩ", 'O', matrix.Omega},
	{"GO CO GOrth ConformalOrthogonal", "group of orthogonal similitudes", 'O', matrix.Similitudes},
	{"GSO CSO", "group of special orthogonal similitudes", 'O', matrix.SpecialSimilitudes},
}

func (k classical) name() string {
	name, _, _ := strings.Cut(k.spellings, " ")
	return name
}

func classicalNamed(name string) classical {
	return classicals[slices.IndexFunc(classicals, func(k classical) bool { return k.name() == name })]
}

func linearForms() []form {
	all := []form{
		{"F Frobenius Frob", "n", "F5", readFrobenius},
		{"GF FiniteField GaloisField", "n", "GF(9)^*", readField},
		{"Sz Suzuki", "n", "Sz(8)", readSuzuki},
		{"A B C D E F G 2A 2B 2D 2E 2F 2G 3D ChevA ChevB ChevC ChevD ChevE ChevF ChevG", "nq", "G(2,3)", readChevalley},
		{"Spin", "nq", "Spin(5,3)", readSpin},
	}
	for _, k := range classicals {
		example := k.name() + map[byte]string{'L': "(2,3)", 'S': "(4,2)", 'U': "(3,2)", 'O': "(3,5)"}[k.geometry]
		if all = append(all, form{k.spellings, "nq", example, k.read}); k.geometry == 'O' {
			all = append(all, form{k.spellings, "snq", example, k.read}, form{k.spellings, "nnq", example, k.read})
		}
	}
	return all
}

// meant returns the family that a call means, where LMFDB, GAP and the ATLAS differ.
func (k classical) meant(p *parser, c *call, parameters string) classical {
	isGAP := p.prompt != "" || len(c.args) == 3
	switch isometries := string(k.geometry); {
	case (c.key == "u" || c.key == "o") && c.indexed && c.args[len(c.args)-1].isNumber():
		simple := classicalNamed(map[byte]string{'U': "PSU", 'O': "POmega"}[k.geometry])
		p.note(p.replace(c.from, c.to, isometries+parameters), "%s is read as in the ATLAS, as %s%s. The whole %s is %s%[3]s.",
			p.excerpt(c.from, c.to), simple.name(), parameters, k.description, isometries)
		return simple
	case (c.key == "gu" || c.key == "go") && isGAP:
		return classicalNamed(isometries)
	case c.key == "gu" || c.key == "go":
		p.note(p.replace(c.from, c.to, isometries+parameters), "%s is read as in LMFDB: it keeps the form up to a scalar. In GAP, Magma and Sage it keeps the form exactly.", k.name())
	}
	return k
}

func (k classical) read(p *parser, c *call) *node {
	if len(c.args) == 3 && c.args[0].isNumber() {
		c.sign = c.args[0].value
		p.require(c, c.sign < 2, "the sign is 1, -1 or 0")
	}
	n, r := c.args[len(c.args)-2].value, *c.args[len(c.args)-1].asRing()
	p.require(c, n > 0, "the dimension must be at least 1")
	if n > matrix.MaxDimension {
		p.fail(api.Limit, c.from, "a matrix may have at most %d rows", matrix.MaxDimension)
	}
	if r.size == 0 && c.args[len(c.args)-1].ring != nil {
		p.require(c, n > 1 && (k.geometry == 'L' || k.geometry == 'S'), "it needs a finite ring")
		p.fail(api.Infinite, c.from, "this group is infinite, as its ring is")
	}
	if k.geometry == 'U' && c.args[1].ring != nil && side(r.size) > 0 {
		r.size = side(r.size)
	}
	takesResidues := (k.geometry == 'L' || k.geometry == 'S') && !strings.Contains(k.description, "semilinear")
	if r.isField && takesResidues && r.size > 0 {
		p.require(c, gf.IsOrder(r.size), fmt.Sprintf("no field has %d elements", r.size), fmt.Sprintf("%s(%d,Z/%d)", k.name(), n, r.size))
	}
	arithmetic := p.finite(&r)
	p.require(c, takesResidues || arithmetic.IsField(), "it needs a field")
	over := fmt.Sprint(r.size)
	if !arithmetic.IsField() {
		over = arithmetic.String()
	}
	sign := []string{"-", "", "+"}[c.sign+1]
	k = k.meant(p, c, fmt.Sprintf("%s(%d,%s)", sign, n, over))
	d := p.matrixGroup(k.group(p, c, n, arithmetic), nil)
	d.Name, d.natural = fmt.Sprintf("%s%s(%d,%s)", k.name(), sign, n, over), d.action
	if k.geometry == 'U' {
		return newLeaf(d, "the %s in dimension %d over GF(%d)", k.description, n, r.size*r.size)
	}
	return newLeaf(d, "the %s%s in dimension %d over %s", k.description, []string{" of minus type", "", " of plus type"}[c.sign+1], n, arithmetic)
}

func (k classical) group(p *parser, c *call, n int, arithmetic *gf.Ring) (g matrix.Group) {
	p.require(c, c.sign == 0 || k.geometry == 'O' && n%2 == 0, "only an orthogonal group of even dimension has a sign")
	switch k.geometry {
	case 'L':
		g = matrix.Linear(arithmetic, n, k.extent == matrix.Special)
	case 'S':
		p.require(c, n%2 == 0, "a symplectic form needs an even dimension")
		g = matrix.Symplectic(arithmetic, n, k.extent == matrix.Similitudes)
	case 'U':
		g = matrix.Unitary(arithmetic.Size, n, k.extent)
	default:
		parameters := fmt.Sprintf("(%d,%d)", n, arithmetic.Size)
		p.require(c, n%2 == 1 || c.sign != 0, "in even dimension there are two forms, + and -", k.name()+"+"+parameters, k.name()+"-"+parameters)
		g = matrix.Orthogonal(arithmetic, n, c.sign, k.extent)
	}
	if strings.Contains(k.description, "projective") {
		p.require(c, n > 1 || !strings.Contains(k.description, "semilinear"), "the dimension must be at least 2")
		g = g.Projective()
	}
	if strings.Contains(k.description, "semilinear") {
		g = g.Semilinear()
	}
	if strings.Contains(k.description, "affine") {
		g = g.Affine()
	}
	return g
}

// alias returns the group of another text, which this package has written, under a description of its own.
func (p *parser) alias(description, format string, args ...any) *node {
	var d *Definition
	if failure := work.Run(func() { d = Define(fmt.Sprintf(format, args...), p.env) }); failure != nil {
		failure.Position, failure.Suggestions = nil, nil // they are about the other text
		panic(failure)
	}
	if d.Name != "" {
		description += ", which is " + d.Name
	}
	n := newLeaf(d, "%s", description)
	if strings.ContainsAny(d.Name, "*^: ") {
		n.spelling = "(" + d.Name + ")"
	}
	return n
}

func readFrobenius(p *parser, c *call) *node {
	q := p.size(c)
	field := &ring{c.from, q, true}
	if !gf.IsOrder(q) {
		// Some books name a Frobenius group by its order.
		var instead []string
		for _, factor := range arith.Factor(q) {
			kernel := arith.Pow(factor.Prime, factor.Exponent)
			if complement := q / kernel; complement == kernel-1 {
				instead = append(instead, fmt.Sprintf("F%d", kernel))
			} else if factor.Exponent == 1 && (kernel-1)%complement == 0 {
				instead = append(instead, fmt.Sprintf("C%d:C%d", kernel, complement))
			}
		}
		p.require(c, false, "Fq is the affine group of the line over a field, of order q(q-1), so q is a prime power", instead...)
	}
	if c.units || p.sees(p.unitSign) {
		return readField(p, c)
	}
	affine := matrix.Linear(p.finite(field), 1, false).Affine()
	d := p.matrixGroup(affine, nil)
	natural := d.action
	if arith.IsPrime(q) {
		d = p.member("", family.Metacyclic(q, q-1, 0, arith.PrimitiveRoot(q), "a", "b"))
	}
	d.Name, d.natural = fmt.Sprintf("F%d", q), natural
	return newLeaf(d, "the affine group of the line over GF(%d), a Frobenius group", q)
}

func readField(p *parser, c *call) *node {
	q := p.size(c)
	p.require(c, gf.IsOrder(q), "a field's size is a prime power")
	factor := arith.Factor(q)[0]
	n := p.abelianLeaf(c.from, []CyclicPower{{factor.Prime, factor.Exponent}})
	n.ring, n.description = &ring{c.from, q, true}, fmt.Sprintf("the additive group of GF(%d)", q)
	return n
}

func readSuzuki(p *parser, c *call) *node {
	q := c.args[len(c.args)-1].value
	p.require(c, isPowerOfTwo(q) && arith.Valuation(q, 2)%2 == 1, "a Suzuki group's field has 2, 8, 32, ... elements", "Sz(8)")
	d := p.matrixGroup(matrix.Suzuki(q), nil)
	d.Name, d.natural = fmt.Sprintf("Sz(%d)", q), d.action
	return newLeaf(d, "the Suzuki group over GF(%d)", q)
}

// readChevalley reads a group of Lie type by its rank, as the group that is simple but for small cases.
func readChevalley(p *parser, c *call) *node {
	kind, n, q := strings.ToUpper(strings.TrimPrefix(c.key, "chev")), min(p.size(c), 1000), c.args[1].value
	p.require(c, gf.IsOrder(q), "a field's size is a prime power")
	description := fmt.Sprintf("the group of Lie type %s%d over GF(%d)", kind, n, q)
	switch name := fmt.Sprintf("%s%d-%d", kind, n, q); {
	case kind == "A":
		return p.alias(description, "PSL(%d,%d)", n+1, q)
	case kind == "B":
		return p.alias(description, "POmega(%d,%d)", 2*n+1, q)
	case kind == "C":
		return p.alias(description, "PSp(%d,%d)", 2*n, q)
	case kind == "D" && n > 1:
		return p.alias(description, "POmega+(%d,%d)", 2*n, q)
	case kind == "2A":
		return p.alias(description, "PSU(%d,%d)", n+1, q)
	case kind == "2D" && n > 1:
		return p.alias(description, "POmega-(%d,%d)", 2*n, q)
	case kind == "2B" && n == 2:
		return readSuzuki(p, c)
	case name == "2G2-3":
		return p.alias(description, "PGammaL(2,8)")
	case name == "G2-2" && p.take("'"):
		return p.alias("the commutator subgroup of "+description, "PSU(3,3)")
	case name == "2F4-2" && p.take("'"):
		return p.stored("Tits")
	case storedOrders[name] != 0:
		stored := p.stored(name)
		stored.definition.Name, stored.description = fmt.Sprintf("%s(%d,%d)", kind, n, q), description
		return stored
	}
	p.require(c, slices.Contains(strings.Fields("G2 F4 E6 E7 E8 2E6 2F4 2G2 3D4"), fmt.Sprint(kind, n)), "there is no such type")
	p.fail(api.Limit, c.from, "the exceptional groups are limited to G2(q) for q up to 5, 2G2(3), 3D4(2), 2F4(2) and the Suzuki groups")
	return nil
}

// readSpin reads a spin group where it coincides with another classical group.
func readSpin(p *parser, c *call) *node {
	n, q := p.size(c), c.args[1].value
	p.require(c, gf.IsOrder(q) && q <= gf.MaxModulus, "a field's size is a prime power")
	p.require(c, n > 2 && (n%2 == 1) == (c.sign == 0), "the dimension is at least 3, and has a sign exactly if it is even", "Spin+(4,3)")
	sign := []string{"-", "", "+"}[c.sign+1]
	description := fmt.Sprintf("the spin group Spin%s(%d,%d)", sign, n, q)
	formats := map[string]string{"3": "SL(2,%d)", "4+": "SL(2,%d)^2", "4-": "SL(2,%d^2)", "5": "Sp(4,%d)", "6+": "SL(4,%d)", "6-": "SU(4,%d)"}
	if format, found := formats[fmt.Sprint(n, sign)]; found {
		return p.alias(description, format, q)
	}
	if q%2 == 1 {
		p.fail(api.Limit, c.from, "in odd characteristic the spin groups are limited to dimension 6")
	}
	return p.alias(description, "Omega%s(%d,%d)", sign, n, q)
}
