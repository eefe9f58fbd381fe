package ops

import (
	"math/big"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func init() {
	register(classes)
	register(statistics)
}

func classes(shelf *dossier.Shelf, q api.ClassesRequest) *api.Classes {
	d := shelf.Open(q.Group)
	checkListed(d.Group().Classes().Len(), "conjugacy classes")
	c := d.Classes()
	result := &api.Classes{
		DivisionCount: len(c.Divisions), Primes: group.Primes(d.Group()), Classes: classRows(d), Notation: d.Notation(),
	}
	for i, class := range c.Sorted {
		result.Classes[i].Representative = d.Format(c.Representative(class))
		if d.HasAutomorphisms() {
			result.Classes[i].Autjugacy = c.Labels[d.Autjugacy()[class]]
		}
	}
	return result
}

// classRows lists the classes in the order of their labels, without representatives and autjugacy.
func classRows(d *dossier.Dossier) []api.Class {
	c, primes := d.Classes(), group.Primes(d.Group())
	rows := make([]api.Class, c.Len())
	var centralizer big.Int
	for i, class := range c.Sorted {
		rows[i] = api.Class{
			Label: c.Labels[class], Division: c.Divisions[c.DivisionOf[class]].Label,
			Order: api.NewInt(c.ElementOrder(class)), Size: api.NewBigInt(c.Size(class)), Powers: make([]string, len(primes)),
			CentralizerOrder: api.NewBigInt(centralizer.Quo(d.Group().Order(), c.Size(class))),
		}
		for j, p := range primes {
			rows[i].Powers[j] = c.Labels[c.Power(class, p)]
		}
	}
	return rows
}

func statistics(shelf *dossier.Shelf, q api.StatisticsRequest) *api.Statistics {
	d := shelf.Open(q.Group)
	c, result := d.Classes(), new(api.Statistics)
	var autjugacy []int
	if limit := work.Attempt(func() { autjugacy = d.Autjugacy() }); limit != nil {
		result.Note = "Autjugacy classes are not computed, because " + limit.Message + "."
	}
	count := func(classes []int) api.OrderCounts {
		elements, divisions, orbits := new(big.Int), 0, 0
		for _, class := range classes {
			elements.Add(elements, c.Size(class))
			if c.Divisions[c.DivisionOf[class]].Classes[0] == class {
				divisions++
			}
			if autjugacy != nil && autjugacy[class] == class {
				orbits++
			}
		}
		counts := api.OrderCounts{Elements: api.NewBigInt(elements), Classes: api.NewInt(len(classes)), Divisions: api.NewInt(divisions)}
		if autjugacy != nil {
			counts.Autjugacy = api.NewInt(orbits)
		}
		return counts
	}
	result.Total = count(c.Sorted)
	for run := range runs(c.Sorted, c.ElementOrder) {
		row := count(run)
		row.Order = api.NewInt(c.ElementOrder(run[0]))
		result.Orders = append(result.Orders, row)
	}
	return result
}
