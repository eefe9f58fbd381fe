package ops

import (
	"math/big"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/homology"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/property"
	"groupscope/core/internal/work"
)

func init() { register(invariants) }

var leastActionMemo dossier.Memo[perm.Action]

func leastAction(d *dossier.Dossier) perm.Action {
	return leastActionMemo.Get(d, func() perm.Action { return invariant.LeastAction(groupForDegrees(d)) })
}

// groupForDegrees goes through the dossier's lattice, which remembers a limit, so that it is met only once.
func groupForDegrees(d *dossier.Dossier) group.Group {
	if invariant.DegreesNeedSubgroups(d.Group()) {
		d.Lattice()
	}
	return d.Group()
}

// orOmitted returns a value, or notes under a key the limit that it met and returns nil.
func orOmitted[T any](omissions *api.Omissions, key string, compute func() T) *T {
	var value T
	if limit := work.Attempt(func() { value = compute() }); limit != nil {
		*omissions = append(*omissions, api.Omission{Key: key, Reason: limit.Message})
		return nil
	}
	return &value
}

// invariantMethods computes each invariant of one group.
type invariantMethods struct {
	rank, commutatorLength                        func() int
	eulerian, permutationDegree, transitiveDegree func() *big.Int
	abelianization, multiplier                    func() abelian.Type
}

func methodsFor(d *dossier.Dossier) invariantMethods {
	if t, isAbelian := d.Abelian(); isAbelian {
		return invariantMethods{
			rank: t.Rank, commutatorLength: func() int { return 0 }, eulerian: t.Eulerian,
			permutationDegree: t.PermutationDegree, transitiveDegree: t.Order,
			abelianization: func() abelian.Type { return t }, multiplier: t.SchurMultiplier,
		}
	}
	g := d.Group()
	return invariantMethods{
		rank:             func() int { return invariant.Rank(g) },
		commutatorLength: func() int { return invariant.CommutatorLength(g) },
		eulerian: func() *big.Int {
			automorphisms := d.Automorphisms().Order
			tuples := invariant.GeneratingTuples(g)(invariant.Rank(g))
			return tuples.Quo(tuples, automorphisms)
		},
		permutationDegree: func() *big.Int { return big.NewInt(int64(leastAction(d).Degree)) },
		transitiveDegree:  func() *big.Int { return invariant.TransitiveDegree(groupForDegrees(d)) },
		abelianization:    func() abelian.Type { return abelian.Abelianization(g) },
		multiplier:        func() abelian.Type { return homology.SchurMultiplier(g) },
	}
}

func invariants(shelf *dossier.Shelf, q api.InvariantsRequest) *api.Invariants {
	d := shelf.Open(q.Group)
	methods, r := methodsFor(d), new(api.Invariants)
	integer := func(key string, compute func() *big.Int) *api.Int {
		return orOmitted(&r.NotComputed, key, func() api.Int { return api.NewBigInt(compute()) })
	}
	truth := func(key string) *bool {
		p := property.Find(groupProperties(d), key)
		if p.Holds == nil {
			r.NotComputed = append(r.NotComputed, api.Omission{Key: key, Reason: p.Reason})
		}
		return p.Holds
	}
	named := func(t abelian.Type) api.AbelianGroup {
		return api.AbelianGroup{GroupRef: typeRef(d, t), Primary: t.PrimaryName()}
	}
	r.Rank, r.Eulerian = orOmitted(&r.NotComputed, "rank", methods.rank), integer("eulerian_function", methods.eulerian)
	r.PermutationDegree = integer("permutation_degree", methods.permutationDegree)
	r.TransitiveDegree = integer("transitive_degree", methods.transitiveDegree)
	r.Abelianization = named(methods.abelianization())
	orOmitted(&r.NotComputed, "schur_multiplier", func() bool {
		multiplier := methods.multiplier()
		r.SchurGroup = new(named(multiplier))
		checkListed(primaryFactors(multiplier), "cyclic factors")
		r.SchurMultiplier = cyclicOrders(multiplier.PrimePowers())
		return true
	})
	r.CommutatorLength = orOmitted(&r.NotComputed, "commutator_length", func() int { return max(1, methods.commutatorLength()) })
	r.Monomial, r.Rational, r.Metacyclic = truth("monomial"), truth("rational"), truth("metacyclic")
	return r
}

// primaryFactors counts the cyclic factors of prime-power order.
func primaryFactors(t abelian.Type) int {
	count := 0
	for _, a := range t {
		count += a.Rank()
	}
	return count
}
