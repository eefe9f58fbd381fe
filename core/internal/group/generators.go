package group

import "slices"

// Irredundant returns some of the candidates, which generate g, such that they generate g and no fewer of them do.
// Earlier candidates are preferred.
func Irredundant(g Group, candidates []Element) []Element {
	var chosen []Element
	h := g.Subgroup()
	for _, x := range candidates {
		if !SameOrder(g, h) && !h.Contains(x) {
			chosen, h = append(chosen, x), h.Closure(x)
		}
	}
	for i := len(chosen) - 2; i >= 0; i-- {
		if others := slices.Delete(slices.Clone(chosen), i, i+1); SameOrder(g, g.Subgroup(others...)) {
			chosen = others
		}
	}
	return chosen
}
