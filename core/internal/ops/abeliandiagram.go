package ops

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/property"
	"groupscope/core/internal/work"
)

func init() {
	registerFormula(abelianDiagram)
	registerFormula(abelianSubgroup)
}

// findAbelianClass returns the class with a role or a label.
func findAbelianClass(d *dossier.Dossier, p *abelian.Poset, key string) abelian.Class {
	for _, role := range abelianRoles(p.Type) {
		if role.name == key {
			return p.Uniform(role.exponent)
		}
	}
	depth, err := strconv.Atoi(strings.TrimPrefix(key, dossier.Chief+"-"))
	if err == nil && key == dossier.NumberedRole(dossier.Chief, depth) && 0 <= depth && depth <= p.Type.OrderFactors().Omega() {
		return p.ChiefTerm(depth)
	}
	short := key
	if own := typeRef(d, p.Type).Label; own != "" {
		short = strings.TrimPrefix(key, own+".")
	}
	// Every orbit has a first class, and each class has one member.
	for _, suffix := range []string{"", onlyClass, onlyClass + ".1"} {
		if label, has := strings.CutSuffix(short, suffix); has && strings.Count(label, ".") == 1 {
			if c, found := p.Find(label); found && (suffix == "" || c.Size().BitLen() == 1) {
				return c
			}
		}
	}
	panic(work.Errorf(api.Invalid, "this group has no subgroup %.60q; a subgroup is a label such as %s, or a role such as center",
		key, p.Top().Label()))
}

// rolesByClass maps the keys of classes to the roles that they play, but for the inner terms of the chief series.
func rolesByClass(p *abelian.Poset) map[string][]string {
	roles := map[string][]string{}
	for _, role := range abelianRoles(p.Type) {
		key := p.Uniform(role.exponent).Key()
		roles[key] = append(roles[key], role.name)
	}
	return roles
}

func abelianRolesOf(p *abelian.Poset, roles map[string][]string, c abelian.Class) []string {
	list := slices.Clone(roles[c.Key()])
	if depth := c.Quotient().OrderFactors().Omega(); p.ChiefTerm(depth).Key() == c.Key() {
		list = append(list, dossier.NumberedRole(dossier.Chief, depth))
	}
	return list
}

func abelianDiagram(shelf *dossier.Shelf, q api.DiagramRequest) *api.Diagram {
	d := shelf.Open(q.Group)
	p := abelianPoset(d)
	if p == nil {
		return nil
	}
	checkView(q.UpTo, q.Only)
	limit, top, bottom := diagramLimit(q), p.Top(), p.Bottom()
	if q.Top != "" {
		top = findAbelianClass(d, p, q.Top)
	}
	if q.Bottom != "" {
		bottom = findAbelianClass(d, p, q.Bottom)
	}
	if !top.Holds(bottom) {
		work.Fail(api.Invalid, "no subgroup of this kind lies between the chosen top and bottom")
	}
	total := abelian.Between(bottom, top)
	if q.Only == api.OnlyMaximal {
		maximal := slices.DeleteFunc(top.MaximalSubgroups(), func(m abelian.Related) bool { return !m.Holds(bottom) })
		total, limit = big.NewInt(int64(1+len(maximal))), min(limit, 1+len(maximal))
	}
	classes := abelian.Descend(bottom, top, limit)
	abelian.Sort(classes)

	result, suffix := &api.Diagram{UpTo: api.Automorphism, Total: api.NewBigInt(total)}, ""
	var notes []string
	switch {
	case p.Type.Rank() == 1:
		result.UpTo = cmp.Or(q.UpTo, api.Conjugacy)
		suffix = map[api.Equivalence]string{api.Conjugacy: onlyClass, api.Equality: onlyClass + ".1"}[result.UpTo]
	case !p.Orbits:
		result.UpTo = api.Isomorphy
		notes = append(notes, "The subgroups are counted, not listed: each node stands for all those of one isomorphism type, which need not be images of one another under automorphisms.")
	case q.UpTo != api.Automorphism:
		notes = append(notes, "The subgroups are counted, not listed, so they are shown up to automorphism.")
	}
	if total.Cmp(big.NewInt(int64(len(classes)))) > 0 {
		notes = append(notes, fmt.Sprintf("Only the %d classes nearest the top, of %v, are shown.", len(classes), total))
	}
	result.Nodes, result.Note = abelianNodes(d, p, classes, suffix), strings.Join(notes, " ")
	return result
}

func abelianNodes(d *dossier.Dossier, p *abelian.Poset, classes []abelian.Class, suffix string) []api.Node {
	roles, shown := rolesByClass(p), map[string]bool{}
	for _, c := range classes {
		shown[c.Key()] = true
	}
	nodes := make([]api.Node, len(classes))
	for i, c := range classes {
		d.Shelf.Meter().Progress("Counting subgroups", i, len(nodes))
		t, count := c.Type(), api.NewBigInt(c.Size())
		nodes[i] = api.Node{
			Label: c.Label() + suffix, Group: typeRef(d, t), PrimeFactors: t.OrderFactors().Omega(), Count: count,
			Normal: true, Characteristic: new(count == "1"), Roles: abelianRolesOf(p, roles, c), Contains: []string{},
		}
		if p.Orbits || count == "1" {
			nodes[i].Quotient = new(typeRef(d, c.Quotient()))
		}
		for _, below := range c.MaximalSubgroups() {
			if shown[below.Key()] {
				nodes[i].Contains = append(nodes[i].Contains, below.Label()+suffix)
			}
		}
	}
	return nodes
}

func abelianSubgroup(shelf *dossier.Shelf, q api.SubgroupRequest) *api.Subgroup {
	d := shelf.Open(q.Group)
	p := abelianPoset(d)
	if p == nil || p.Type.Rank() > 1 && !p.Type.HasMoreSubgroupsThan(maxListed) && strings.Count(q.Subgroup, ".") > 1 {
		return nil // The label may be one that the op subgroups has listed.
	}
	c, suffix := findAbelianClass(d, p, q.Subgroup), ""
	if p.Type.Rank() == 1 {
		suffix = onlyClass
	}
	ref := func(c abelian.Class) api.SubgroupRef {
		return api.SubgroupRef{Label: c.Label() + suffix, Group: typeRef(d, c.Type())}
	}
	list := func(related ...abelian.Related) api.RefList {
		refs := api.RefList{Classes: []api.SubgroupRef{}, Total: len(related)}
		for _, r := range related[:min(len(related), maxRelated)] {
			entry := ref(r.Class)
			entry.Count = api.NewBigInt(r.Count)
			refs.Classes = append(refs.Classes, entry)
		}
		return refs
	}
	t, quotient, own, whole, trivial := c.Type(), c.Quotient(), ref(c), ref(p.Top()), typeRef(d, nil)
	orbit, fixer, coordinates := c.OrbitSize(), c.Fixer(), coordinatesOf(d)
	image := p.Type.AutOrder()
	image.Quo(image, new(big.Int).Mul(orbit, fixer))
	s := &api.Subgroup{
		Label: own.Label, Group: own.Group, Ambient: whole.Group, Index: api.NewBigInt(quotient.Order()),
		Exponent: api.NewBigInt(t.Exponent()), Generators: coordinates.formatAll(coordinates.Subgroup(c)),
		Roles:           append([]string{}, abelianRolesOf(p, rolesByClass(p), c)...),
		NilpotencyClass: new(min(1, len(t))), DerivedLength: new(min(1, len(t))), Normal: true, Characteristic: new(orbit.BitLen() == 1),
		Conjugates: "1", OrbitSize: api.NewBigInt(orbit), Autjugates: list(), Normalizer: whole, Centralizer: whole, Core: own, NormalClosure: own,
		Quotient: new(typeRef(d, quotient)), Complements: list(c.Complements()...),
		Overgroups: list(c.MinimalOvergroups()...), MaximalSubgroups: list(c.MaximalSubgroups()...),
		WeylGroup: trivial, ProjectiveImage: trivial, Moebius: api.NewBigInt(quotient.Moebius()), AutOrder: api.NewBigInt(t.AutOrder()),
		RestrictionImageOrder: api.NewBigInt(image), RestrictionKernelOrder: api.NewBigInt(fixer),
	}
	if s.Ambient.Label != "" {
		s.FullLabel = s.Ambient.Label + "." + s.Label
	}
	describeSubgroup(s, property.OfAbelian(t), embedding{
		order: t.OrderFactors(), ambient: p.Type.OrderFactors(), maximal: quotient.OrderFactors().Omega() == 1, central: true,
		stem: len(t) == 0, direct: s.Complements.Total > 0, characteristic: property.Known("characteristic", *s.Characteristic),
	})
	if c.Size().Cmp(orbit) != 0 {
		const remark = " It is one of the subgroups of its isomorphism type; others lie differently in the group."
		s.Sentence.Text, s.Sentence.Parts = s.Sentence.Text+remark, append(s.Sentence.Parts, api.SentencePart{Text: remark})
	}
	return s
}
