package ops

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/property"
)

func init() { register(properties) }

var propertiesMemo dossier.Memo[[]api.Property]

// groupProperties returns the properties that the sentence may name.
func groupProperties(d *dossier.Dossier) []api.Property {
	return propertiesMemo.Get(d, func() []api.Property {
		if t, isAbelian := d.Abelian(); isAbelian {
			return property.OfAbelian(t)
		}
		return property.Of(d.Group())
	})
}

func properties(shelf *dossier.Shelf, q api.PropertiesRequest) *api.Properties {
	d := shelf.Open(q.Group)
	list := slices.Clone(groupProperties(d))
	if t, isAbelian := d.Abelian(); isAbelian {
		list = append(list, property.AbelianProducts(t)...)
	} else {
		list = append(list, property.Products(d.Group(), d.NormalSubgroups)...)
	}
	return &api.Properties{Properties: list, Sentence: property.Sentence("This group", list)}
}

// embedding is what the properties of a subgroup need besides the other fields of an api.Subgroup.
type embedding struct {
	order, ambient                 arith.Factorization
	maximal, central, stem, direct bool
	characteristic                 api.Property
}

// describeSubgroup fills in a subgroup's properties and sentence, given those that it has as a group. As in LMFDB,
// the trivial subgroup is neither Sylow nor Hall.
func describeSubgroup(s *api.Subgroup, own []api.Property, e embedding) {
	for _, role := range dossier.SpecialRoles {
		s.Properties = append(s.Properties, property.Known(role, slices.Contains(s.Roles, role)))
	}
	hall := len(e.order) > 0 && !slices.ContainsFunc(e.order, func(q arith.PrimePower) bool { return !slices.Contains(e.ambient, q) })
	s.Properties = append(append(s.Properties,
		e.characteristic, property.Known("normal", s.Normal), property.Known("maximal", e.maximal),
		property.Known("direct", e.direct), property.Known("semidirect", s.Complements.Total > 0),
		property.Known("stem", e.stem), property.Known("central", e.central),
		property.Known("sylow", hall && len(e.order) == 1), property.Known("hall", hall),
	), own...)
	s.Sentence = property.Sentence("This subgroup", s.Properties)
}
