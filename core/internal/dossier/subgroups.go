package dossier

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/group"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/work"
)

var (
	latticeMemo     Memo[*lattice.Lattice]
	classRolesMemo  Memo[map[int][]string]
	subgroupRefMemo Memo[[]*api.GroupRef]
	quotientRefMemo Memo[[]*api.GroupRef]
)

// Lattice returns the working group's classes of subgroups, labelled.
func (d *Dossier) Lattice() *lattice.Lattice {
	return latticeMemo.Get(d, func() *lattice.Lattice {
		d.Group().SubgroupClasses() // If this is out of reach, its limit is the one to report.
		var outer []group.Automorphism
		if d.HasAutomorphisms() {
			outer = d.OuterAutomorphisms()
		}
		return lattice.New(d.Group(), d.Classes(), outer, d.HasAutomorphisms())
	})
}

// Subgroup returns the subgroup with a role, or with the label of an orbit, a class or a member of a class.
// A label may have the group's own in front.
func (d *Dossier) Subgroup(key string) group.Group {
	if h := d.Role(key); h != nil {
		return h
	}
	l, short := d.Lattice(), key
	if label, has := d.LibraryLabel(); has {
		short = strings.TrimPrefix(key, label.String()+".")
	}
	if class, found := l.Find(short); found {
		return l.Representative(class)
	}
	if dot := strings.LastIndexByte(short, '.'); dot >= 0 {
		class, found := l.Find(short[:dot])
		number, err := strconv.Atoi(short[dot+1:])
		if found && l.Labels[class] == short[:dot] && err == nil && 1 <= number && number <= l.Count(class) {
			return l.SortedMembers(class)[number-1]
		}
	}
	panic(work.Errorf(api.Invalid, "this group has no subgroup %.60q; a subgroup is a label such as %s, or a role such as center",
		key, l.Labels[0]))
}

// RolesOf returns the roles that a class of subgroups plays.
func (d *Dossier) RolesOf(class int) []string {
	return classRolesMemo.Get(d, func() map[int][]string {
		roles := map[int][]string{}
		for _, role := range d.Roles() {
			class := d.Lattice().Of(d.Role(role))
			roles[class] = append(roles[class], role)
		}
		return roles
	})[class]
}

// Characteristic tells whether a class is one characteristic subgroup, or returns nil if that is not known. Without
// Aut(G), a normal subgroup is known to be so if it has a role outside the chief series, or no other has its order.
func (d *Dossier) Characteristic(class int) *bool {
	l := d.Lattice()
	if l.HasAutomorphisms || !l.IsNormal(class) {
		return new(l.IsCharacteristic(class))
	}
	if slices.ContainsFunc(d.RolesOf(class), func(role string) bool { return !strings.HasPrefix(role, Chief) }) {
		return new(true)
	}
	for other := range l.Len() {
		if other != class && l.IsNormal(other) && l.Order(other) == l.Order(class) {
			return nil
		}
	}
	return new(true)
}

// SubgroupRef names the subgroups of a class.
func (d *Dossier) SubgroupRef(class int) api.GroupRef {
	return *d.byOrbit(&subgroupRefMemo, class, d.RefOf)
}

// QuotientRef names the quotient by a class of subgroups, or returns nil if they are not normal.
func (d *Dossier) QuotientRef(class int) *api.GroupRef {
	if !d.Lattice().IsNormal(class) {
		return nil
	}
	return d.byOrbit(&quotientRefMemo, class, d.QuotientRefOf)
}

// byOrbit names what belongs to a class once for its whole orbit under Aut(G).
func (d *Dossier) byOrbit(memo *Memo[[]*api.GroupRef], class int, name func(group.Group) api.GroupRef) *api.GroupRef {
	l := d.Lattice()
	refs, orbit := memo.Get(d, func() []*api.GroupRef { return make([]*api.GroupRef, len(l.Orbits)) }), l.OrbitOf[class]
	if refs[orbit] == nil {
		ref := name(l.Representative(l.Orbits[orbit].Classes[0]))
		refs[orbit] = &ref
	}
	return refs[orbit]
}

// RefOf names a subgroup of the working group.
func (d *Dossier) RefOf(h group.Group) api.GroupRef {
	if group.SameOrder(h, d.Group()) {
		return d.Ref()
	}
	return d.Shelf.Ref(h)
}

// QuotientRefOf names the quotient of the working group by a normal subgroup.
func (d *Dossier) QuotientRefOf(normal group.Group) api.GroupRef {
	if group.IsTrivial(normal) {
		return d.Ref()
	}
	return d.Shelf.Ref(d.Group().Quotient(normal).Target())
}
