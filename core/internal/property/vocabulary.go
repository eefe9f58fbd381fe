// Package property decides the named properties of groups, and words those of groups and subgroups.
package property

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// term is a property's key, its wording, and the keys that follow from it. For a degenerate group one of those may
// fail, as quasisimple does for a simple group of prime order; the sentence then leaves it out.
type term struct {
	key, words string
	implies    []string
}

// terms is in the order in which the sentence names properties, which is LMFDB's.
var terms = []term{
	{"center", "the centre", []string{"characteristic", "central"}},
	{"commutator", "the commutator subgroup", []string{"characteristic"}},
	{"frattini", "the Frattini subgroup", []string{"characteristic"}},
	{"fitting", "the Fitting subgroup", []string{"characteristic"}},
	{"radical", "the radical", []string{"characteristic"}},
	{"socle", "the socle", []string{"characteristic"}},
	{"characteristic", "characteristic", []string{"normal"}},
	{"normal", "normal", nil},
	{"maximal", "maximal", nil},
	{"direct", "a direct factor", []string{"semidirect"}},
	{"semidirect", "a semidirect factor", nil},
	{"cyclic", "cyclic", []string{"abelian", "elementary", "z_group"}},
	{"stem", "stem", []string{"central"}},
	{"central", "central", []string{"abelian"}},
	{"abelian", "abelian", []string{"nilpotent", "a_group", "metabelian"}},
	{"nonabelian", "nonabelian", nil},
	{"sylow", "a Sylow subgroup", []string{"hall", "nilpotent"}},
	{"hall", "a Hall subgroup", nil},
	{"p_group", "a p-group", []string{"nilpotent", "elementary"}},
	{"elementary", "elementary", []string{"nilpotent", "hyperelementary"}},
	{"nilpotent", "nilpotent", []string{"supersolvable"}},
	{"z_group", "a Z-group", []string{"a_group", "metacyclic"}},
	{"metacyclic", "metacyclic", []string{"metabelian", "supersolvable"}},
	{"supersolvable", "supersolvable", []string{"monomial"}},
	{"hyperelementary", "hyperelementary", []string{"monomial"}},
	{"monomial", "monomial", []string{"solvable"}},
	{"metabelian", "metabelian", []string{"solvable"}},
	{"solvable", "solvable", nil},
	{"simple", "simple", []string{"quasisimple", "almost_simple"}},
	{"a_group", "an A-group", nil},
	{"quasisimple", "quasisimple", []string{"perfect"}},
	{"perfect", "perfect", []string{"nonsolvable"}},
	{"almost_simple", "almost simple", nil},
	{"nonsolvable", "nonsolvable", nil},
	{"rational", "rational", nil},
}

// products holds the properties that are listed but stay out of the sentence.
var products = []term{
	{"direct_product", "a direct product", nil},
	{"semidirect_product", "a semidirect product", nil},
	{"wreath_product", "a wreath product", nil},
	{"central_product", "a central product", nil},
}

// consequences is the order within a "(hence ...)".
var consequences = []string{
	"characteristic", "normal", "semidirect", "central", "hall", "abelian", "nilpotent", "solvable", "supersolvable",
	"monomial", "nonsolvable", "elementary", "hyperelementary", "metacyclic", "metabelian", "z_group", "a_group",
	"perfect", "quasisimple", "almost_simple",
}

func lookUp(key string) term {
	for _, list := range [][]term{terms, products} {
		if i := slices.IndexFunc(list, func(t term) bool { return t.key == key }); i >= 0 {
			return list[i]
		}
	}
	panic("property: no property has the key " + key)
}

// Known returns a property whose truth is known. Besides the keys that Of gives, a subgroup has center, commutator,
// frattini, fitting, radical, socle, characteristic, normal, maximal, direct, semidirect, stem, central, sylow and hall.
func Known(key string, holds bool) api.Property {
	return api.Property{Key: key, Words: lookUp(key).words, Holds: &holds}
}

// Decide returns a property as a test decides it, or with the reason if the test meets a limit.
func Decide(key string, test func() bool) api.Property {
	var holds bool
	if limit := work.Attempt(func() { holds = test() }); limit != nil {
		return api.Property{Key: key, Words: lookUp(key).words, Reason: limit.Message}
	}
	return Known(key, holds)
}

// Find returns the property of a list that has a key. It is undecided if the list lacks it.
func Find(list []api.Property, key string) api.Property {
	if i := slices.IndexFunc(list, func(p api.Property) bool { return p.Key == key }); i >= 0 {
		return list[i]
	}
	return api.Property{}
}

func isTrue(p api.Property) bool { return p.Holds != nil && *p.Holds }
