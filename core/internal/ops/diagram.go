package ops

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

func init() { register(diagram) }

// The number of nodes in a diagram, by default and at most.
const (
	defaultDiagramNodes = 100
	maxDiagramNodes     = 2000
)

func diagramLimit(q api.DiagramRequest) int {
	if q.Limit < 0 || q.Limit > maxDiagramNodes {
		work.Fail(api.Invalid, "limit is between 1 and %d, not %d", maxDiagramNodes, q.Limit)
	}
	return cmp.Or(q.Limit, defaultDiagramNodes)
}

func diagram(shelf *dossier.Shelf, q api.DiagramRequest) *api.Diagram {
	d, limit := shelf.Open(q.Group), diagramLimit(q)
	v := newSubgroupView(d, q)
	if len(v.nodes) == 0 {
		work.Fail(api.Invalid, "no subgroup of this kind lies between the chosen top and bottom")
	}
	result := &api.Diagram{UpTo: cmp.Or(q.UpTo, api.Conjugacy), Total: api.NewInt(len(v.nodes))}
	switch {
	case q.UpTo == api.Equality:
		members, total := v.members(q, limit)
		if result.Total = api.NewInt(total); total <= limit {
			result.Nodes = v.fullLattice(members)
			return result
		}
		result.UpTo = api.Conjugacy
		result.Note = fmt.Sprintf("The full lattice has %d subgroups, more than %d, so they are shown up to conjugacy. ", total, limit)
	case q.UpTo == "" && len(v.nodes) > limit && v.HasAutomorphisms:
		q.UpTo = api.Automorphism
		if orbits := newSubgroupView(d, q); len(orbits.nodes) < len(v.nodes) {
			result.Note = fmt.Sprintf("There are %d conjugacy classes of subgroups here, too many to read, so they are shown up to automorphism. ", len(v.nodes))
			v, result.UpTo = orbits, api.Automorphism
		}
	}
	if len(v.nodes) > limit {
		result.Note += v.keepUsefulPart(limit)
	}
	result.Nodes, result.Note = v.hasse(), strings.TrimSpace(result.Note)
	return result
}

// keepUsefulPart keeps the nodes that play a role and as many whole layers from the top as fit, and says so.
func (v *subgroupView) keepUsefulPart(limit int) string {
	total, top := len(v.nodes), v.Order(v.nodes[0])
	var special, others []int
	for i, node := range v.nodes {
		if i == 0 || i == total-1 || v.dossier.RolesOf(node) != nil {
			special = append(special, node)
		} else {
			others = append(others, node)
		}
	}
	special = special[:min(len(special), limit)]
	room, kept, index := limit-len(special), 0, 0
	for run := range runs(others, v.Order) {
		if kept+len(run) > room {
			break
		}
		kept, index = kept+len(run), top/v.Order(run[0])
	}
	part := fmt.Sprintf("those of index up to %d", index)
	if kept == 0 {
		kept, part = room, "the first of the largest"
	}
	v.nodes = slices.Concat(special, others[:kept])
	sorting.Sort(v.nodes, func(i, j int) int { return v.Position[i] - v.Position[j] })
	return fmt.Sprintf("Only %d of %d classes are shown: %s, the special and Sylow subgroups, and the terms of the series. "+
		"A line may pass over classes that are left out.", len(v.nodes), total, part)
}

func (v *subgroupView) hasse() []api.Node {
	place := make(map[int]int, len(v.nodes))
	for i, node := range v.nodes {
		place[node] = i
	}
	shown := func(class int) bool { _, has := place[v.node(class)]; return has }
	nodes := make([]api.Node, len(v.nodes))
	for i, class := range v.nodes {
		v.Group.Meter().Progress("Naming subgroups", i, len(nodes))
		nodes[i] = v.describe(class, v.label(class), v.count(class))
		for _, cover := range v.CoversAmong(class, shown) {
			if above := &nodes[place[v.node(cover)]]; !slices.Contains(above.Contains[max(0, len(above.Contains)-1):], nodes[i].Label) {
				above.Contains = append(above.Contains, nodes[i].Label)
			}
		}
	}
	return nodes
}

func (v *subgroupView) describe(class int, label string, count int) api.Node {
	return api.Node{
		Label: label, Group: v.dossier.SubgroupRef(class), Quotient: v.dossier.QuotientRef(class),
		PrimeFactors: arith.Factor(v.Order(class)).Omega(), Count: api.NewInt(count), Normal: v.IsNormal(class),
		Characteristic: v.dossier.Characteristic(class), Roles: v.dossier.RolesOf(class), Contains: []string{},
	}
}
