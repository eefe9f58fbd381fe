package perm

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

const (
	// maxMinimalSubmodules limits the vectors that are spun to list minimal normal subgroups.
	maxMinimalSubmodules = 20_000
	// maxClimbedNormals limits the normal subgroups that are found through quotients.
	maxClimbedNormals = 300
)

// Socle implements structure.WithSocle.
func (g *Group) Socle() group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	socle := g.trivial()
	for _, n := range g.nonAbelianMinimalNormals() {
		socle = socle.directProduct(n)
	}
	for _, l := range g.socleLayers() {
		module := l.module(g.thinned().generators)
		socle = socle.directProduct(l.subgroup(module.Spin(slices.Concat(g.irreducibleCopies(l)...)...)))
	}
	return socle
}

// nonAbelianMinimalNormals returns them all. Each covers one factor of a chief series, and centralizes its bottom.
func (g *Group) nonAbelianMinimalNormals() []*Group {
	var minimal []*Group
	for _, f := range g.chiefFactors() {
		if f.simple == nil {
			continue
		}
		if n := f.top.centralizer(f.bottom.generators...).derivedAbove(g.trivial()); n.order.Cmp(group.Index(f.top, f.bottom)) == 0 {
			minimal = append(minimal, n)
		}
	}
	return minimal
}

// socleLayers returns, for each prime that has any, an elementary abelian normal subgroup that holds the minimal
// normal p-subgroups: the kernel of the map to p-th powers on the centre of the p-core.
func (g *Group) socleLayers() []*layer {
	var layers []*layer
	for _, p := range group.Primes(g) {
		if core := g.PrimeCore(p).(*Group); !group.IsTrivial(core) {
			power := core.centralizer(core.generators...).homomorphism(g.degree, func(x Perm) Perm { return x.Power(p) })
			layers = append(layers, newLayer(power.kernel, g.trivial()))
		}
	}
	return layers
}

// irreducibleCopies returns a space for each type of irreducible submodule of a layer. Every vector in it spins to a
// submodule of that type, and every such submodule comes in that way.
func (g *Group) irreducibleCopies(l *layer) []modp.Matrix {
	acting := g.thinned().generators
	module := l.module(acting)
	var spaces []modp.Matrix
	var socle modp.Matrix
	for _, f := range g.abelianFactors(l.top, l.bottom) {
		space := module.Copies(newLayer(f.top, f.bottom).module(acting))
		if larger := module.Spin(slices.Concat(socle, space)...); len(larger) > len(socle) {
			spaces, socle = append(spaces, space), larger
		}
		if len(socle) == len(l.basis) {
			break
		}
	}
	return spaces
}

// MinimalNormalSubgroups implements structure.WithMinimalNormalSubgroups.
func (g *Group) MinimalNormalSubgroups() []group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	var minimal []group.Group
	for _, n := range g.nonAbelianMinimalNormals() {
		minimal = append(minimal, n)
	}
	for _, l := range g.socleLayers() {
		module, p := l.module(g.thinned().generators), l.field.P
		for _, space := range g.irreducibleCopies(l) {
			first := len(minimal)
			for lead := range space {
				count := arith.PrimePower{Prime: p, Exponent: len(space) - 1 - lead}.Big()
				if !count.IsInt64() || count.Int64() > maxMinimalSubmodules {
					work.Limit("the minimal normal subgroups take more than the limit of %d generators to list", maxMinimalSubmodules)
				}
				for number := range int(count.Int64()) {
					v := combination(l.field, space[lead], space[lead+1:], number)
					x := l.element(v).Element()
					g.meter.Step(g.degree * (len(minimal) - first))
					if !slices.ContainsFunc(minimal[first:], func(n group.Group) bool { return n.Contains(x) }) {
						minimal = append(minimal, l.subgroup(module.Spin(v)))
					}
				}
			}
		}
	}
	slices.SortStableFunc(minimal, ascending)
	return minimal
}

func ascending(a, b group.Group) int { return a.Order().Cmp(b.Order()) }

// NormalSubgroups returns them by ascending order. It needs no conjugacy classes, but suits only a group that has few
// normal subgroups: it climbs from each to those that are minimal in the quotient.
func (g *Group) NormalSubgroups() []group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	found := []group.Group{g.trivial()}
	for i := 0; i < len(found); i++ {
		if group.SameOrder(g, found[i]) {
			continue
		}
		var natural group.Epimorphism = sameGroup{g}
		if i > 0 {
			natural = g.quotient(found[i].(*Group))
		}
		for _, minimal := range natural.Target().(*Group).MinimalNormalSubgroups() {
			if n := natural.Preimage(minimal); !slices.ContainsFunc(found, func(m group.Group) bool { return group.Equal(m, n) }) {
				if found = append(found, n); len(found) > maxClimbedNormals {
					work.Limit("the group has more than the limit of %d normal subgroups for one with so many classes", maxClimbedNormals)
				}
			}
		}
	}
	slices.SortStableFunc(found, ascending)
	return found
}
