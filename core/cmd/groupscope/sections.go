package main

import (
	"fmt"
	"strconv"
	"strings"

	"groupscope/core/api"
)

// The sections of show.
func init() {
	structure := func(g string) api.Request[api.Structure] { return api.StructureRequest{Group: g} }
	addSection("overview", "Overview", 100,
		func(g string) api.Request[api.Summary] { return api.SummaryRequest{Group: g} }, writeOverview)
	addSection("properties", "Properties", 150,
		func(g string) api.Request[api.Properties] { return api.PropertiesRequest{Group: g} },
		func(s *sheet, p *api.Properties) { s.row(p.Sentence.Text) })
	addSection("subgroups", "Subgroups", 200,
		func(g string) api.Request[api.SubgroupCounts] { return api.SubgroupCountsRequest{Group: g} }, writeSubgroupCounts)
	addSection("special", "Special subgroups", 300, structure, writeSpecial)
	addSection("series", "Series", 350, structure, writeSeries)
	addSection("statistics", "Elements by order", 400,
		func(g string) api.Request[api.Statistics] { return api.StatisticsRequest{Group: g} }, writeStatistics)
	addSection("classes", "Conjugacy classes", 500,
		func(g string) api.Request[api.Classes] { return api.ClassesRequest{Group: g} }, writeClasses)
	addSection("automorphisms", "Automorphisms", 700,
		func(g string) api.Request[api.Automorphisms] { return api.AutomorphismsRequest{Group: g} }, writeAutomorphisms)
}

// list words each item, with a separator between them.
func list[T any](items []T, separator string, word func(T) string) string {
	if len(items) == 0 {
		return "none"
	}
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return strings.Join(words, separator)
}

func factored(n api.Int, factors []api.PrimePower) string {
	product := list(factors, " * ", func(f api.PrimePower) string {
		return strings.TrimSuffix(fmt.Sprintf("%s^%d", f.Prime, f.Exponent), "^1")
	})
	if len(factors) == 0 || product == string(n) {
		return string(n)
	}
	return string(n) + " = " + product
}

func writeOverview(s *sheet, summary *api.Summary) {
	s.row("Order", factored(summary.Order, summary.OrderFactors))
	s.row("Exponent", factored(summary.Exponent, summary.ExponentFactors))
	s.row("Composition factors", list(summary.SimpleFactors, ", ", func(f api.SimpleFactor) string {
		return strings.TrimSuffix(fmt.Sprintf("%s (%d times)", f.Group.Name, f.Multiplicity), " (1 times)")
	}))
	s.row("Abelian invariants", list(summary.Abelianization, ", ", func(n api.Int) string { return string(n) }))
	if summary.NilpotencyClass != nil {
		s.row("Nilpotency class", strconv.Itoa(*summary.NilpotencyClass))
	}
	if summary.DerivedLength != nil {
		s.row("Derived length", strconv.Itoa(*summary.DerivedLength))
	}
}

func writeSubgroupCounts(s *sheet, counts *api.SubgroupCounts) {
	known := func(title string, count api.Int) {
		if count != "" {
			s.row(title, string(count))
		}
	}
	known("All", counts.Subgroups)
	known("Up to conjugacy", counts.Classes)
	known("Up to automorphism", counts.AutjugacyClasses)
	known("Normal", counts.Normal)
	known("Characteristic", counts.Characteristic)
}

func writeSpecial(s *sheet, structure *api.Structure) {
	s.row("Subgroup", "Type", "Order", "Conjugates", "Quotient")
	write := func(title string, subgroup api.Special, conjugates api.Int) {
		quotient := ""
		if subgroup.Quotient != nil {
			quotient = named(*subgroup.Quotient)
		}
		s.row(title, named(subgroup.Group), string(subgroup.Order), string(conjugates), quotient)
	}
	write("Centre", structure.Center, "1")
	write("Commutator", structure.Commutator, "1")
	write("Frattini", structure.Frattini, "1")
	write("Fitting", structure.Fitting, "1")
	write("Radical", structure.Radical, "1")
	write("Socle", structure.Socle, "1")
	for _, sylow := range structure.Sylow {
		write("Sylow "+string(sylow.Prime), sylow.Special, sylow.Count)
	}
}

func writeSeries(s *sheet, structure *api.Structure) {
	for _, series := range structure.Series {
		relation := " > "
		if series.Kind == "upper_central" {
			relation = " < "
		}
		title := strings.ToUpper(series.Kind[:1]) + strings.ReplaceAll(series.Kind[1:], "_", " ")
		s.row(title, list(series.Terms, relation, func(term api.Special) string { return term.Group.Name }))
		if series.Note != "" {
			s.row("", series.Note)
		}
	}
}

func writeStatistics(s *sheet, statistics *api.Statistics) {
	write := func(order string, n api.OrderCounts) {
		s.row(order, string(n.Elements), string(n.Classes), string(n.Divisions), string(n.Autjugacy))
	}
	s.row("Order", "Elements", "Classes", "Divisions", "Autjugacy classes")
	for _, counts := range statistics.Orders {
		write(string(counts.Order), counts)
	}
	write("Total", statistics.Total)
	if statistics.Note != "" {
		s.row(statistics.Note)
	}
}

func writeClasses(s *sheet, classes *api.Classes) {
	header := []string{"Class", "Order", "Size"}
	for _, prime := range classes.Primes {
		header = append(header, "g^"+strconv.Itoa(prime))
	}
	s.row(append(header, "Representative g")...)
	for _, class := range classes.Classes {
		cells := append([]string{class.Label, string(class.Order), string(class.Size)}, class.Powers...)
		s.row(append(cells, class.Representative)...)
	}
	s.row(classes.Notation)
}

func writeAutomorphisms(s *sheet, a *api.Automorphisms) {
	if a.Label != nil {
		s.row("Label of Aut(G)", *a.Label)
	}
	s.row("Order of Aut(G)", factored(a.Order, a.OrderFactors))
	s.row("Order of Inn(G)", string(a.InnerOrder))
	s.row("Order of Out(G)", string(a.OuterOrder))
}
