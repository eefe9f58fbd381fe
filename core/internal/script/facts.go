package script

import (
	"strings"

	"groupscope/core/api"
)

// fact is a line of the group's page. Each system's entry lists the functions to apply in turn to the group, with
// spaces between; the first may have a further argument after a colon. Sage applies GAP's. An entry may be empty.
type fact struct{ title, gap, magma, oscar string }

const characterTable = "CharacterTable"

func quickFacts(s *api.Summary) []fact {
	facts := []fact{
		{"Order", "Size", "Order", "order"},
		{"Exponent", "Exponent", "Exponent", "exponent"},
		{"Cyclic", "IsCyclic", "IsCyclic", "is_cyclic"},
		{"Abelian", "IsAbelian", "IsAbelian", "is_abelian"},
		{"Nilpotent", "IsNilpotentGroup", "IsNilpotent", "is_nilpotent"},
		{"Supersolvable", "IsSupersolvableGroup", "", "is_supersolvable"},
		{"Solvable", "IsSolvableGroup", "IsSolvable", "is_solvable"},
		{"Perfect", "IsPerfectGroup", "IsPerfect", "is_perfect"},
		{"Simple", "IsSimpleGroup", "IsSimple", "is_simple"},
	}
	if s.Nilpotent {
		facts = append(facts, fact{"Nilpotency class", "NilpotencyClassOfGroup", "NilpotencyClass", "nilpotency_class"})
	}
	radical := fact{"Radical", "SolvableRadical", "Radical", "solvable_radical"}
	if s.Solvable {
		facts = append(facts, fact{"Derived length", "DerivedLength", "DerivedLength", "derived_length"})
		radical.magma = "" // it is the group itself, which Magma may hold in a form that has no such command
	}
	facts = append(facts, []fact{
		{"Abelianization", "AbelianInvariants", "AbelianQuotientInvariants", "abelian_invariants"},
		{"Centre", "Centre", "Centre", "center"},
		{"Commutator subgroup", "DerivedSubgroup", "DerivedSubgroup", "derived_subgroup"},
		{"Fitting subgroup", "FittingSubgroup", "FittingSubgroup", "fitting_subgroup"},
		radical,
	}...)
	for _, factor := range s.OrderFactors {
		p := string(factor.Prime)
		facts = append(facts, fact{"Sylow " + p + "-subgroup", "SylowSubgroup:" + p, "SylowSubgroup:" + p, "sylow_subgroup:" + p})
	}
	return append(facts, []fact{
		{"Derived series", "DerivedSeriesOfGroup", "DerivedSeries", "derived_series"},
		{"Chief series", "ChiefSeries", "ChiefSeries", "chief_series"},
		{"Composition series", "CompositionSeries", "CompositionSeries", "composition_series"},
		{"Lower central series", "LowerCentralSeriesOfGroup", "LowerCentralSeries", "lower_central_series"},
		{"Upper central series", "UpperCentralSeriesOfGroup", "UpperCentralSeries", "upper_central_series"},
	}...)
}

var costlyFacts = []fact{
	{"Frattini subgroup", "FrattiniSubgroup", "FrattiniSubgroup", "frattini_subgroup"},
	{"Socle", "Socle", "Socle", "socle"},
	{"Conjugacy classes", "ConjugacyClasses Length", "ConjugacyClasses #", "conjugacy_classes length"},
	{"Automorphisms", "AutomorphismGroup Size", "AutomorphismGroup Order", "automorphism_group order"},
	{"Normal subgroups", "NormalSubgroups Length", "NormalSubgroups #", "normal_subgroups length"},
	{"Classes of subgroups", "ConjugacyClassesSubgroups Length", "Subgroups #", "subgroup_classes length"},
	{"Permutation degree", "MinimalFaithfulPermutationDegree", "", ""},
	{"Schur multiplier", "AbelianInvariantsMultiplier", "", "abelian_invariants_schur_multiplier"},
	{"Commutator length", "CommutatorLength", "", ""},
	{"Monomial", "IsMonomialGroup", "", ""},
	{"Character degrees", "CharacterDegrees", "CharacterDegrees", "character_degrees"},
	{"Character table", characterTable, "CharacterTable", "character_table"},
}

// expression applies a fact's functions to G.
func (s *System) expression(f fact) string {
	steps := strings.Fields(s.functions(f))
	if len(steps) == 0 {
		return ""
	}
	value := "G"
	for _, step := range steps {
		switch function, argument, binary := strings.Cut(step, ":"); {
		case s == sage:
			value += "." + function + "(" + argument + ")"
		case function == "#":
			value = "#" + value
		case binary:
			value = function + "(" + value + ", " + argument + ")"
		default:
			value = function + "(" + value + ")"
		}
	}
	return value
}
