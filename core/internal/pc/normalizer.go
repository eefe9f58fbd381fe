package pc

import (
	"slices"

	"groupscope/core/internal/group"
)

// Intersection implements group.Group. If g lies in hM for the subgroup M that a layer starts, it permutes the cosets
// in hM of hN, where N is the next such subgroup. The stabilizer of hN is g ∩ hN.
func (g *Group) Intersection(other group.Group) group.Group {
	f, h := g.family, other.(*Group)
	if group.IsSubgroup(g, h) {
		return h
	}
	s := f.newSifter(h.sequence)
	for _, l := range f.layers {
		if len(between(h.sequence, l.start, l.end)) == l.end-l.start {
			continue
		}
		translating := g.centralizingFrom(l)
		g = g.newAction(l.prime, l.end-l.start, translating, func(point, by Vector) Vector {
			// The left cosets of hN can be cleared from the right, and g acts on them by its inverses.
			x := f.Mul(f.Inv(by), f.inLayer(l, point))
			s.clear(x, 0)
			return x[l.start:l.end]
		}).stabilizer(make(Vector, l.end-l.start), translating)
	}
	return g
}

func (f *family) inLayer(l layer, point Vector) Vector {
	x := f.Identity()
	copy(x[l.start:], point)
	return x
}

// Normalizer implements group.Group.
func (g *Group) Normalizer(h group.Group) group.Group { return g.normalizer(h.(*Group)) }

// normalizer is Glasby and Slattery's method. In each layer it first stabilizes h's subspace, and then h itself among
// the subgroups that agree with it in that subspace and above the layer.
func (g *Group) normalizer(h *Group) *Group {
	if !slices.ContainsFunc(g.sequence, func(x Vector) bool { return !h.normalizedBy(x) }) {
		return g
	}
	f := g.family
	for _, l := range f.layers {
		above, inside := between(h.sequence, 0, l.start), between(h.sequence, l.start, l.end)
		if len(inside) == l.end-l.start {
			continue
		}
		if len(inside) > 0 {
			g = g.stabilizeInLayer(l, inside, nil, f.Len())
		}
		if len(above) > 0 {
			centralizing := g.firstWhere(func(x Vector) bool { return f.centralizes(x, above, l.start) })
			g = g.stabilizeInLayer(l, above, inside, max(centralizing, g.centralizingFrom(l)))
		}
	}
	return g
}

// stabilizeInLayer returns the normalizer, modulo what is below a layer, of the subgroup whose canonical sequence is
// moving and then fixed. The canonical sequences of its conjugates differ only in moving's exponents in the layer.
func (g *Group) stabilizeInLayer(l layer, moving, fixed []Vector, translating int) *Group {
	f, d := g.family, l.end-l.start
	return g.newAction(l.prime, d*len(moving), translating, func(point, by Vector) Vector {
		conjugates := make([]Vector, len(moving))
		for i, x := range moving {
			x = slices.Clone(x)
			addMultiple(x[l.start:l.end], point[i*d:(i+1)*d], 1, l.prime)
			conjugates[i] = f.Conjugate(x, by)
		}
		image := make(Vector, 0, len(point))
		for i, x := range f.span(append(conjugates, fixed...)).sequence[:len(moving)] {
			image = append(image, difference(x[l.start:l.end], moving[i][l.start:l.end], l.prime)...)
		}
		return image
	}).stabilizer(make(Vector, d*len(moving)), translating)
}
