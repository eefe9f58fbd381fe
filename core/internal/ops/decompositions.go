package ops

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/naming"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

func init() {
	register(decompositions)
	register(func(shelf *dossier.Shelf, request api.NamesakesRequest) *api.Namesakes {
		return &api.Namesakes{Parts: shelf.Namesakes(request.Group, request.Thorough)}
	})
}

func decompositions(shelf *dossier.Shelf, request api.DecompositionsRequest) *api.Decompositions {
	d := shelf.Open(request.Group)
	result := &api.Decompositions{Names: []string{}}
	if _, isAbelian := d.Abelian(); !isAbelian {
		var atoms []*naming.Name
		_ = work.Attempt(func() { atoms = shelf.Namer().Atoms(d.Group()) }) // The list claims only the names in it.
		for _, atom := range atoms {
			result.Names = append(result.Names, atom.Text)
		}
	}
	result.Limits.Direct = work.Attempt(func() { result.Direct = directFactors(d) })
	result.Limits.Extensions = work.Attempt(func() {
		lists := extensions(d)
		result.Semidirect, result.Nonsplit, result.Undecided = lists[semidirect], lists[nonsplit], lists[undecided]
	})
	result.Limits.Wreath = work.Attempt(func() { result.Wreath = wreathProducts(d) })
	return result
}

func directFactors(d *dossier.Dossier) []api.DirectFactor {
	cyclic, isAbelian := d.Abelian()
	var others []group.Group
	if !isAbelian {
		f := decompose.Direct(d.Group())
		cyclic, others = f.Abelian(), f.Nonabelian
	}
	factors := []api.DirectFactor{}
	for _, part := range cyclic {
		for _, block := range part.Blocks {
			text := "C" + strconv.Itoa(arith.Pow(part.Prime, block.Exponent))
			ref := d.Shelf.OpenDefinition(notation.Define(text, d.Shelf)).Ref()
			factors = append(factors, api.DirectFactor{Group: ref, Copies: block.Copies})
		}
	}
	for _, h := range others {
		ref := d.RefOf(h)
		if i := slices.IndexFunc(factors, func(f api.DirectFactor) bool { return f.Group == ref && ref.Input != "" }); i >= 0 {
			factors[i].Copies++
		} else {
			factors = append(factors, api.DirectFactor{Group: ref, Copies: 1})
		}
	}
	return factors
}

// The kinds of a proper, nontrivial normal subgroup.
const (
	semidirect = iota
	nonsplit
	undecided
	directFactor
)

func kindOf(g, n group.Group) (kind int) {
	limit := work.Attempt(func() {
		if !normal.Splits(g, n) {
			kind = nonsplit
		} else if decompose.IsDirectFactor(g, n) {
			kind = directFactor
		}
	})
	if limit != nil {
		return undecided
	}
	return kind
}

// Limits on the extensions of a group: on its rank if it is abelian, and on how many normal subgroups are named one
// by one when there is no lattice to give their orbits.
const (
	maxExtensionRank = 6
	maxExtensions    = 200
)

func extensions(d *dossier.Dossier) (lists [directFactor][]api.Extension) {
	for kind := range lists {
		lists[kind] = []api.Extension{}
	}
	if t, isAbelian := d.Abelian(); isAbelian {
		if !slices.ContainsFunc(t, func(part abelian.Primary) bool { return part.Height() > 1 }) {
			return lists // Every subgroup is a direct factor.
		}
		if t.Rank() > maxExtensionRank || !d.HasAutomorphisms() {
			work.Limit("the extensions of an abelian group are listed only up to order %d and rank %d", dense.MaxOrder, maxExtensionRank)
		}
	}
	g := d.Group()
	add := func(n group.Group, describe func() api.Extension) {
		if group.IsTrivial(n) || group.SameOrder(g, n) {
			return
		}
		if kind := kindOf(g, n); kind != directFactor {
			lists[kind] = append(lists[kind], describe())
		}
	}
	if l := denseLattice(d); l != nil {
		for _, orbit := range l.Orbits {
			if class := orbit.Classes[0]; l.IsNormal(class) {
				add(l.Representative(class), func() api.Extension {
					return api.Extension{Normal: d.SubgroupRef(class), Quotient: *d.QuotientRef(class), Count: l.OrbitSize(class), Subgroup: l.Labels[class]}
				})
			}
		}
	} else {
		if count := len(d.NormalSubgroups()); count > maxExtensions {
			work.Limit("the group has %d normal subgroups, and without its lattice at most %d are examined", count, maxExtensions)
		}
		for i, n := range d.NormalSubgroups() {
			d.Shelf.Meter().Progress("Looking for complements", i, len(d.NormalSubgroups()))
			add(n, func() api.Extension { return api.Extension{Normal: d.RefOf(n), Quotient: d.QuotientRefOf(n), Count: 1} })
		}
	}
	for kind, list := range lists {
		lists[kind] = merged(list)
	}
	return lists
}

// denseLattice returns the lattice of a dense group, or nil if it has none within the limits.
func denseLattice(d *dossier.Dossier) (l *lattice.Lattice) {
	if d.HasAutomorphisms() && work.Attempt(func() { l = d.Lattice() }) == nil {
		return l
	}
	return nil
}

// merged adds up the extensions with the same parts, and sorts them.
func merged(list []api.Extension) []api.Extension {
	places, sums := map[[2]api.GroupRef]int{}, []api.Extension{}
	for _, e := range list {
		if at, seen := places[[2]api.GroupRef{e.Normal, e.Quotient}]; seen {
			sums[at].Count += e.Count
		} else {
			places[[2]api.GroupRef{e.Normal, e.Quotient}], sums = len(sums), append(sums, e)
		}
	}
	sorting.Stable(sums, func(a, b api.Extension) int { return simplerFirst(a.Normal, a.Quotient, b.Normal, b.Quotient) })
	return sums
}

// simplerFirst orders the products of a and b and of c and d as LMFDB does: by how many parts have no page, then by
// length, and then by the families that they mention.
func simplerFirst(a, b, c, d api.GroupRef) int {
	unnamed := func(ref api.GroupRef) int { return 1 - min(1, len(ref.Input)) }
	x, y := a.Name+b.Name, c.Name+d.Name
	order := cmp.Or(unnamed(a)+unnamed(b)-unnamed(c)-unnamed(d), len(x)-len(y))
	for _, mark := range []string{"S", "A", "L", "wr", "O", "Q", "D", "C"} {
		order = cmp.Or(order, strings.Count(y, mark)-strings.Count(x, mark))
	}
	return order
}

func wreathProducts(d *dossier.Dossier) []api.WreathProduct {
	products := []api.WreathProduct{}
	if _, isAbelian := d.Abelian(); isAbelian {
		return products
	}
	for _, w := range decompose.Wreaths(d.Group()) {
		product := api.WreathProduct{Base: d.Shelf.Ref(w.A), Top: d.Shelf.Ref(w.B), Degree: w.Degree}
		if l := denseLattice(d); l != nil {
			product.Subgroup = l.Labels[l.Of(w.Base)]
		}
		products = append(products, product)
	}
	if len(products) == 0 && !d.HasAutomorphisms() && decompose.MayBeWreath(d.Group()) {
		work.Limit("above order %d a wreath product is recognised only by the blocks of its points", dense.MaxOrder)
	}
	sorting.Stable(products, func(a, b api.WreathProduct) int { return simplerFirst(a.Base, a.Top, b.Base, b.Top) })
	return products
}
