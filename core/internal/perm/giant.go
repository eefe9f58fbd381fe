package perm

import (
	"math/big"
	"math/bits"
	"slices"

	"groupscope/core/internal/arith"
)

// giant describes the symmetric or the alternating group on five or more of the points, fixing the others.
type giant struct {
	degree int
	points []int32 // ascending
	even   bool
}

// notGiant records that a group has been found to be no giant.
var notGiant = new(giant)

func factorial(n int) *big.Int { return new(big.Int).MulRange(1, int64(n)) }

func allEven(perms []Perm) bool {
	return !slices.ContainsFunc(perms, func(x Perm) bool { return !x.IsEven() })
}

// support returns the points that the generators move, ascending.
func support(degree int, generators []Perm) []int32 {
	return slices.DeleteFunc(Identity(degree), func(point int32) bool {
		return !slices.ContainsFunc(generators, func(x Perm) bool { return x[point] != point })
	})
}

// giant returns g's description as a giant, or nil. Only the alternating group has index 2 in the symmetric.
func (g *Group) giant() *giant {
	if g.natural == nil {
		g.natural = notGiant
		if points := support(g.degree, g.generators); len(points) >= 5 && g.order.BitLen() > len(points) {
			index := factorial(len(points))
			if index.Quo(index, g.order); index.IsInt64() && index.Int64() <= 2 {
				g.natural = &giant{g.degree, points, index.Int64() == 2}
			}
		}
	}
	if g.natural == notGiant {
		return nil
	}
	return g.natural
}

// Giant returns n ≥ 5 if g is the symmetric or the alternating group on n of its points, and otherwise 0.
func (g *Group) Giant() (n int, alternating bool) {
	if natural := g.giant(); natural != nil {
		return len(natural.points), natural.even
	}
	return 0, false
}

// giantOrder returns the order of the group that permutations generate if it is shown to be a giant of some size, and
// otherwise nil. By Jordan's theorem, a transitive group of degree n is one if an element has a cycle of prime length
// between n/2 and n-2, as about one in log₂ n of a giant's elements do.
func giantOrder(degree int, generators []Perm) *big.Int {
	const leastDegree, greatestDegree = 16, 20_000
	if degree < leastDegree || len(generators) < 2 {
		return nil
	}
	orbits := MovedOrbits(degree, generators)
	if len(orbits) != 1 || len(orbits[0]) < leastDegree || len(orbits[0]) > greatestDegree {
		return nil
	}
	n, random, found, varied := len(orbits[0]), newShaker(generators, Perm.Mul), false, false
	for try := 0; !found && try < 12*bits.Len(uint(n)) && (varied || try < 12); try++ {
		last := 0
		random.next().eachCycle(func(cycle []int32) {
			length := len(cycle)
			found = found || 2*length > n && length < n-2 && arith.IsPrime(length)
			if length > 1 {
				varied, last = varied || last > 0 && last%length != 0 && length%last != 0, length
			}
		})
	}
	if !found {
		return nil
	}
	return orderBound(degree, generators)
}

// orderBound returns the order of the largest group with the same orbits and the same signs on them.
func orderBound(degree int, generators []Perm) *big.Int {
	orbits := MovedOrbits(degree, generators)
	numbers, bound := cellNumbers(degree, orbits), big.NewInt(1)
	for _, orbit := range orbits {
		bound.Mul(bound, factorial(len(orbit)))
	}
	var independent []*big.Int
	for _, x := range generators {
		signs := new(big.Int)
		x.eachCycle(func(cycle []int32) {
			if at := int(numbers[cycle[0]]); len(cycle)%2 == 0 {
				signs.SetBit(signs, at, 1-signs.Bit(at))
			}
		})
		for _, earlier := range independent {
			if signs.Bit(earlier.BitLen()-1) == 1 {
				signs.Xor(signs, earlier)
			}
		}
		if signs.Sign() != 0 {
			independent = append(independent, signs)
		}
	}
	return bound.Rsh(bound, uint(len(orbits)-len(independent)))
}

func (s *giant) contains(x Perm) bool {
	rest := s.points
	for point, image := range x {
		if len(rest) > 0 && rest[0] == int32(point) {
			rest = rest[1:]
		} else if image != int32(point) {
			return false
		}
	}
	return !s.even || x.IsEven()
}

func (s *giant) random(from *source) Perm {
	x, odd := Identity(s.degree), false
	for i, p := range s.points {
		q := s.points[from.below(i+1)]
		x[p], x[q], odd = x[q], x[p], odd != (p != q)
	}
	if p, q := s.points[0], s.points[1]; odd && s.even {
		x[p], x[q] = x[q], x[p]
	}
	return x
}

// embed returns the permutation that takes the giant's i-th point to its image(i)-th, for i in [from, to).
func (s *giant) embed(from, to int, image func(i int) int) Perm {
	x := Identity(s.degree)
	for i := from; i < to; i++ {
		x[s.points[i]] = s.points[image(i)]
	}
	return x
}

// shift returns the permutation that moves each of the giant's points in [from, to) on by some places, cyclically.
func (s *giant) shift(from, to, places int) Perm {
	return s.embed(from, to, func(i int) int { return from + (i-from+places)%(to-from) })
}

// alternating returns the even part of the giant g.
func (s *giant) alternating(g *Group) *Group {
	if s.even {
		return g
	}
	n := len(s.points)
	return g.ofOrder(new(big.Int).Rsh(g.order, 1), []Perm{s.shift(0, 3, 1), s.shift(1-n%2, n, 1)})
}

// meet returns the part of a subgroup of the symmetric group that lies in the giant, given its order and generators.
func (s *giant) meet(f *family, order *big.Int, generators []Perm) *Group {
	at := slices.IndexFunc(generators, func(x Perm) bool { return !x.IsEven() })
	if !s.even || at < 0 {
		return f.ofOrder(order, generators)
	}
	odd := generators[at]
	var even []Perm
	for _, x := range generators {
		if x.IsEven() {
			even = append(even, x, odd.Mul(x).Mul(odd.Inv()))
		} else {
			even = append(even, x.Mul(odd.Inv()), odd.Mul(x))
		}
	}
	return f.ofOrder(new(big.Int).Rsh(order, 1), even)
}

// sylow returns a Sylow subgroup: for each digit of the degree in base p, that many iterated wreath products.
func (s *giant) sylow(f *family, p int) *Group {
	var generators []Perm
	exponent := 0
	for from := 0; len(s.points)-from >= p; {
		size := 1
		for ; size*p <= len(s.points)-from; size *= p {
			generators = append(generators, s.shift(from, from+size*p, size))
		}
		from, exponent = from+size, exponent+(size-1)/(p-1)
	}
	return s.meet(f, arith.PrimePower{Prime: p, Exponent: exponent}.Big(), generators)
}

// sylowNormalizer returns the normalizer of what sylow returns, unless that is a 2-group in A5. It multiplies each
// base-p digit of the points of a wreath product by a unit, and permutes the wreath products of one size.
func (s *giant) sylowNormalizer(sylow *Group, p int) *Group {
	if p == 2 {
		return sylow
	}
	order, generators, root := sylow.order, slices.Clip(sylow.generators), arith.PrimitiveRoot(p)
	for size, depth := 1, 0; size <= len(s.points); size, depth = size*p, depth+1 {
		copies, from := len(s.points)/size%p, len(s.points)-len(s.points)%(size*p)
		if copies == 0 {
			continue
		}
		generators = append(generators, s.shift(from, from+min(copies, 2)*size, size), s.shift(from, from+copies*size, size))
		for place := 1; place < size; place *= p {
			generators = append(generators, s.embed(from, from+size, func(i int) int {
				digit := (i - from) / place % p
				return i + (digit*root%p-digit)*place
			}))
		}
		order = times(times(order, factorial(copies)), arith.PrimePower{Prime: p - 1, Exponent: depth * copies}.Big())
	}
	return s.meet(sylow.family, order, generators)
}
