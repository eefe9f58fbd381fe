// Package hoelder gives the groups whose order has at most three prime factors, as Otto Hölder classified them in
// 1893, in the numbering of the Small Groups library. docs/library.md lists them.
package hoelder

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/pc"
)

// kind is one entry in the classification for an order: a group, or a run of groups that differ by a parameter.
type kind struct {
	count int
	// present returns the presentation of one of them, counted from 0.
	present func(i int) *pc.Presentation
	// locate is set for a run. It returns the place in the run of a group that is in it.
	locate locator
}

// Holds reports whether an order has at most three prime factors.
func Holds(order int) bool { return order >= 1 && arith.Factor(order).Omega() <= 3 }

// Count returns the number of groups of an order with at most three prime factors, and 0 for any other order.
func Count(order int) (count int) {
	for _, k := range kinds(order) {
		count += k.count
	}
	return count
}

// Presentation returns a presentation, with prime relative orders, of a group with a number from 1 to Count(order).
func Presentation(order, number int) *pc.Presentation {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	for _, k := range kinds(order) {
		if number <= k.count {
			return k.present(number - 1)
		}
		number -= k.count
	}
	return nil
}

func kinds(order int) []kind {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	if !Holds(order) {
		return nil
	}
	var primes []int
	for _, factor := range arith.Factor(order) {
		primes = append(primes, slices.Repeat([]int{factor.Prime}, factor.Exponent)...)
	}
	var list []kind
	switch {
	case len(primes) == 2 && primes[0] == primes[1]:
		list = []kind{single(true, primes, power(0, 1))}
	case len(primes) == 2:
		list = []kind{single(divides(primes[0], primes[1]), primes, acts(0, 1, primes[0]))}
	case len(primes) < 2:
	case primes[0] == primes[2]:
		list = cubeKinds(primes[0])
	case primes[0] == primes[1]:
		list = smallSquareKinds(primes[0], primes[2])
	case primes[1] == primes[2]:
		list = largeSquareKinds(primes[0], primes[1])
	default:
		list = squarefreeKinds(primes[0], primes[1], primes[2])
	}
	// The direct product of groups of prime order is always last.
	return slices.DeleteFunc(append(list, single(true, primes)), func(k kind) bool { return k.count == 0 })
}

func cubeKinds(p int) []kind {
	orders := []int{p, p, p}
	heisenberg := conjugate(1, 0, 1, 1)
	return []kind{
		single(true, orders, power(0, 1), power(1, 2)),
		single(true, orders, power(0, 2)),
		single(true, orders, heisenberg),
		single(p > 2, orders, heisenberg, power(0, 2)),
		single(p == 2, orders, heisenberg, power(0, 2), power(1, 2)),
	}
}

// smallSquareKinds is for p²q with p < q.
func smallSquareKinds(p, q int) []kind {
	orders := []int{p, p, q}
	return []kind{
		single(divides(p, q), orders, power(0, 1), acts(0, 2, p)),
		single(true, orders, power(0, 1)),
		single(divides(p*p, q), orders, power(0, 1), acts(0, 2, p*p), acts(1, 2, p)),
		single(q == 3, []int{3, 2, 2}, conjugate(1, 0, 0, 1), conjugate(2, 0, 1, 1)),
		single(divides(p, q), orders, acts(0, 2, p)),
	}
}

// largeSquareKinds is for pq² with p < q.
func largeSquareKinds(p, q int) []kind {
	orders := []int{p, q, q}
	onCyclic := func(r *pc.Presentation) {
		lifted := arith.PowMod(root(p, q), q, q*q)
		conjugate(1, 0, lifted%q, lifted/q)(r)
	}
	irreducibly := func(r *pc.Presentation) {
		conjugate(1, 0, 0, 1)(r)
		conjugate(2, 0, q-1, rotationTrace(p, q))(r)
	}
	diagonal := kind{locate: locateDiagonal(p, q), present: func(i int) *pc.Presentation {
		return present(orders, acts(0, 1, p), raises(0, 2, arith.PowMod(root(p, q), ratio(p, i), q)))
	}}
	if divides(p, q) {
		diagonal.count = (p + 1) / 2
	}
	return []kind{
		single(divides(p, q), orders, power(1, 2), onCyclic, acts(0, 2, p)),
		single(true, orders, power(1, 2)),
		single(divides(p, q), orders, acts(0, 2, p)),
		single(p > 2 && (q+1)%p == 0, orders, irreducibly),
		diagonal,
	}
}

// squarefreeKinds is for pqr with p < q < r.
func squarefreeKinds(p, q, r int) []kind {
	orders := []int{p, q, r}
	onBoth := kind{locate: locateOnBoth(p, q, r), present: func(i int) *pc.Presentation {
		return present(orders, raises(0, 1, arith.PowMod(leastRoot(p, q), i+1, q)), raises(0, 2, leastRoot(p, r)))
	}}
	if divides(p, q) && divides(p, r) {
		onBoth.count = p - 1
	}
	return []kind{
		single(divides(p*q, r), orders, acts(0, 2, p), acts(1, 2, q)),
		single(divides(q, r), orders, acts(1, 2, q)),
		single(divides(p, q), orders, acts(0, 1, p)),
		single(divides(p, r), orders, acts(0, 2, p)),
		onBoth,
	}
}

// divides reports whether a cyclic group of order n can act faithfully on one of prime order q.
func divides(n, q int) bool { return (q-1)%n == 0 }

// relation adds one relation to a presentation.
type relation func(*pc.Presentation)

// power makes generator j the power of generator i.
func power(i, j int) relation { return func(p *pc.Presentation) { p.Set(i, i, p.Generator(j)) } }

// conjugate sets what the first generator conjugates generator j to.
func conjugate(j int, image ...int) relation {
	return func(p *pc.Presentation) { p.Set(0, j, image) }
}

// raises makes generator i conjugate generator j to its e-th power.
func raises(i, j, e int) relation { return func(p *pc.Presentation) { p.Set(i, j, p.Syllable(j, e)) } }

// acts makes generator i act on generator j by an automorphism of order n.
func acts(i, j, n int) relation {
	return func(p *pc.Presentation) { raises(i, j, root(n, p.Orders[j]))(p) }
}

func present(orders []int, relations ...relation) *pc.Presentation {
	p := pc.NewPresentation(orders...)
	for _, add := range relations {
		add(p)
	}
	return p
}

// single is one group, if it exists.
func single(exists bool, orders []int, relations ...relation) kind {
	if !exists {
		return kind{}
	}
	return kind{count: 1, present: func(int) *pc.Presentation { return present(orders, relations...) }}
}
