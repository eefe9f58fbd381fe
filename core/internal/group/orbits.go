package group

// Orbits returns, for each of the points below n, the least point of its orbit under some permutations.
// image(k, i) is where permutation k takes point i.
func Orbits(n, permutations int, image func(k, i int) int) []int {
	least := make([]int, n)
	for i := range least {
		least[i] = -1
	}
	var orbit []int
	for first := range least {
		if least[first] >= 0 {
			continue
		}
		least[first], orbit = first, append(orbit[:0], first)
		for i := 0; i < len(orbit); i++ {
			for k := range permutations {
				if j := image(k, orbit[i]); least[j] < 0 {
					least[j], orbit = first, append(orbit, j)
				}
			}
		}
	}
	return least
}

// Automorphism is an automorphism of a group, as a function.
type Automorphism = func(Element) Element
