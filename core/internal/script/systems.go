package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/pc"
)

// System is a computer algebra system. The fields from print to polycyclic are formats for package fmt.
type System struct {
	// Extension ends the name of a script's file.
	Extension string

	title, comment, preamble string
	print                    string // of a title and an expression
	library                  string // of an order and a number
	abelian                  string // of a list of orders
	permutations             string // of a degree and a list of generators
	polycyclic               string // of a GAP expression; Magma has a form of its own
	functions                func(fact) string
}

var (
	gap = &System{
		Extension: "g", title: "GAP", comment: "#",
		print:   `Print("%s: ", %s, "\n");`,
		library: "G := SmallGroup(%d, %d);", abelian: "G := AbelianGroup([%s]);",
		permutations: "G := Group(\n  %[2]s);", polycyclic: "G := %s;",
		functions: func(f fact) string { return f.gap },
	}
	magma = &System{
		Extension: "m", title: "Magma", comment: "//",
		print:   `print "%s:", %s;`,
		library: "G := SmallGroup(%d, %d);", abelian: "G := AbelianGroup(GrpPC, [%s]);",
		permutations: "G := PermutationGroup< %d |\n  %s >;",
		functions:    func(f fact) string { return f.magma },
	}
	// Sage reaches its own copy of GAP, which has a command for each fact.
	sage = &System{
		Extension: "sage", title: "Sage", comment: "#",
		print:   `print("%s:", %s)`,
		library: "G = libgap.SmallGroup(%d, %d)", abelian: "G = libgap.AbelianGroup([%s])",
		permutations: "G = libgap.eval(\"\"\"Group(\n  %[2]s)\"\"\")", polycyclic: `G = libgap.eval("""%s""")`,
		functions: func(f fact) string { return f.gap },
	}
	oscar = &System{
		Extension: "jl", title: "Oscar", comment: "#", preamble: "using Oscar\n",
		print:   `println("%s: ", %s)`,
		library: "G = small_group(%d, %d)", abelian: "G = abelian_group(PcGroup, [%s])",
		permutations: "G = @permutation_group(%d,\n  %s)", polycyclic: `G = PcGroup(GAP.evalstr("""%s"""))`,
		functions: func(f fact) string { return f.oscar },
	}
)

// Find returns the system with a name in lower case, or nil.
func Find(name string) *System {
	for _, s := range []*System{gap, magma, sage, oscar} {
		if strings.ToLower(s.title) == name {
			return s
		}
	}
	return nil
}

// Numbers reports whether the system is known to number the groups of a library order as GAP does.
func (s *System) Numbers(order int) bool {
	const largestStored = 2000
	return s != magma || order <= largestStored
}

// Library builds a group of the Small Groups library.
func (s *System) Library(order, number int) string { return fmt.Sprintf(s.library, order, number) }

// Abelian builds the direct product of cyclic groups of some orders, given in decimal.
func (s *System) Abelian(orders []string) string {
	return fmt.Sprintf(s.abelian, strings.Join(orders, ", "))
}

// Permutations builds a group from permutations of the points 1 to degree, in cycle notation. None is the identity.
func (s *System) Permutations(degree int, generators []string) string {
	return fmt.Sprintf(s.permutations, degree, strings.Join(generators, ",\n  "))
}

// Polycyclic builds a group from a consistent presentation whose relative orders are prime. Both GAP and Magma take
// two generators to commute unless a relation says otherwise.
func (s *System) Polycyclic(p *pc.Presentation) string {
	letter, equation := "F.", "%s / (%s)"
	if s == magma {
		letter, equation = "x", "%s = %s"
	}
	names := make([]string, p.Len())
	for i := range names {
		names[i] = letter + strconv.Itoa(i+1)
	}
	var relations []string
	for i, j := range p.Relations() {
		left, right := names[j]+"^"+names[i], word(names, p.Right(i, j))
		if i == j {
			left = names[i] + "^" + strconv.Itoa(p.Orders[i])
		}
		switch {
		case right == "":
			relations = append(relations, left)
		case right != names[j]:
			relations = append(relations, fmt.Sprintf(equation, left, right))
		}
	}
	slices.Reverse(relations)
	list := strings.Join(relations, ",\n  ")
	if s == magma {
		return "G := PolycyclicGroup< " + strings.Join(names, ", ") + " |\n  " + list + " >;"
	}
	return fmt.Sprintf(s.polycyclic, "CallFuncList(F -> PcGroupFpGroup(F / [\n  "+list+"]), [FreeGroup(IsSyllableWordsFamily, "+strconv.Itoa(p.Len())+")])")
}

func word(names []string, exponents pc.Vector) string {
	var syllables []string
	for i, e := range exponents {
		switch {
		case e == 1:
			syllables = append(syllables, names[i])
		case e != 0:
			syllables = append(syllables, names[i]+"^"+strconv.Itoa(e))
		}
	}
	return strings.Join(syllables, "*")
}
