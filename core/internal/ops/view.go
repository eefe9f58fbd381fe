package ops

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/work"
)

// subgroupView is the part of a lattice that a diagram or a profile shows. Its nodes are classes, in the order of
// their labels; up to automorphism, the first class of an orbit stands for it.
type subgroupView struct {
	*lattice.Lattice
	dossier *dossier.Dossier
	upTo    api.Equivalence
	nodes   []int
}

func checkView(upTo api.Equivalence, only api.Selection) {
	if !slices.Contains([]api.Equivalence{"", api.Conjugacy, api.Automorphism, api.Equality}, upTo) {
		work.Fail(api.Invalid, "up_to is conjugacy, automorphism or equality, not %.40q", upTo)
	}
	if !slices.Contains([]api.Selection{"", api.AllSubgroups, api.OnlyNormal, api.OnlyMaximal}, only) {
		work.Fail(api.Invalid, "only is all, normal or maximal, not %.40q", only)
	}
}

func newSubgroupView(d *dossier.Dossier, q api.DiagramRequest) *subgroupView {
	checkView(q.UpTo, q.Only)
	v := &subgroupView{dossier: d, upTo: q.UpTo}
	if v.upTo == api.Automorphism {
		latticeWithOrbits(d)
	}
	v.Lattice = d.Lattice()
	top, bottom := v.Top(), 0
	if q.Top != "" {
		top = v.Of(d.Subgroup(q.Top))
	}
	if q.Bottom != "" {
		bottom = v.Of(d.Subgroup(q.Bottom))
	}
	underTop, inInterval := make([]bool, v.Len()), make([]bool, v.Len())
	if q.Only == api.OnlyMaximal {
		underTop[v.node(top)] = true
		for _, class := range v.Below(top) {
			underTop[v.node(int(class))] = true
		}
	} else {
		for _, class := range v.Beneath(top) {
			underTop[v.node(class)] = true
		}
	}
	for _, class := range v.Above(bottom) {
		inInterval[v.node(class)] = underTop[v.node(class)]
	}
	for _, class := range v.Sorted {
		if inInterval[class] && (q.Only != api.OnlyNormal || v.IsNormal(class)) {
			v.nodes = append(v.nodes, class)
		}
	}
	return v
}

// node returns the class that stands for a class.
func (v *subgroupView) node(class int) int {
	if v.upTo == api.Automorphism {
		return v.Orbits[v.OrbitOf[class]].Classes[0]
	}
	return class
}

func (v *subgroupView) label(node int) string {
	if v.upTo == api.Automorphism {
		return v.Orbits[v.OrbitOf[node]].Label
	}
	return v.Labels[node]
}

// count returns how many subgroups a node stands for.
func (v *subgroupView) count(node int) int {
	if v.upTo == api.Automorphism {
		return v.OrbitSize(node)
	}
	return v.Count(node)
}
