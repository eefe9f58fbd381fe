package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

// A guest and a host are subgroups of one group, made ready for counting the elements that conjugate the first into
// the second. Such an element takes a chosen element x of the guest into some class of the host; those that take it to
// one element of that class form a coset of the centralizer of x, which is small.

type guest struct {
	ambient, subgroup, normalizer *Group
	x                             Perm
	class                         int // of x

	// Made when first needed: generators of each conjugate under the centralizer of x, after x is conjugated to the
	// representative of its class, and the order of the stabilizer of each.
	conjugates [][]Perm
	weight     *big.Int
}

func (g *Group) newGuest(h, normalizer *Group) *guest {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	var s source
	v, classes := &guest{ambient: g, subgroup: h, normalizer: normalizer, x: Identity(g.degree)}, g.Classes()
	for range 16 {
		x := h.chain().random(&s)
		if i := classes.Of(x.Element()); classes.Size(i).Cmp(classes.Size(v.class)) > 0 {
			v.x, v.class = x, i
		}
	}
	return v
}

func (v *guest) prepare() {
	if v.conjugates != nil {
		return
	}
	g := v.ambient
	stabilizer, back := v.normalizer.centralizer(v.x), g.fromRepresentative(v.class, v.x).Inv()
	var conjugates [][]Perm
	for _, c := range newCosets(g.centralizer(v.x), stabilizer).representatives {
		conjugates = append(conjugates, v.subgroup.thinned().conjugate(FromElement(c).Mul(back)).generators)
	}
	v.conjugates, v.weight = conjugates, stabilizer.order
}

// fromRepresentative returns an element that conjugates the representative of a class to one of its members.
func (g *Group) fromRepresentative(class int, x Perm) Perm {
	steps := newBudget(g.meter, "a test of conjugacy", searchSteps)
	t := g.transporters[class]
	if t == nil {
		representative := FromElement(g.Classes().Representative(class))
		t = g.newTransporter(steps, representative)
		t.centralizer(representative)
		if g.transporters == nil {
			g.transporters = map[int]*transporter{}
		}
		g.transporters[class] = t
	}
	t.reaches(steps, newTuple(g.degree, x))
	return t.search.element()
}

type host struct {
	ambient, subgroup *Group
	classes           []hostClass
}

// hostClass is a class of the host's elements.
type hostClass struct {
	member Perm
	size   *big.Int
	fused  int  // its class in the whole group
	way    Perm // from the representative of that to the member; found when first needed
}

func (g *Group) newHost(k *Group) *host {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	h, classes := &host{ambient: g, subgroup: k}, k.findClasses()
	for i := range classes.Len() {
		x := classes.Representative(i)
		h.classes = append(h.classes, hostClass{member: FromElement(x), size: classes.Size(i), fused: g.Classes().Of(x)})
	}
	return h
}

// embeddings counts the elements that conjugate the guest into the host.
func (h *host) embeddings(steps *budget, v *guest) *big.Int {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	total := new(big.Int)
	if group.IsTrivial(v.subgroup) {
		return h.ambient.order
	}
	if new(big.Int).Mod(h.subgroup.order, v.subgroup.order).Sign() != 0 {
		return total
	}
	c, moved := h.subgroup.chain(), make(Perm, h.subgroup.degree)
	for i := range h.classes {
		class := &h.classes[i]
		if class.fused != v.class {
			continue
		}
		if v.prepare(); class.way == nil {
			class.way = h.ambient.fromRepresentative(class.fused, class.member)
		}
		steps.spend(len(v.conjugates) * len(moved) * 4)
		inside := int64(0)
		for _, generators := range v.conjugates {
			if !slices.ContainsFunc(generators, func(x Perm) bool {
				for point, image := range x {
					moved[class.way[point]] = class.way[image]
				}
				return !c.contains(moved)
			}) {
				inside++
			}
		}
		total.Add(total, times(times(big.NewInt(inside), class.size), v.weight))
	}
	return total
}

// LiesInConjugate reports whether some conjugate of the subgroup k holds h, a subgroup that is its own normalizer.
func (g *Group) LiesInConjugate(h, k *Group) bool {
	if new(big.Int).Mod(k.order, h.order).Sign() != 0 {
		return false
	}
	return g.newHost(k).embeddings(newBudget(g.meter, "a test of containment", maximalSteps), g.newGuest(h, h)).Sign() > 0
}
