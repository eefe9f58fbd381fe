package perm

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// maxDiagonals limits the classes of diagonal subgroups that are tried.
const maxDiagonals = 2000

// diagonals returns, up to conjugacy, the subgroups of a direct product of simple groups that project isomorphically
// onto every factor.
func diagonals(first *Group, others ...*Group) []*Group {
	var s source
	a, b := first.randomOfOrder(2, &s), first.chain().random(&s)
	for !group.SameOrder(first, first.subgroup(a, b)) {
		a, b = first.randomOfOrder(2, &s), first.chain().random(&s)
	}
	pairs := [][2]Perm{{a, b}}
	for _, other := range others {
		var longer [][2]Perm
		for _, images := range isomorphisms(first, other, a, b) {
			for _, pair := range pairs {
				longer = append(longer, [2]Perm{pair[0].Mul(images[0]), pair[1].Mul(images[1])})
			}
		}
		if pairs = longer; len(pairs) > maxDiagonals {
			work.Limit("the socle has more than the limit of %d classes of diagonal subgroups", maxDiagonals)
		}
	}
	found := make([]*Group, len(pairs))
	for i, pair := range pairs {
		found[i] = first.ofOrder(first.order, pair[:])
	}
	return found
}

// isomorphisms returns the images of a simple group's two generators under its isomorphisms to another that commutes
// with it, up to conjugacy in that. A map is one exactly when its graph is no larger than the group.
func isomorphisms(from, to *Group, a, b Perm) [][2]Perm {
	classes := to.Classes()
	like := func(x Perm) (alike []int) {
		size := group.Index(from, from.centralizer(x))
		for i := range classes.Len() {
			if classes.ElementOrder(i) == x.Order() && classes.Size(i).Cmp(size) == 0 {
				alike = append(alike, i)
			}
		}
		return alike
	}
	var images [][2]Perm
	for _, i := range like(a) {
		x := FromElement(classes.Representative(i))
		walk := to.centralizer(x).newClassWalk(0)
		for _, j := range like(b) {
			for member := range classes.Members(j) {
				if !walk.visit(member) {
					continue
				}
				if y := FromElement(member); x.Mul(y).Order() == a.Mul(b).Order() && group.SameOrder(from, from.subgroup(a.Mul(x), b.Mul(y))) {
					images = append(images, [2]Perm{x, y})
				}
			}
		}
	}
	return images
}
