package decompose

import (
	"slices"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// maxSemidirectSteps bounds the listing of actions together with the building of their groups.
const maxSemidirectSteps = 400_000_000

// Semidirects returns the semidirect products N:H other than N × H, one of each isomorphism type. The arguments are
// whole dense groups.
//
// It lists the homomorphisms from H to Aut(N), and builds the product for one in each orbit of Aut(N) × Aut(H).
func Semidirects(n, h *dense.Group) []*dense.Group {
	automorphisms := aut.Colour(n).Automorphisms()
	if n.Len()*h.Len() > dense.MaxOrder || !automorphisms.Order.IsInt64() || automorphisms.Order.Int64() > dense.MaxOrder {
		work.Limit("the products N:H are built only when they and Aut(N) have order at most %d", dense.MaxOrder)
	}
	action := automorphisms.Action()
	listed := dense.FromGroup(action.Group)
	s := &actionSearch{h: h, a: listed.Group, twists: aut.Colour(h).Automorphisms().Outer, seen: map[string]bool{}}
	var found []*aut.Coloured
	s.search(nil, func(images []int) {
		maps := make([]aut.Map, len(images))
		for i, a := range images {
			maps[i] = action.Map(listed.Originals[a])
		}
		s.spend(n.Len() * h.Len() * n.Len() * h.Len())
		g, base := semidirect(n, h, maps)
		if IsDirectFactor(g, base) {
			return
		}
		c := aut.Colour(g)
		if !slices.ContainsFunc(found, func(other *aut.Coloured) bool { return aut.Isomorphism(c, other) != nil }) {
			found = append(found, c)
		}
	})
	groups := make([]*dense.Group, len(found))
	for i, c := range found {
		groups[i] = c.Group
	}
	return groups
}

// semidirect returns the product in which h's generators act on n by the maps, and its copy of n. The element yx,
// for y in h and x in n, has the number y|n| + x.
func semidirect(n, h *dense.Group, maps []aut.Map) (g *dense.Group, base group.Group) {
	var right [][]uint16
	add := func(move func(y, x int) (int, int)) {
		action := make([]uint16, n.Len()*h.Len())
		for i := range action {
			y, x := move(i/n.Len(), i%n.Len())
			action[i] = uint16(y*n.Len() + x)
		}
		right = append(right, action)
	}
	for _, generator := range n.GeneratorNumbers() {
		add(func(y, x int) (int, int) { return y, n.Table().Mul(x, generator) })
	}
	for i, generator := range h.GeneratorNumbers() {
		add(func(y, x int) (int, int) { return h.Table().Mul(y, generator), int(maps[i][x]) })
	}
	g = dense.FromActions(n.Meter(), n.Len()*h.Len(), right)
	return g, g.Subgroup(n.Generators()...)
}

// actionSearch lists the homomorphisms from h to a, each as the images of h's generators.
type actionSearch struct {
	h, a   *dense.Group
	twists []aut.Map // automorphisms of h
	seen   map[string]bool
	spent  int
}

// search extends the images of the first generators in every way, and visits the first homomorphism of each orbit.
func (s *actionSearch) search(images []int, visit func([]int)) {
	generators := s.h.GeneratorNumbers()
	if len(images) == len(generators) {
		if s.isNew(images) {
			s.markOrbit(images)
			visit(images)
		}
		return
	}
	s.spend(s.a.Len())
	for a := range s.a.Len() {
		if s.h.Table().Order(generators[len(images)])%s.a.Table().Order(a) == 0 {
			if longer := append(slices.Clip(images), a); s.extend(longer) != nil {
				s.search(longer, visit)
			}
		}
	}
}

// extend returns the images of all that the first generators generate, or nil if no homomorphism gives them those.
func (s *actionSearch) extend(images []int) []int {
	all, queue := slices.Repeat([]int{-1}, s.h.Len()), []int{0}
	all[0] = 0
	defer func() { s.spend(100 + len(all) + 10*len(queue)*len(images)) }()
	for i := 0; i < len(queue); i++ {
		for j, a := range images {
			y, image := s.h.Table().Mul(queue[i], s.h.GeneratorNumbers()[j]), s.a.Table().Mul(all[queue[i]], a)
			if all[y] < 0 {
				all[y], queue = image, append(queue, y)
			} else if all[y] != image {
				return nil
			}
		}
	}
	return all
}

func (s *actionSearch) markOrbit(first []int) {
	for queue := [][]int{first}; len(queue) > 0; queue = queue[1:] {
		all := s.extend(queue[0])
		move := func(image func(y int) int) {
			var images []int
			for _, y := range s.h.GeneratorNumbers() {
				images = append(images, image(y))
			}
			if s.isNew(images) {
				queue = append(queue, images)
			}
		}
		for _, a := range s.a.GeneratorNumbers() {
			move(func(y int) int { return s.a.Table().Conjugate(all[y], a) })
		}
		for _, twist := range s.twists {
			move(func(y int) int { return all[twist[y]] })
		}
	}
}

// isNew marks a homomorphism, and reports whether it was unmarked.
func (s *actionSearch) isNew(images []int) bool {
	s.spend(200)
	var key string
	for _, a := range images {
		key += string(dense.Element(a))
	}
	seen := s.seen[key]
	s.seen[key] = true
	return !seen
}

func (s *actionSearch) spend(steps int) {
	s.h.Meter().Step(steps)
	if s.spent += steps; s.spent > maxSemidirectSteps {
		work.Limit("listing the actions of H on N takes more than %d steps", maxSemidirectSteps)
	}
}
