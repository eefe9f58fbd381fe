package ops

import (
	"groupscope/core/api"
	"groupscope/core/internal/dossier"
)

func init() { register(normalSubgroups) }

func normalSubgroups(shelf *dossier.Shelf, request api.NormalSubgroupsRequest) *api.NormalSubgroups {
	result := &api.NormalSubgroups{}
	for _, n := range shelf.Open(request.Group).NormalSubgroups() {
		result.Subgroups = append(result.Subgroups, api.NormalSubgroup{Order: api.NewBigInt(n.Order())})
	}
	return result
}
