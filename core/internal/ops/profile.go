package ops

import (
	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/sorting"
)

func init() { register(profile) }

// profileLabels is how many classes of one type a profile names.
const profileLabels = 20

func profile(shelf *dossier.Shelf, q api.ProfileRequest) *api.Profile {
	d := shelf.Open(q.Group)
	v := newSubgroupView(d, api.DiagramRequest{UpTo: q.UpTo, Only: q.Only})
	type pair struct{ group, quotient api.GroupRef }
	result, done := new(api.Profile), 0
	for run := range runs(v.nodes, v.Order) {
		row, place, counts := api.ProfileRow{Order: api.NewInt(v.Order(run[0]))}, map[pair]int{}, []int{}
		for _, node := range run {
			shelf.Meter().Progress("Naming subgroups", done, len(v.nodes))
			done++
			t := api.ProfileType{Group: d.SubgroupRef(node)}
			key := pair{group: t.Group}
			if q.Only == api.OnlyNormal {
				t.Quotient = d.QuotientRef(node)
				key.quotient = *t.Quotient
			}
			i, met := place[key]
			if !met {
				i, place[key], row.Types, counts = len(counts), len(counts), append(row.Types, t), append(counts, 0)
			}
			if counts[i]++; q.UpTo == api.Equality {
				counts[i] += v.Count(node) - 1
			}
			if len(row.Types[i].Labels) < profileLabels {
				row.Types[i].Labels = append(row.Types[i].Labels, v.label(node))
			}
		}
		for i, count := range counts {
			row.Types[i].Classes = api.NewInt(count)
		}
		sorting.Stable(row.Types, func(a, b api.ProfileType) int { return compareInts(b.Classes, a.Classes) })
		result.Rows = append(result.Rows, row)
	}
	return result
}
