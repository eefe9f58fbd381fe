package ops

import (
	"fmt"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func init() {
	registerFormula(abelianAutomorphisms)
	registerFormula(abelianAutomorphismGroup)
	registerFormula(abelianIsomorphism)
}

// maxCoordinates is the most cyclic factors for which elements are written.
const maxCoordinates = 1000

// coordinates writes an abelian group as a product of cyclic groups: those of its text, if it was so given.
type coordinates struct {
	abelian.Cyclics
	format func(abelian.Vector) string
}

var coordinatesMemo dossier.Memo[coordinates]

func coordinatesOf(d *dossier.Dossier) coordinates {
	return coordinatesMemo.Get(d, func() (c coordinates) {
		if d.Definition.Abelian == nil {
			g := d.Group()
			basis := abelian.Basis(g, g.Subgroup())
			for _, b := range basis {
				c.Cyclics = append(c.Cyclics, b.Order)
			}
			c.format = func(v abelian.Vector) string {
				x := g.Identity()
				for i, exponent := range v {
					x = g.Mul(x, group.Power(g, basis[i].Element, exponent))
				}
				return d.Format(x)
			}
			return c
		}
		for _, factor := range d.Definition.Abelian {
			if factor.Order == 1 {
				continue
			}
			if len(c.Cyclics)+factor.Copies > maxCoordinates {
				work.Limit("elements are written only for up to %d cyclic factors", maxCoordinates)
			}
			c.Cyclics = append(c.Cyclics, slices.Repeat([]int{factor.Order}, factor.Copies)...)
		}
		names := family.Letters(len(c.Cyclics))
		c.format = func(v abelian.Vector) string { return family.Word(names, v) }
		return c
	})
}

func (c coordinates) formatAll(vectors []abelian.Vector) []string {
	texts := make([]string, len(vectors))
	for i, v := range vectors {
		texts[i] = c.format(v)
	}
	return texts
}

func abelianAutomorphisms(shelf *dossier.Shelf, q api.AutomorphismsRequest) *api.Automorphisms {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	ref := abelianAutRef(d, t)
	result := &api.Automorphisms{Order: ref.Order, OrderFactors: []api.PrimePower{}, InnerOrder: "1", OuterOrder: ref.Order, Label: labelOrNull(&ref)}
	if factors, found := t.AutOrderFactors(); found {
		result.OrderFactors = primePowers(factors)
	}
	return result
}

// abelianAutRef names Aut(G), which is the product of the Sylow subgroups' automorphism groups. Unless a large group
// is cyclic, that is too large for the catalogue.
func abelianAutRef(d *dossier.Dossier, t abelian.Type) api.GroupRef {
	if t.Rank() == 1 {
		return typeRef(d, t.Units())
	}
	var cyclic abelian.Type
	var names []string
	for _, a := range t {
		switch b := a.Blocks[0]; {
		case a.Rank() == 1:
			cyclic = append(cyclic, a)
		case len(a.Blocks) > 1:
			names = append(names, "Aut("+abelian.Type{a}.Name()+")")
		case b.Exponent == 1:
			names = append(names, fmt.Sprintf("GL(%d,%d)", b.Copies, a.Prime))
		default:
			names = append(names, fmt.Sprintf("GL(%d,Z/%d)", b.Copies, arith.Pow(a.Prime, b.Exponent)))
		}
	}
	if units := cyclic.Units(); len(units) > 0 {
		names = slices.Insert(names, 0, units.Name())
	}
	return api.GroupRef{Name: strings.Join(names, "*"), Order: api.NewBigInt(t.AutOrder()), Input: "Aut(" + t.Spec() + ")"}
}

func abelianAutomorphismGroup(shelf *dossier.Shelf, q api.AutomorphismGroupRequest) *api.AutomorphismGroup {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	ref, c := abelianAutRef(d, t), coordinatesOf(d)
	result := &api.AutomorphismGroup{Aut: ref, Inner: typeRef(d, nil), Outer: ref, Domain: c.formatAll(c.Generators())}
	for a := range c.Automorphisms() {
		checkListed((len(result.Generators)+1)*len(c.Cyclics), "or more images of generators")
		result.Generators = append(result.Generators, api.AutomorphismGenerator{Order: api.NewInt(a.Order), Images: c.formatAll(a.Images)})
	}
	return result
}

func abelianIsomorphism(shelf *dossier.Shelf, q api.IsomorphismRequest) *api.Isomorphism {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	g, h := shelf.Open(q.Group), shelf.Open(q.Other)
	t, gIsLarge := largeAbelian(g)
	u, hIsLarge := largeAbelian(h)
	if !gIsLarge && !hIsLarge || g.Order().Cmp(h.Order()) != 0 {
		return nil
	}
	differ := func(invariant, first, second string) *api.Isomorphism {
		return &api.Isomorphism{
			Difference: &api.Difference{Invariant: invariant, Group: first, Other: second},
			Reason:     "An isomorphism would keep the " + invariant + ", which differs.",
		}
	}
	// The abelianization of a nonabelian group is smaller, so it differs too.
	if t == nil {
		t = abelian.Abelianization(g.Group())
	}
	if u == nil {
		u = abelian.Abelianization(h.Group())
	}
	if !t.Equal(u) {
		return differ("abelianization", t.Name(), u.Name())
	}
	result := &api.Isomorphism{Isomorphic: true, Reason: "Both groups are abelian, with the same invariant factors."}
	if limit := work.Attempt(func() {
		source, target := coordinatesOf(g), coordinatesOf(h)
		images := target.formatAll(source.Isomorphism(target.Cyclics))
		for i, from := range source.formatAll(source.Generators()) {
			result.Map = append(result.Map, api.Image{From: from, To: images[i]})
		}
	}); limit != nil {
		result.Reason += " A map is not given, because " + limit.Message + "."
	}
	return result
}
