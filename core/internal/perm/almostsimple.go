package perm

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

const (
	maximalSteps = 3_000_000_000
	// maxInvolutions limits the involutions of a simple group in which simple subgroups are sought.
	maxInvolutions = 300_000
	// maxListedSylow limits the order of a Sylow subgroup in which elementary abelian subgroups are sought.
	maxListedSylow = 1 << 15
)

// coreFreeMaximals returns the maximal subgroups of an almost simple group that do not hold its socle.
func (g *Group) coreFreeMaximals(steps *budget, socle *Group) []*Group {
	if natural := g.giant(); natural != nil {
		return natural.coreFreeMaximals(g)
	}
	return g.searchCoreFreeMaximals(steps, socle)
}

// searchCoreFreeMaximals needs no table.
//
// Such a subgroup meets the socle (Aschbacher and Scott), so it is the normalizer of a minimal normal subgroup of its
// own that lies there: a product of conjugate simple groups, abelian or not. All of these are found, and the
// normalizers that lie in no larger one are kept.
func (g *Group) searchCoreFreeMaximals(steps *budget, socle *Group) []*Group {
	found := g.newSubgroupList(steps)
	found.addSimpleProducts(socle)
	for _, p := range group.Primes(socle) {
		found.addElementary(socle, p)
	}
	var candidates, maximal []*Group
	for _, class := range found.classes {
		candidates = append(candidates, class.normalizer)
	}
	sortByOrder(candidates)
	for _, k := range candidates {
		if group.SameOrder(g, socle.join(k)) && !slices.ContainsFunc(maximal, func(m *Group) bool { return g.conjugatesInto(steps, k, m) }) {
			maximal = append(maximal, k)
		}
	}
	return maximal
}

// conjugatesInto reports whether a conjugate of k lies in m. It takes an element x of k with a small centralizer, and
// tries each element of g that takes x to the representative of a class of m.
func (g *Group) conjugatesInto(steps *budget, k, m *Group) bool {
	if new(big.Int).Mod(m.order, k.order).Sign() != 0 {
		return false
	}
	var s source
	classes, x, class := g.Classes(), Identity(g.degree), 0
	for range 12 {
		y := k.chain().random(&s)
		if i := classes.Of(y.Element()); classes.Size(i).Cmp(classes.Size(class)) > 0 {
			x, class = y, i
		}
	}
	t := g.newTransporter(steps, x)
	centralizer, generators := t.centralizer(x), k.thinned().generators
	for i := range m.Classes().Len() {
		y := m.Classes().Representative(i)
		if classes.Of(y) != class || !t.reaches(steps, newTuple(g.degree, FromElement(y))) {
			continue
		}
		to := t.search.element()
		if !centralizer.each(0, Identity(g.degree), func(c Perm) bool {
			steps.spend(g.degree * 8)
			return slices.ContainsFunc(generators, func(a Perm) bool { return !m.has(a.Conjugate(c).Conjugate(to)) })
		}) {
			return true
		}
	}
	return false
}

// subgroupList holds subgroups of a group, one from each of some conjugacy classes.
type subgroupList struct {
	ambient *Group
	steps   *budget
	classes []*subgroupClass
	alike   map[uint64][]*subgroupClass // by a hash of what conjugation keeps
}

func (g *Group) newSubgroupList(steps *budget) *subgroupList {
	return &subgroupList{ambient: g, steps: steps, alike: map[uint64][]*subgroupClass{}}
}

// add lists h unless a conjugate is there.
func (l *subgroupList) add(h *Group) {
	key := h.shape()
	if !slices.ContainsFunc(l.alike[key], func(c *subgroupClass) bool { return c.conjugator(l.steps, h) != nil }) {
		class := l.ambient.newSubgroupClass(l.steps, h)
		l.classes, l.alike[key] = append(l.classes, class), append(l.alike[key], class)
		l.ambient.meter.Progress("Classes of subgroups", len(l.classes), 0)
	}
}

// shape hashes the order, the orbit lengths and, for a small group, how many points its elements fix.
func (g *Group) shape() uint64 {
	hash := arith.Mix(g.order.Uint64())
	for _, orbit := range Orbits(g.degree, g.generators) {
		hash += arith.Mix(uint64(len(orbit)) << 32)
	}
	if group.OrderAtMost(g, 256) {
		g.chain().each(0, Identity(g.degree), func(x Perm) bool {
			fixed := uint64(0)
			for point, image := range x {
				if int32(point) == image {
					fixed++
				}
			}
			hash += arith.Mix(^fixed)
			return true
		})
	}
	return hash
}

// primeOrderElements returns a generator from each class of g's subgroups of prime order that lie in a normal subgroup.
func (g *Group) primeOrderElements(normal *Group) []int {
	var found []int
	classes, seen := g.Classes(), map[int]bool{}
	for i := range classes.Len() {
		if p := classes.ElementOrder(i); !seen[i] && arith.IsPrime(p) && normal.Contains(classes.Representative(i)) {
			found = append(found, i)
			for k := 2; k < p; k++ {
				seen[classes.Power(i, k)] = true
			}
		}
	}
	return found
}

// addElementary lists the elementary abelian p-subgroups of a normal subgroup. Each is one of lower rank and an element
// that centralizes that, and which up to conjugacy lies in a chosen Sylow subgroup of the centralizer.
func (l *subgroupList) addElementary(normal *Group, p int) {
	g, next := l.ambient, len(l.classes)
	if part := normal.primePart(p); !part.IsInt64() || part.Int64() > maxListedSylow {
		work.Limit("a simple factor has a Sylow subgroup of order %v, above the limit of %d for maximal subgroups", part, maxListedSylow)
	}
	for _, i := range g.primeOrderElements(normal) {
		if g.Classes().ElementOrder(i) == p {
			l.add(g.subgroup(FromElement(g.Classes().Representative(i))))
		}
	}
	for ; next < len(l.classes); next++ {
		e, normalizer := l.classes[next].representative, l.classes[next].normalizer
		if e.order.Cmp(normal.primePart(p)) == 0 {
			continue
		}
		walk, sylow := normalizer.newClassWalk(0), normal.centralizer(e.generators...).sylow(p)
		for x := range sylow.Elements() {
			l.steps.spend(4 * g.degree)
			if group.Power(g, x, p) != g.identity || e.Contains(x) || !walk.visit(x) {
				continue
			}
			larger := e.closureWithin(times(e.order, big.NewInt(int64(p))), FromElement(x))
			l.add(larger)
			for y := range larger.Elements() {
				walk.visit(y)
			}
		}
		l.steps.spend(len(walk.seen) * 4 * g.degree * len(walk.generators))
	}
}

// addSimpleProducts lists the proper subgroups of a normal subgroup that are products of non-abelian simple groups
// of one order.
func (l *subgroupList) addSimpleProducts(normal *Group) {
	next := len(l.classes)
	for _, s := range l.ambient.simpleSubgroups(l.steps, normal) {
		if !group.SameOrder(s, normal) {
			l.add(s)
		}
	}
	for ; next < len(l.classes); next++ {
		product := l.classes[next].representative
		factor, centralizer := product.chiefFactors()[0].simple, normal.centralizer(product.generators...).perfectCore()
		if new(big.Int).Mod(centralizer.order, factor.order).Sign() != 0 {
			continue
		}
		for _, s := range centralizer.simpleSubgroups(l.steps, centralizer) {
			if group.SameOrder(s, factor) {
				l.add(product.directProduct(s))
			}
		}
	}
}

// simpleSubgroups returns at least one from each of g's classes of non-abelian simple subgroups in a normal subgroup.
// By King's theorem, each is generated by an involution and an element of prime order.
func (g *Group) simpleSubgroups(steps *budget, normal *Group) []*Group {
	classes, primeClasses := g.Classes(), g.primeOrderElements(normal)
	count := new(big.Int)
	for _, i := range primeClasses {
		if classes.ElementOrder(i) == 2 {
			count.Add(count, classes.Size(i))
		}
	}
	if !count.IsInt64() || count.Int64() > maxInvolutions {
		work.Limit("a simple factor has %v involutions, above the limit of %d for a search of its subgroups", count, maxInvolutions)
	}
	var involutions []group.Element
	for _, i := range primeClasses {
		if classes.ElementOrder(i) == 2 {
			involutions = slices.AppendSeq(involutions, classes.Members(i))
		}
	}
	var simple []*Group
	for _, i := range primeClasses {
		if classes.ElementOrder(i) == 2 {
			continue
		}
		cyclic := g.subgroup(FromElement(classes.Representative(i)))
		walk := g.normalizer(steps, cyclic).newClassWalk(len(involutions))
		steps.spend(len(involutions) * 4 * g.degree * len(walk.generators))
		for _, x := range involutions {
			if !walk.visit(x) {
				continue
			}
			h := cyclic.closureWithin(normal.order, FromElement(x))
			steps.spend(20 * g.degree * h.order.BitLen())
			isWhole := group.SameOrder(h, normal)
			if isWhole && slices.ContainsFunc(simple, func(s *Group) bool { return group.SameOrder(s, h) }) {
				continue
			}
			if h.order.TrailingZeroBits() >= 2 && h.isSimple() {
				simple = append(simple, h)
			}
		}
	}
	return simple
}
