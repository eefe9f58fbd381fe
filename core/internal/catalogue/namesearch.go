package catalogue

import (
	"container/heap"
	"slices"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/naming"
	"groupscope/core/internal/normal"
)

// leastExtensionScore is that of Cm:Cn.
const leastExtensionScore = 240

// nameSearch looks for the best name of one group, given those of all smaller groups.
type nameSearch struct {
	*sections
	index *nameIndex
	best  *naming.Name
}

func chooseName(g *dense.Group, namer *naming.Namer, index *nameIndex) *naming.Name {
	if group.IsAbelian(g) {
		return namer.Of(g)
	}
	s := &nameSearch{sections: newSections(g), index: index}
	s.best = naming.Best(naming.Best(namer.Atoms(g)...), naming.BestWreath(g, func(h group.Group) *naming.Name {
		return index.identify(h.(*dense.Group))
	}))
	s.tryProducts()
	if s.best == nil || s.best.Score >= leastExtensionScore {
		s.tryExtensions()
	}
	return s.best
}

// tryProducts tries each way to share the indecomposable direct factors between two groups.
func (s *nameSearch) tryProducts() {
	f := decompose.Direct(s.g)
	factors := slices.Concat(f.Cyclic, f.Nonabelian)
	var share func(i int, left, right group.Group, movedLast bool)
	share = func(i int, left, right group.Group, movedLast bool) {
		if i == len(factors)-1 {
			if !group.IsTrivial(left) {
				s.best = naming.Best(s.best, naming.Product(s.subgroupName(left), s.subgroupName(group.Join(right, factors[i]))))
			}
			return
		}
		share(i+1, left, group.Join(right, factors[i]), false)
		// Of equal cyclic factors, which stand together, only the first few go left.
		if i == 0 || i >= len(f.Cyclic) || movedLast || !group.SameOrder(factors[i], factors[i-1]) {
			share(i+1, group.Join(left, factors[i]), right, true)
		}
	}
	share(0, s.g.Subgroup(), s.g.Subgroup(), false)
}

func (s *nameSearch) subgroupName(h group.Group) *naming.Name {
	if group.IsAbelian(h) {
		return naming.Abelian(abelian.OfQuotient(h, h.Subgroup()))
	}
	held := h.(*dense.Group)
	if e := s.index.of(held.Len()).sketches[s.subgroupSketch(held)]; e.certain {
		return e.name
	}
	return s.index.identify(held)
}

// candidate is a normal subgroup N, with what is known so far of the name that it gives.
type candidate struct {
	normal             *dense.Group
	place              int // in the list of normal subgroups
	subgroup, quotient entry
	// operator is Split until N is found to have no complement.
	operator naming.Operator
	stage    stage
	bound    int // at most the score
}

// stage is the next thing to find out about a candidate.
type stage int

const (
	toSketch stage = iota
	toSplit        // and after that, the names that are still in doubt
)

func (c *candidate) rate() {
	n, q := c.subgroup.name, c.quotient.name
	if c.bound = naming.LeastJoinScore(n, c.operator, q); c.subgroup.certain && c.quotient.certain {
		c.bound = min(naming.JoinScore(n, c.operator, q), naming.JoinScore(n, naming.Nonsplit, q))
	}
}

// tryExtensions is a best-first search. It always learns more about the candidate with the least bound, until no
// bound is within the best score. So it finds the best of all names, whatever the table of the group.
func (s *nameSearch) tryExtensions() {
	queue, lifter := s.candidates(), normal.NewLifter(s.g)
	heap.Init(&queue)
	for len(queue) > 0 && (s.best == nil || queue[0].bound <= s.best.Score) {
		c := queue[0]
		switch {
		case c.subgroup.certain && c.quotient.certain && !s.mayImprove(c):
			heap.Pop(&queue)
			continue
		case c.stage == toSketch:
			s.refine(c)
		case c.stage == toSplit:
			if !lifter.Splits(c.normal) {
				c.operator = naming.Nonsplit
			}
		default:
			s.accept(c)
			heap.Pop(&queue)
			continue
		}
		c.stage++
		c.rate()
		heap.Fix(&queue, 0)
	}
}

func (s *nameSearch) candidates() (queue candidates) {
	normals := normal.Subgroups(s.g)
	for place, h := range normals[1 : len(normals)-1] {
		n := h.(*dense.Group)
		c := &candidate{normal: n, place: place, operator: naming.Split}
		c.subgroup = s.index.of(n.Len()).subgroupOutlines[s.subgroupOutline(n)]
		c.quotient = s.index.of(s.g.Len() / n.Len()).quotientOutlines[s.quotientOutline(n)]
		if c.rate(); s.best == nil || c.bound <= s.best.Score {
			queue = append(queue, c)
		}
	}
	return queue
}

// mayImprove reports whether a candidate with certain parts could beat the best name.
func (s *nameSearch) mayImprove(c *candidate) bool {
	return s.best == nil || c.bound < s.best.Score || slices.ContainsFunc([]naming.Operator{c.operator, naming.Nonsplit},
		func(operator naming.Operator) bool {
			return naming.Compare(naming.Join(c.subgroup.name, operator, c.quotient.name), s.best) < 0
		})
}

func (s *nameSearch) refine(c *candidate) {
	if !c.subgroup.certain {
		c.subgroup = s.index.of(c.normal.Len()).sketches[s.subgroupSketch(c.normal)]
	}
	if !c.quotient.certain {
		c.quotient = s.index.of(s.g.Len() / c.normal.Len()).sketches[s.quotientSketch(c.normal)]
	}
}

func (s *nameSearch) accept(c *candidate) {
	n, q := c.subgroup.name, c.quotient.name
	if !c.subgroup.certain {
		n = s.index.identify(c.normal)
	}
	if !c.quotient.certain {
		q = s.index.identify(s.g.Quotient(c.normal).Target().(*dense.Group))
	}
	name := naming.Join(n, c.operator, q)
	if naming.Best(s.best, name) == name && (c.operator == naming.Nonsplit || !decompose.IsDirectFactor(s.g, c.normal)) {
		s.best = name
	}
}

// candidates is a heap.
type candidates []*candidate

func (h candidates) Len() int      { return len(h) }
func (h candidates) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *candidates) Push(c any)   { *h = append(*h, c.(*candidate)) }

func (h candidates) Less(i, j int) bool {
	return h[i].bound < h[j].bound || h[i].bound == h[j].bound && h[i].place < h[j].place
}

func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
