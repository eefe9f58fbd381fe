package ops

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/structure"
)

func init() {
	register(subgroupClasses)
	register(subgroupOrbits)
	register(subgroupCounts)
}

func subgroupClasses(shelf *dossier.Shelf, q api.SubgroupsRequest) *api.Subgroups {
	l := shelf.Open(q.Group).Lattice()
	checkListed(l.Len(), "classes of subgroups")
	rows := make([]api.SubgroupClass, 0, l.Len())
	for _, orbit := range l.Orbits {
		first := orbit.Classes[0]
		h := l.Representative(first)
		row := api.SubgroupClass{
			Order: api.NewInt(l.Order(first)), Count: api.NewInt(l.Count(first)), Normal: l.IsNormal(first),
			Maximal: l.IsMaximal(first), Abelian: group.IsAbelian(h), Cyclic: structure.IsCyclic(h),
			CoreOrder: api.NewInt(l.CoreOrder(first)), CentralizerOrder: api.NewBigInt(l.Group.Centralizer(h.Generators()...).Order()),
		}
		for _, class := range orbit.Classes {
			row.Label, row.Contains = l.Labels[class], make([]string, len(l.Below(class)))
			for i, below := range l.Below(class) {
				row.Contains[i] = l.Labels[below]
			}
			rows = append(rows, row)
		}
	}
	return &api.Subgroups{Classes: rows}
}

// latticeWithOrbits returns the lattice, or fails with the limit that keeps Aut(G) from acting on it.
func latticeWithOrbits(d *dossier.Dossier) *lattice.Lattice {
	d.Automorphisms()
	return d.Lattice()
}

func subgroupOrbits(shelf *dossier.Shelf, q api.SubgroupsUpToAutomorphismRequest) *api.SubgroupOrbits {
	d := shelf.Open(q.Group)
	l := latticeWithOrbits(d)
	checkListed(len(l.Orbits), "orbits of subgroups")
	rows := make([]api.SubgroupOrbit, len(l.Orbits))
	for i, orbit := range l.Orbits {
		shelf.Meter().Progress("Naming subgroups", i, len(rows))
		first := orbit.Classes[0]
		ref, contains := d.SubgroupRef(first), []string{}
		for _, below := range l.Below(first) {
			contains = append(contains, l.Orbits[l.OrbitOf[below]].Label)
		}
		rows[i] = api.SubgroupOrbit{
			Label: orbit.Label, Order: ref.Order, Count: api.NewInt(l.OrbitSize(first)), Normal: l.IsNormal(first),
			Characteristic: l.IsCharacteristic(first), ID: labelOrNull(&ref), QuotientID: labelOrNull(d.QuotientRef(first)),
			Contains: slices.Compact(contains),
		}
	}
	return &api.SubgroupOrbits{Classes: rows}
}

func subgroupCounts(shelf *dossier.Shelf, q api.SubgroupCountsRequest) *api.SubgroupCounts {
	l := shelf.Open(q.Group).Lattice()
	var all, normal, characteristic int
	for class := range l.Len() {
		all += l.Count(class)
		if l.IsNormal(class) {
			normal++
		}
		if l.IsCharacteristic(class) {
			characteristic++
		}
	}
	counts := &api.SubgroupCounts{Subgroups: api.NewInt(all), Classes: api.NewInt(l.Len()), Normal: api.NewInt(normal)}
	if l.HasAutomorphisms {
		counts.Characteristic, counts.AutjugacyClasses = api.NewInt(characteristic), api.NewInt(len(l.Orbits))
	}
	return counts
}
