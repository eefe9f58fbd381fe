package family

import (
	"slices"
	"strings"

	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// MaxCoxeterRank bounds the rank of a Coxeter group.
const MaxCoxeterRank = 60

// bond joins two nodes of a Coxeter diagram, whose reflections have a product of the given order.
type bond struct{ i, j, order int }

// diagram returns the bonds of a finite Coxeter group in Bourbaki's numbering, and its degrees, or nil degrees.
func diagram(letter byte, n int) (bonds []bond, degrees []int) {
	for i := range n {
		if i > 0 {
			bonds = append(bonds, bond{i - 1, i, 3})
		}
		degrees = append(degrees, 2*i+2)
	}
	switch {
	case letter == 'A' || (letter == 'B' || letter == 'C') && n == 1:
		for i := range degrees {
			degrees[i] = i + 2
		}
	case letter == 'B' || letter == 'C':
		bonds[n-2].order = 4
	case letter == 'D' && n == 2:
		bonds, degrees[1] = nil, 2
	case letter == 'D' && n > 2:
		bonds[n-2].i, degrees[n-1] = n-3, n
	case letter == 'E' && 6 <= n && n <= 8:
		bonds[0], bonds[1] = bond{0, 2, 3}, bond{1, 3, 3}
		degrees = [][]int{{2, 5, 6, 8, 9, 12}, {2, 6, 8, 10, 12, 14, 18}, {2, 8, 12, 14, 18, 20, 24, 30}}[n-6]
	case letter == 'F' && n == 4:
		bonds[1].order, degrees = 4, []int{2, 6, 8, 12}
	case letter == 'G' && n == 2:
		bonds[0].order, degrees = 6, []int{2, 6}
	case letter == 'H' && 2 <= n && n <= 4:
		bonds[0].order, degrees = 5, [][]int{{2, 5}, {2, 6, 10}, {2, 12, 20, 30}}[n-2]
	default:
		return nil, nil
	}
	return bonds, degrees
}

// Coxeter returns the finite Coxeter group of a type such as B3, acting on its roots, if there is one.
//
// A root holds its coefficients in the simple roots, each as a + bτ for the golden ratio τ.
func Coxeter(letter byte, n int) (Member, bool) {
	if n > MaxCoxeterRank {
		work.Limit("a Coxeter group may have a rank of at most %d", MaxCoxeterRank)
	}
	bonds, degrees := diagram(letter, n)
	reflect := func(root []int32, i int) []int32 {
		image := slices.Clone(root)
		a, b := -root[2*i], -root[2*i+1]
		for _, bond := range bonds {
			if bond.i != i && bond.j != i {
				continue
			}
			x, y := root[2*(bond.i+bond.j-i)], root[2*(bond.i+bond.j-i)+1]
			if bond.order == 5 {
				x, y = y, x+y
			} else if bond.j == i {
				x *= int32(bond.order / 2)
			}
			a, b = a+x, b+y
		}
		image[2*i], image[2*i+1] = a, b
		return image
	}
	return Member{Order: product(degrees...), Elements: "Elements are reduced words in the simple reflections.", Build: func(meter *work.Meter) *Action {
		roots := NewOrbit(meter, n, TupleKey[[]int32], reflect)
		simple := make([]int32, n)
		for i := range simple {
			root := make([]int32, 2*n)
			root[2*i] = 1
			simple[i] = roots.Add(root)
		}
		names := Numbered("s", n)
		return &Action{Degree: len(roots.Points), Generators: roots.Generators, Names: names, Format: func(x perm.Perm) string {
			// A word for x can start with a reflection exactly if x makes its root negative.
			var word []string
			for {
				i := slices.IndexFunc(simple, func(root int32) bool { return slices.Min(roots.Points[x[root]]) < 0 })
				if i < 0 && word == nil {
					return "1"
				} else if i < 0 {
					return strings.Join(word, "*")
				}
				word, x = append(word, names[i]), roots.Generators[i].Mul(x)
			}
		}}
	}}, degrees != nil
}
