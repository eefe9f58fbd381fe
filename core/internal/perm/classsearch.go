package perm

import (
	"cmp"
	"iter"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

const (
	// maxSearchedClasses limits the classes that are found one by one.
	maxSearchedClasses = 5000
	classSteps         = 1_500_000_000
	// cheapTests is the most that an element is tested against without a finer invariant, as classes times the degree.
	cheapTests = 512
)

// searchedClasses holds a representative of each class. An element is placed by an invariant, and then by tests of
// conjugacy among the classes that share it.
type searchedClasses struct {
	group    *Group
	orbits   []int32
	orbitals []int32 // nil where they tell no more than the orbits
	list     []*class
	alike    map[uint64][]*class // by invariant, the larger first
	tuples   *tupleOrbits        // made when first needed
}

type class struct {
	number, order  int
	representative Perm
	size           *big.Int
	centralizer    *chain
	test           *transporter
	powers         map[int]int
	fine           *uint64 // the finer invariant, once it is needed
}

func newSearchedClasses(g *Group) *searchedClasses {
	c := &searchedClasses{group: g, orbits: orbitNumbers(g.degree, g.generators), alike: map[uint64][]*class{}}
	if g.degree <= explicitDegree {
		if orbitals, rank := orbitalNumbers(g.degree, g.generators); rank > 2 {
			c.orbitals = orbitals
		}
	}
	return c
}

func checkClassCount(count, limit int) {
	if count > limit {
		work.Limit("the group has more than the limit of %d conjugacy classes", limit)
	}
}

// checkSamples meets a limit if random elements of a large group show that its classes are too many.
func (c *searchedClasses) checkSamples(limit int) {
	if c.group.order.BitLen() <= 30 {
		return
	}
	if c.group.hasLargeCentralizers(4 * limit) {
		work.Limit("a sample of elements shows far more than the limit of %d conjugacy classes", limit)
	}
	checkClassCount(c.sampleInvariants(limit), limit)
}

// searchClasses draws elements until the sizes of their classes sum to the group's order. Each is drawn from the
// centralizer of the one before, which in the long run meets all classes equally often (Jerrum's Burnside process).
func searchClasses(g *Group, limit int) *searchedClasses {
	c := newSearchedClasses(g)
	c.checkSamples(limit)
	steps := newBudget(g.meter, "the search for conjugacy classes", classSteps)
	var s source
	missing := new(big.Int).Set(g.order)
	for pending := []Perm{Identity(g.degree)}; missing.Sign() > 0; {
		x := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		steps.spend(g.degree * (12 + g.chain().cost(0)))
		invariant := c.invariant(x)
		found := c.among(steps, c.narrowed(steps, c.alike[invariant], x), x)
		isNew := found == nil
		if isNew {
			found = c.add(steps, x, invariant)
			missing.Sub(missing, found.size)
			checkClassCount(len(c.list), limit)
			g.meter.Progress("Conjugacy classes", len(c.list), 0)
		}
		if len(pending) == 0 {
			pending = append(pending, found.centralizer.random(&s))
		}
		if isNew && found.order > 2 {
			pending = append(pending, x.Inv())
			for _, p := range arith.Factor(found.order).Primes() {
				pending = append(pending, x.Power(p))
			}
		}
	}
	slices.SortStableFunc(c.list, func(a, b *class) int { return cmp.Or(cmp.Compare(a.order, b.order), a.size.Cmp(b.size)) })
	for i, class := range c.list {
		class.number = i
	}
	return c
}

// hasLargeCentralizers reports whether those of several random elements all pass a bound. The number of classes is
// the mean order of a centralizer.
func (g *Group) hasLargeCentralizers(bound int) bool {
	var s source
	for range 10 {
		if group.OrderAtMost(g.centralizer(g.chain().random(&s)), bound) {
			return false
		}
	}
	return true
}

// sampleInvariants returns a lower bound on the number of classes, so that a hopeless search need not begin. It draws
// elements for as long as many of them are of new kinds.
func (c *searchedClasses) sampleInvariants(limit int) int {
	var s source
	seen := map[uint64]bool{}
	for draws := 0; len(seen) <= limit && draws < 100+8*len(seen); draws++ {
		c.group.meter.Step(c.group.degree * c.group.chain().cost(0))
		x := c.group.chain().random(&s)
		for _, k := range []int{1, 2, 3} {
			seen[c.invariant(x.Power(k))] = true
		}
	}
	return len(seen)
}

func (c *searchedClasses) add(steps *budget, x Perm, invariant uint64) *class {
	found := &class{representative: x, order: x.Order(), size: big.NewInt(1), centralizer: c.group.chain()}
	if slices.ContainsFunc(c.group.generators, func(y Perm) bool { return !x.Commutes(y) }) {
		found.test = c.group.newTransporter(steps, x)
		found.centralizer = found.test.centralizer(x)
		found.size.Quo(c.group.order, found.centralizer.order())
	}
	alike := c.alike[invariant]
	at, _ := slices.BinarySearchFunc(alike, found, func(a, b *class) int { return b.size.Cmp(a.size) })
	c.list, c.alike[invariant] = append(c.list, found), slices.Insert(alike, at, found)
	return found
}

// invariant hashes each cycle's length and orbit, with the orbitals that join its points at each distance that
// divides the length.
func (c *searchedClasses) invariant(x Perm) uint64 {
	sum := uint64(0)
	x.eachCycle(func(cycle []int32) {
		length := len(cycle)
		hash := uint64(length)<<32 | uint64(c.orbits[cycle[0]])
		for d := 1; c.orbitals != nil && 2*d <= length; d++ {
			if length%d == 0 {
				hash = arith.Mix(hash) + uint64(c.orbitals[int(cycle[0])*len(x)+int(cycle[d])])
			}
		}
		sum += arith.Mix(hash)
	})
	return sum
}

// narrowed drops from a list of classes those that a finer invariant tells from x's.
func (c *searchedClasses) narrowed(steps *budget, classes []*class, x Perm) []*class {
	if len(classes) < 2 || len(classes)*len(x) <= cheapTests {
		return classes
	}
	if c.tuples == nil {
		c.tuples = newTupleOrbits(c.group, tupleImages/len(x))
	}
	steps.spend(8 * len(x))
	own := c.tuples.alongCycles(x)
	return slices.DeleteFunc(slices.Clone(classes), func(other *class) bool {
		if other.fine == nil {
			other.fine = new(c.tuples.alongCycles(other.representative))
		}
		return *other.fine != own
	})
}

// among returns the one of the classes that holds x, or nil.
func (c *searchedClasses) among(steps *budget, classes []*class, x Perm) *class {
	if len(classes) == 0 {
		return nil
	}
	to := newTuple(len(x), x)
	for _, class := range classes {
		if slices.Equal(class.representative, x) || class.test != nil && class.test.reaches(steps, to) {
			return class
		}
	}
	return nil
}

func (c *searchedClasses) of(x Perm) int {
	steps := newBudget(c.group.meter, "a test of conjugacy", searchSteps)
	alike := c.narrowed(steps, c.alike[c.invariant(x)], x)
	last := len(alike) - 1
	if last > 0 {
		if found := c.among(steps, alike[:last], x); found != nil {
			return found.number
		}
	}
	return alike[last].number
}

func (c *searchedClasses) Len() int { return len(c.list) }
func (c *searchedClasses) Representative(i int) group.Element {
	return c.list[i].representative.Element()
}
func (c *searchedClasses) Size(i int) *big.Int    { return c.list[i].size }
func (c *searchedClasses) ElementOrder(i int) int { return c.list[i].order }
func (c *searchedClasses) Of(x group.Element) int { return c.of(FromElement(x)) }

func (c *searchedClasses) Power(i, k int) int {
	class := c.list[i]
	k = arith.Mod(k, class.order)
	power, known := class.powers[k]
	if !known {
		power = c.of(class.representative.Power(k))
		if class.powers == nil {
			class.powers = map[int]int{}
		}
		class.powers[k] = power
	}
	return power
}

func (c *searchedClasses) Members(i int) iter.Seq[group.Element] {
	return c.group.conjugates(c.list[i].representative, c.list[i].size)
}
