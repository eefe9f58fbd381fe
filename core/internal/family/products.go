package family

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/perm"
)

// Direct returns the direct product, on the factors' points side by side. It writes elements as tuples.
func Direct(factors []*Action) *Action {
	sum := &Action{}
	var names [][]string
	for _, factor := range factors {
		sum.Degree += factor.Degree
		names = append(names, factor.Names)
	}
	sum.Names = distinct(names)
	Reserve(sum.Degree, len(sum.Names))
	start := 0
	for _, factor := range factors {
		for _, x := range factor.Generators {
			sum.Generators = append(sum.Generators, perm.Concat(perm.Identity(start), x, perm.Identity(sum.Degree-start-len(x))))
		}
		start += factor.Degree
	}
	sum.Format = func(x perm.Perm) string {
		components, start := make([]string, len(factors)), 0
		for i, factor := range factors {
			components[i] = factor.Format(restrict(x, start, factor.Degree))
			start += factor.Degree
		}
		return "(" + strings.Join(components, ", ") + ")"
	}
	return sum
}

// restrict returns x on a range of points that it keeps.
func restrict(x perm.Perm, start, degree int) perm.Perm {
	return perm.FromImages(degree, func(i int) int { return int(x[start+i]) - start })
}

// distinct joins the factors' generator names. If two agree, every name gains its factor's number.
func distinct(lists [][]string) []string {
	names := slices.Concat(lists...)
	if len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names) {
		return names
	}
	names = names[:0]
	for i, list := range lists {
		for _, name := range list {
			if strings.TrimRight(name, "0123456789") != name {
				return Letters(len(slices.Concat(lists...)))
			}
			names = append(names, name+strconv.Itoa(i+1))
		}
	}
	return names
}

// Wreath returns the wreath product, in which the top group permutes copies of the base's points.
func Wreath(base, top *Action) *Action {
	size := base.Degree
	degree := size * top.Degree
	Reserve(degree, len(top.Generators))
	var generators []perm.Perm
	for _, block := range orbitLeaders(top) {
		Reserve(degree, len(generators)+len(base.Generators))
		for _, x := range base.Generators {
			generators = append(generators, perm.Concat(perm.Identity(block*size), x, perm.Identity(degree-(block+1)*size)))
		}
	}
	for _, y := range top.Generators {
		generators = append(generators, perm.FromImages(degree, func(i int) int { return int(y[i/size])*size + i%size }))
	}
	return OnPoints(degree, generators...)
}

// orbitLeaders returns the least point of each orbit.
func orbitLeaders(a *Action) []int {
	var leaders []int
	seen := make([]bool, a.Degree)
	for leader := range seen {
		if seen[leader] {
			continue
		}
		leaders, seen[leader] = append(leaders, leader), true
		for queue := []int32{int32(leader)}; len(queue) > 0; queue = queue[1:] {
			for _, x := range a.Generators {
				if image := x[queue[0]]; !seen[image] {
					queue, seen[image] = append(queue, image), true
				}
			}
		}
	}
	return leaders
}
