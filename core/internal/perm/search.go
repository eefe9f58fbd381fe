package perm

import "slices"

// explicitDegree is the largest degree in which a search writes out partial products and refines by orbits.
const explicitDegree = 512

// problem describes a set of elements, either empty or a coset of a subgroup, to a search.
type problem interface {
	// forced returns the only image that base point i can have, or -1.
	forced(s *search, i int) int32
	// admits is a quick test, passed by the images of all points like base point i under any solution on this path.
	admits(i int, image int32) bool
	// enter reports whether the path, just extended to level i, may still lead to a solution.
	enter(s *search, i int) bool
	// solves reports whether the element of the whole path is a solution.
	solves(s *search) bool
}

// search is Sims's backtrack through the images of a base. A path picks a transversal element at each of the first
// levels, which settles the images of those base points and of all that their stabilizer fixes.
type search struct {
	*chain
	*budget
	problem problem

	path, targets []int32 // by level: the index in the orbit, and the base point's image
	// top is the level at which the path may leave the identity's, and below which any one solution will do.
	top int
	// known has the same base, and multiplying by its elements on the left keeps solutions. Only the least in each
	// coset is sought, so base point j maps above base point i for each i in after[j].
	known *chain
	after [][]int

	inverses   []Perm // by level i: the inverse of the product that the path spells above i
	valid      int    // the last level whose inverse is up to date
	orbits     [][]int32
	candidates [][]int32
	point      [1]int32
}

func newSearch(c *chain, steps *budget) *search {
	k := len(c.levels)
	s := &search{
		chain: c, budget: steps, path: make([]int32, k), targets: make([]int32, k), top: -1, after: make([][]int, k),
		inverses: make([]Perm, k+1), orbits: make([][]int32, k+1), candidates: make([][]int32, k),
	}
	s.inverses[0] = Identity(c.degree)
	return s
}

// image returns where the path above level i takes a point.
func (s *search) image(i int, point int32) int32 {
	s.point[0] = point
	s.spell(s.path[:i], s.point[:])
	return s.point[0]
}

// preimage undoes image.
func (s *search) preimage(i int, point int32) int32 {
	from := min(i, s.valid)
	s.point[0] = s.inverses[from][point]
	for ; from < i; from++ {
		s.levels[from].backward(s.path[from], s.point[:])
	}
	return s.point[0]
}

// inverse returns preimage(i, ·) written out.
func (s *search) inverse(i int) Perm {
	for ; s.valid < i; s.valid++ {
		j := s.valid
		s.spend(s.degree * s.levels[j].cost())
		s.inverses[j+1] = append(s.inverses[j+1][:0], s.inverses[j]...)
		s.levels[j].backward(s.path[j], s.inverses[j+1])
	}
	return s.inverses[i]
}

// orbitsAt numbers the orbits of level i's group.
func (s *search) orbitsAt(i int) []int32 {
	if s.orbits[i] == nil {
		s.orbits[i] = orbitNumbers(s.degree, s.generators(i))
	}
	return s.orbits[i]
}

// element returns the element of the whole path.
func (s *search) element() Perm {
	x := Identity(s.degree)
	s.spell(s.path, x)
	return x
}

// choose extends the path to level i.
func (s *search) choose(i int, index, target int32) bool {
	s.spend(16 + 4*i)
	s.path[i], s.targets[i], s.valid = index, target, min(s.valid, i)
	return s.problem.enter(s, i)
}

// complete extends a path that reaches to just above level i to a solution, if it can.
func (s *search) complete(i int) bool {
	if i == len(s.levels) {
		s.spend(8 * i)
		return s.problem.solves(s)
	}
	floor := int32(-1)
	for _, j := range s.after[i] {
		floor = max(floor, s.targets[j])
	}
	for _, target := range s.options(i, floor) {
		if index := s.levels[i].index(s.preimage(i, target)); index >= 0 && s.choose(i, index, target) && s.complete(i+1) {
			return true
		}
	}
	return false
}

// options returns the images above a floor that are worth trying for base point i, ascending.
func (s *search) options(i int, floor int32) []int32 {
	l, options := s.levels[i], s.candidates[i][:0]
	if target := s.problem.forced(s, i); target >= 0 {
		if target > floor && s.problem.admits(i, target) {
			options = append(options, target)
		}
		s.candidates[i] = options
		return options
	}
	if s.degree <= explicitDegree || i == 0 {
		s.spend(s.degree)
		for target, point := range s.inverse(i) {
			if l.position[point] != 0 && int32(target) > floor && s.problem.admits(i, int32(target)) {
				options = append(options, int32(target))
			}
		}
	} else {
		s.spend(len(l.orbit) * s.cost(0))
		options = append(options, l.orbit...)
		s.spell(s.path[:i], options)
		options = slices.DeleteFunc(options, func(target int32) bool { return target <= floor || !s.problem.admits(i, target) })
		slices.Sort(options)
	}
	s.candidates[i] = options
	if s.known != nil {
		// The rest of the base point's known orbit must find room above its image.
		options = options[:max(0, len(options)+1-len(s.known.levels[i].orbit))]
	}
	return options
}

// find returns a solution, or nil.
func (s *search) find(p problem) Perm {
	if !s.exists(p) {
		return nil
	}
	return s.element()
}

func (s *search) exists(p problem) bool {
	s.problem, s.top, s.valid = p, -1, 0
	return s.complete(0)
}

// assume records a whole known subgroup, with the search's base.
func (s *search) assume(known *chain) {
	s.known = known
	for i := range s.levels {
		s.settle(i)
	}
}

// settle records that level i of the known subgroup will grow no more.
func (s *search) settle(i int) {
	for j := i + 1; j < len(s.levels); j++ {
		if s.known.levels[i].position[s.levels[j].point] != 0 {
			s.after[j] = append(s.after[j], i)
		}
	}
}

// subgroup returns the chain of the solutions, which form a group. It grows from a chain with the search's base
// that holds some of them. From the last level up, it seeks one solution for each orbit of those known so far.
func (s *search) subgroup(p problem, known *chain) *chain {
	s.problem, s.known, s.top, s.valid = p, known, len(s.levels), 0
	for i, l := range s.levels {
		s.choose(i, 0, l.point)
	}
	failed := make([]int32, s.degree) // one more than the level at which a point was last ruled out
	for i, l := range slices.Backward(s.levels) {
		s.top = i
		mark, found := int32(i+1), known.levels[i]
		for index, target := range l.orbit {
			if found.position[target] != 0 || failed[target] == mark || !p.admits(i, target) || p.forced(s, i) >= 0 {
				continue
			}
			if s.choose(i, int32(index), target) && s.complete(i+1) {
				s.spend(s.degree * s.cost(0))
				known.adjoin(i, s.element())
				continue
			}
			failed[target] = mark
			for orbit := []int32{target}; len(orbit) > 0; orbit = orbit[1:] {
				for _, x := range found.generators {
					if image := x[orbit[0]]; failed[image] != mark {
						failed[image], orbit = mark, append(orbit, image)
					}
				}
			}
		}
		s.settle(i)
	}
	known.markComplete()
	return known
}

// seeded returns a chain with the search's base, not complete, whose levels hold the given elements of its group.
func (s *search) seeded(elements ...Perm) *chain {
	c := newChain(s.degree, s.probes)
	for i, l := range s.levels {
		c.insertLevel(i, l.point)
	}
	for _, x := range elements {
		if i := slices.IndexFunc(c.levels, func(l *level) bool { return x[l.point] != l.point }); i >= 0 {
			c.adjoin(i, x)
		}
	}
	return c
}
