package ops

import (
	"maps"
	"math/big"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/marks"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

func init() {
	register(burnsideProduct)
	register(transitiveParts)
}

func burnsideTerm(d *dossier.Dossier, class, copies int) api.BurnsideTerm {
	l := d.Lattice()
	return api.BurnsideTerm{Stabilizer: marksClass(d, class), Degree: api.NewInt(l.Order(l.Top()) / l.Order(class)), Copies: api.NewInt(copies)}
}

func burnsideProduct(shelf *dossier.Shelf, q api.BurnsideProductRequest) *api.BurnsideProduct {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	d := shelf.Open(q.Group)
	t := marksOf(d)
	h, k := t.Of(d.Subgroup(q.Left)), t.Of(d.Subgroup(q.Right))
	product := &api.BurnsideProduct{Left: marksClass(d, h), Right: marksClass(d, k)}
	for _, term := range slices.Backward(t.Product(h, k)) {
		product.Terms = append(product.Terms, burnsideTerm(d, int(term.Class), int(term.Count)))
	}
	return product
}

func transitiveParts(shelf *dossier.Shelf, q api.ActionRequest) *api.Action {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	d := shelf.Open(q.Group)
	l, result := d.Lattice(), &api.Action{Source: "typed", Generators: []api.NamedGenerator{}, Images: []string{}, Terms: []api.BurnsideTerm{}}
	var generators []group.Element
	var names []string
	for _, generator := range d.Generators() {
		generators, names = append(generators, generator.Element), append(names, generator.Name)
		result.Generators = append(result.Generators, api.NamedGenerator{Name: generator.Name, Element: d.Format(generator.Element)})
	}
	if strings.TrimSpace(q.Images) == "" {
		result.Source, q.Images = defaultAction(d, generators)
	}
	action, points := notation.Permutations(q.Images, shelf)
	checkWrittenDegree(big.NewInt(int64(len(points))))
	images := imagesInTurn(action, names)
	for _, x := range images {
		result.Images = append(result.Images, action.Format(x))
	}
	orbits, kernel := map[int][][]string{}, l.Group
	for _, orbit := range marks.Orbits(l.Group, generators, len(points), images) {
		named := make([]string, len(orbit.Points))
		for i, point := range orbit.Points {
			named[i] = points[point]
		}
		class := l.Of(orbit.Stabilizer)
		if orbits[class] = append(orbits[class], named); len(orbits[class]) == 1 {
			kernel = kernel.Intersection(orbit.Stabilizer)
		}
	}
	for _, class := range slices.Backward(slices.Sorted(maps.Keys(orbits))) {
		term := burnsideTerm(d, class, len(orbits[class]))
		term.Orbits = orbits[class]
		result.Terms = append(result.Terms, term)
	}
	result.Degree, result.Kernel = len(points), marksClass(d, l.Of(group.Core(l.Group, kernel)))
	return result
}

// defaultAction writes the generators as permutations.
func defaultAction(d *dossier.Dossier, generators []group.Element) (source, images string) {
	switch {
	case group.IsTrivial(d.Group()):
		return "least", strings.Repeat("(), ", max(len(generators)-1, 0)) + "(1)"
	case d.Format(d.Group().Identity()) == "()":
		return "own", strings.Join(d.FormatAll(generators), ", ")
	}
	action := leastAction(d)
	checkWrittenDegree(big.NewInt(int64(action.Degree)))
	return "least", describePermutations(action.Degree, action.Images(generators)).Input
}

// imagesInTurn returns the permutation for each generator. Names in the text must be the generators', in their order.
func imagesInTurn(action *family.Action, names []string) []perm.Perm {
	if len(action.Generators) != len(names) {
		if len(names) == 0 && !slices.ContainsFunc(action.Generators, func(x perm.Perm) bool { return !x.IsIdentity() }) {
			return nil
		}
		work.Fail(api.Invalid, "give one permutation for each of the %d generators (%s), and () for the identity", len(names), strings.Join(names, ", "))
	}
	if !slices.Equal(action.Names, names) && !slices.Equal(action.Names, family.Letters(len(names))) {
		work.Fail(api.Invalid, "give the images in the order %s", strings.Join(names, ", "))
	}
	return action.Generators
}
