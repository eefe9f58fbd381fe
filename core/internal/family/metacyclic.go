package family

import (
	"fmt"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// primeParts returns the prime powers whose product is n. A cyclic group acts faithfully on one cycle of each of
// these lengths, which takes far fewer than n points.
func primeParts(n int) []int {
	var parts []int
	for _, factor := range arith.Factor(n) {
		parts = append(parts, arith.Pow(factor.Prime, factor.Exponent))
	}
	return parts
}

// cyclicOrbit is a cycle of a generator, on the points from start.
type cyclicOrbit struct{ start, length int }

// exponent returns the i with x = a^i, given cycles of a whose lengths are coprime and multiply to its order.
func exponent(x perm.Perm, orbits []cyclicOrbit) int {
	i, modulus := 0, 1
	for _, orbit := range orbits {
		gap := arith.Mod(int(x[orbit.start])-orbit.start-i, orbit.length)
		i += modulus * arith.MulMod(gap, arith.InvMod(modulus, orbit.length), orbit.length)
		modulus *= orbit.length
	}
	return i
}

// Abelian returns the direct product of cyclic groups, and a function that gives an element's exponents.
func Abelian(orders []int) (*Action, func(perm.Perm) []int) {
	action := &Action{Names: Letters(len(orders)), Base: []int32{}}
	orbits := make([][]cyclicOrbit, len(orders))
	for i, order := range orders {
		for _, length := range primeParts(order) {
			orbits[i] = append(orbits[i], cyclicOrbit{action.Degree, length})
			action.Base = append(action.Base, int32(action.Degree))
			action.Degree += length
			Reserve(action.Degree, len(orders))
		}
	}
	action.Degree = max(action.Degree, 1)
	for _, own := range orbits {
		generator := perm.Identity(action.Degree)
		for _, orbit := range own {
			for k := range orbit.length {
				generator[orbit.start+k] = int32(orbit.start + (k+1)%orbit.length)
			}
		}
		action.Generators = append(action.Generators, generator)
	}
	exponents := func(x perm.Perm) []int {
		all := make([]int, len(orbits))
		for i, own := range orbits {
			all[i] = exponent(x, own)
		}
		return all
	}
	names := action.Names
	action.Format = func(x perm.Perm) string { return Word(names, exponents(x)) }
	return action, exponents
}

// Metacyclic returns ⟨a, b | a^m = 1, b^k = a^t, a^b = a^r⟩, of order mk, with the given names for a and b. It
// needs r^k ≡ 1 and rt ≡ t modulo m.
//
// For each prime power q of m the group acts on its quotient by a^q: by affine maps of Z/q if that quotient splits,
// and otherwise regularly, with b^j a^i as the point jq + i.
func Metacyclic(m, k, t, r int, a, b string) Member {
	relations := fmt.Sprintf("%s^%d = 1, %s^%d = %s and %s^-1*%s*%s = %s", a, m, b, k, Word([]string{a}, []int{t}), b, a, b, Word([]string{a}, []int{r}))
	elements := fmt.Sprintf("Elements are written %s^i*%s^j, where %s.", a, b, relations)
	var presented *Polycyclic
	if slices.ContainsFunc(primeParts(m), func(q int) bool { return q > maxOrbit || t%q != 0 && k > maxOrbit/q }) {
		presented = presentedMetacyclic(pc.Metacyclic(m, k, t, arith.Mod(r, m)), a, b)
	}
	return Member{Order: product(m, k), Elements: elements, Polycyclic: presented, Build: func(*work.Meter) *Action {
		top, topExponents := Abelian([]int{k})
		x, y := perm.Identity(top.Degree), top.Generators[0]
		var orbits []cyclicOrbit
		for _, q := range primeParts(m) {
			Reserve(q, 2)
			layers := k
			if t%q == 0 {
				layers = 1
			}
			Reserve(len(x)+q*layers, 2)
			orbits = append(orbits, cyclicOrbit{len(x), q})
			x = perm.Concat(x, perm.FromImages(q*layers, func(i int) int { return i/q*q + (i+1)%q }))
			y = perm.Concat(y, perm.FromImages(q*layers, func(i int) int {
				next := i/q + 1
				return next%layers*q + (i*arith.Mod(r, q)+next/layers*(t%q))%q
			}))
		}
		names := []string{a, b}
		return &Action{Degree: len(x), Generators: []perm.Perm{x, y}, Names: names, Format: func(g perm.Perm) string {
			j := topExponents(g)[0]
			return Word(names, []int{exponent(g.Mul(y.Power(-j)), orbits), j})
		}}
	}}
}

// Heisenberg returns the group of unitriangular 3×3 matrices over Z/n, acting on the plane.
func Heisenberg(n int) Member {
	elements := fmt.Sprintf("Elements are written a^i*b^j*c^k, where a, b and c have order %d, and c = [a,b] is central.", n)
	var presented *Polycyclic
	if n > maxOrbit/n {
		presented = Presented(pc.Heisenberg(n))
	}
	return Member{Order: product(n, n, n), Elements: elements, Polycyclic: presented, Build: func(*work.Meter) *Action {
		Reserve(n, 3)
		Reserve(n*n, 3)
		shear := func(du, slope, dv int) perm.Perm {
			return perm.FromImages(n*n, func(i int) int { return (i/n+du)%n*n + (i+slope*(i/n)+dv)%n })
		}
		names := Letters(3)
		generators := []perm.Perm{shear(1, 0, 0), shear(0, 1, 0), shear(0, 0, 1)}
		return &Action{Degree: n * n, Generators: generators, Names: names, Format: func(x perm.Perm) string {
			i, v := int(x[0])/n, int(x[0])%n
			j := arith.Mod(int(x[n%len(x)])-v, n)
			return Word(names, []int{i, j, arith.Mod(v-i*j, n)})
		}}
	}}
}
