package abelian

import (
	"cmp"
	"math/big"
	"slices"

	"groupscope/core/internal/sorting"
)

// picket stands for some cyclic factors of order p^whole of a part of the group, and in each of them the subgroup of
// order p^inside. A class is represented by the product of such subgroups that pairs large with large in each part.
type picket struct {
	part, whole, inside, copies int
}

// eachPrime visits each Sylow subgroup with its pickets, by descending inside and then by ascending whole.
func (c Class) eachPrime(visit func(a Primary, pickets []picket)) {
	part := 0
	for _, a := range c.poset.Type {
		var pickets []picket
		for ; part < len(c.ranks) && c.poset.parts[part].Prime == a.Prime; part++ {
			bounds, ranks := c.poset.parts[part].ranks(), c.ranks[part]
			whole, inside := len(bounds), len(ranks)
			for start := 0; start < bounds[0]; {
				for bounds[whole-1] <= start {
					whole--
				}
				for inside > 0 && ranks[inside-1] <= start {
					inside--
				}
				end := bounds[whole-1]
				if inside > 0 {
					end = min(end, ranks[inside-1])
				}
				pickets, start = append(pickets, picket{part, whole, inside, end - start}), end
			}
		}
		sorting.Sort(pickets, func(x, y picket) int { return cmp.Or(y.inside-x.inside, x.whole-y.whole) })
		visit(a, pickets)
	}
}

func (c Class) typeOf(exponent func(picket) int) Type {
	var t Type
	c.eachPrime(func(a Primary, pickets []picket) {
		blocks := make([]Block, len(pickets))
		for i, x := range pickets {
			blocks[i] = Block{exponent(x), x.copies}
		}
		t = t.with(newPrimary(a.Prime, blocks))
	})
	return t
}

// Type returns the type of the subgroups.
func (c Class) Type() Type { return c.typeOf(func(x picket) int { return x.inside }) }

// Quotient returns the type of the quotient by the representative.
func (c Class) Quotient() Type { return c.typeOf(func(x picket) int { return x.whole - x.inside }) }

// Size returns the number of subgroups in the class.
func (c Class) Size() *big.Int {
	if c.poset.Orbits {
		return c.OrbitSize()
	}
	counts := make([]*big.Int, len(c.ranks))
	for i, a := range c.poset.parts {
		counts[i] = a.subgroupsOfType(c.ranks[i])
	}
	return product(counts)
}

// OrbitSize returns the size of the representative's orbit under Aut(G). Its stabilizer is counted as in AutOrder,
// with pickets for blocks.
func (c Class) OrbitSize() *big.Int {
	var factors []*big.Int
	c.eachPrime(func(a Primary, pickets []picket) {
		valuation := a.endomorphismLength()
		for i, x := range pickets {
			earlier := 0
			for j, y := range pickets {
				valuation -= x.copies * y.copies * min(x.whole, y.whole, y.inside+x.whole-x.inside)
				if j < i && y.whole == x.whole {
					earlier += y.copies
				}
			}
			valuation -= earlier * x.copies
			factors = append(factors, a.binomial(earlier+x.copies, x.copies))
		}
		factors = append(factors, a.power(valuation))
	})
	c.poset.meter.Step(1000 * len(factors))
	return product(factors)
}

// Fixer returns the number of automorphisms that fix each element of the representative H. They are the invertible
// 1+f for f from G/H to G, and only the factors that meet H trivially can keep 1+f from being invertible.
func (c Class) Fixer() *big.Int {
	var factors []*big.Int
	c.eachPrime(func(a Primary, pickets []picket) {
		valuation := 0
		for _, x := range pickets {
			valuation += x.copies * a.lengthUpTo(x.whole-x.inside)
			for i := 1; x.inside == 0 && i <= x.copies; i++ {
				factors, valuation = append(factors, a.powerLessOne(i)), valuation-i
			}
		}
		factors = append(factors, a.power(valuation))
	})
	return product(factors)
}

// Related is a class with the number of its members that stand in some relation to a given subgroup.
type Related struct {
	Class
	Count *big.Int
}

// MaximalSubgroups returns the classes of the representative's maximal subgroups. Each is the kernel of a functional
// on H/pH, and shrinks the last picket on which that does not vanish.
func (c Class) MaximalSubgroups() []Related { return c.neighbours(-1) }

// MinimalOvergroups returns the classes of the representative's minimal overgroups. Each is a line in the socle of
// G/H, and enlarges the first picket on which that does not vanish.
func (c Class) MinimalOvergroups() []Related { return c.neighbours(+1) }

func (c Class) neighbours(change int) []Related {
	var related []Related
	c.eachPrime(func(a Primary, pickets []picket) {
		if change > 0 {
			slices.Reverse(pickets)
		}
		passed, start := 0, len(related)
		for _, x := range pickets {
			if x.inside+change < 0 || x.inside+change > x.whole {
				continue
			}
			d := c.clone()
			d.ranks[x.part][min(x.inside, x.inside+change)] += change
			count := a.binomial(x.copies, 1)
			count.Mul(count, a.power(passed))
			if last := len(related) - 1; last >= start && related[last].Holds(d) && d.Holds(related[last].Class) {
				related[last].Count.Add(related[last].Count, count)
			} else {
				related = append(related, Related{d, count})
			}
			passed += x.copies
		}
	})
	sortBy(related, func(r Related) Class { return r.Class })
	return related
}

// Complements returns the class of the representative's complements, if it has any. They match the homomorphisms
// from the quotient to it.
func (c Class) Complements() []Related {
	complements, exist := Related{c.poset.Bottom(), big.NewInt(1)}, true
	c.eachPrime(func(a Primary, pickets []picket) {
		length := 0
		for _, x := range pickets {
			exist = exist && (x.inside == 0 || x.inside == x.whole)
			for k := 0; x.inside == 0 && k < x.whole; k++ {
				complements.ranks[x.part][k] += x.copies
			}
			for _, y := range pickets {
				length += x.copies * y.copies * min(x.whole-x.inside, y.inside)
			}
		}
		complements.Count.Mul(complements.Count, a.power(length))
	})
	if !exist {
		return nil
	}
	return []Related{complements}
}
