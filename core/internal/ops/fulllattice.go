package ops

import (
	"slices"
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/group"
	"groupscope/core/internal/lattice"
)

// member is a single subgroup, with its class and its number in it.
type member struct {
	class, number int
	subgroup      group.Group
}

// members counts the single subgroups of a view, and lists them if they are within the limit. A bottom that does not
// lie in the top gives way to its first conjugate that does.
func (v *subgroupView) members(q api.DiagramRequest, limit int) (members []member, total int) {
	top, bottom := v.Group, v.Group.Subgroup()
	if q.Top == "" && q.Bottom == "" {
		for _, class := range v.nodes {
			total += v.Count(class)
		}
		if total > limit {
			return nil, total
		}
	}
	if q.Top != "" {
		top = v.dossier.Subgroup(q.Top)
	}
	if q.Bottom != "" {
		bottom = v.dossier.Subgroup(q.Bottom)
		conjugates := append([]group.Group{bottom}, v.SortedMembers(v.Of(bottom))...)
		bottom = conjugates[slices.IndexFunc(conjugates, func(h group.Group) bool { return group.IsSubgroup(top, h) })]
	}
	total = 0
	for _, class := range v.nodes {
		for i, h := range v.SortedMembers(class) {
			if !group.IsSubgroup(top, h) || !group.IsSubgroup(h, bottom) || q.Only == api.OnlyMaximal && !isTopOrMaximal(top, h) {
				continue
			}
			if total++; total <= limit {
				members = append(members, member{class, i + 1, h})
			}
		}
	}
	return members, total
}

// isTopOrMaximal reports whether a subgroup h of g generates g with each further element.
func isTopOrMaximal(g, h group.Group) bool {
	for x := range g.Elements() {
		if !h.Contains(x) && !group.SameOrder(g, h.Closure(x)) {
			return false
		}
	}
	return true
}

func (v *subgroupView) fullLattice(members []member) []api.Node {
	nodes, subgroups := make([]api.Node, len(members)), make([]group.Group, len(members))
	for i, m := range members {
		nodes[i], subgroups[i] = v.describe(m.class, v.Labels[m.class]+"."+strconv.Itoa(m.number), 1), m.subgroup
		nodes[i].Generators = v.dossier.FormatAll(v.dossier.ShortGenerators(m.subgroup))
	}
	for i, below := range lattice.Hasse(subgroups) {
		for _, j := range below {
			nodes[i].Contains = append(nodes[i].Contains, nodes[j].Label)
		}
	}
	return nodes
}
