// Package schur finds Schur indices over Q from their local factors, and says so when it cannot.
//
// The index of χ is the least common multiple of its indices over R and over each Qₚ. For a prime q, the theorem of
// Brauer and Witt moves the q-part of a local index to a character of a subgroup ⟨x⟩⋊Q with Q a q-group. There
// Benard's formula gives it at every odd p, and Hasse's law that the local invariants sum to zero mostly gives it at 2.
package schur

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// Index is what is proved of a Schur index: it is a multiple of Lower and divides Upper.
type Index struct {
	Lower, Upper int
}

// Known reports whether the index is proved to be Lower.
func (m Index) Known() bool { return m.Lower == m.Upper }

// Indices finds the Schur indices of one table's characters, keeping the subgroups that serve them all.
type Indices struct {
	table     *dixon.Table
	subgroups map[int][]*subgroup // by q
	found     map[int]Index       // by row
}

// subgroup is hyperelementary. Its table is found when first needed, and stays nil if that meets a limit.
type subgroup struct {
	group group.Group
	tried bool
	table *dixon.Restriction
}

// New prepares to find Schur indices.
func New(t *dixon.Table) *Indices {
	return &Indices{t, map[int][]*subgroup{}, map[int]Index{}}
}

// Of returns the Schur index of a Galois orbit of rows.
func (s *Indices) Of(orbit []int) Index {
	t, row := s.table, slices.Min(orbit)
	if m, ok := s.found[row]; ok {
		return m
	}
	m := Index{1, 1}
	for _, factor := range arith.Factor(s.bound(row)) {
		q, most := factor.Prime, arith.Pow(factor.Prime, factor.Exponent)
		part := Index{1, 1}
		if q == 2 && t.Indicator(row) == -1 {
			part = Index{2, 2}
		}
		// A local index is 1 at a prime where χ has defect zero. Elsewhere it divides p − 1, or 2 if p = 2.
		for _, p := range slices.Backward(arith.Factor(t.Order / t.Degree(row)).Primes()) {
			if possible := arith.GCD(most, max(p-1, 2)); possible > part.Lower {
				if local, ok := s.local(row, p, q); ok {
					part.Lower = max(part.Lower, local)
				} else {
					part.Upper = max(part.Upper, possible)
				}
			}
		}
		m = Index{m.Lower * part.Lower, m.Upper * max(part.Lower, part.Upper)}
	}
	s.found[row] = m
	return m
}

// bound returns a multiple of the index. The index divides the multiplicity of χ in the permutation character on the
// cosets of any cyclic subgroup, and by Benard and Schacher the field of χ holds the roots of unity of that order.
func (s *Indices) bound(row int) int {
	t, f := s.table, s.table.Field
	bound := arith.GCD(t.Degree(row), t.Exponent)
	for _, u := range t.Units() {
		// Going round the orbit's cycle of u gives only some of the units that fix χ, which is enough for a bound.
		power := u
		for image := t.Galois(u)[row]; image != row; image = t.Galois(u)[image] {
			power = arith.MulMod(power, u, t.Exponent)
		}
		bound = arith.GCD(bound, power-1)
	}
	if t.Indicator(row) != 0 {
		bound = arith.GCD(bound, 2)
	}
	for _, division := range t.Divisions {
		if bound == 1 {
			break
		}
		var sum uint32
		class := division[0].Class
		for j := range t.Orders[class] {
			sum = f.Add(sum, t.Rows[row][t.Power(class, j)])
		}
		bound = arith.GCD(bound, int(f.Mul(sum, f.Inv(uint32(t.Orders[class])))))
	}
	return bound
}

// local returns the q-part of the index of χ over Qₚ. Let θ be a character of a subgroup whose multiplicity in χ is
// prime to q, as is the degree of Qₚ(χ,θ) over Qₚ(χ). Then χ and θ have the same q-part of the index over Qₚ(χ,θ).
func (s *Indices) local(row, p, q int) (int, bool) {
	t := s.table
	if p == 2 && !mayBeDyadic(t, row) {
		return 1, true
	}
	galois, chi := decompositionGroup(t, p), character{t, row}
	for _, h := range s.hyperelementary(q) {
		if !h.tried {
			_ = work.Attempt(func() { h.table = t.Restrict(h.group) })
			h.tried = true
		}
		if h.table == nil {
			continue
		}
		for i, multiplicity := range h.table.Decompose(dixon.Compose(t.Rows[row], h.table.Fusion)) {
			if multiplicity%q == 0 {
				continue
			}
			theta := character{h.table.Table, i}
			both := fieldDegree(galois, chi, theta)
			if both/fieldDegree(galois, chi)%q == 0 {
				continue
			}
			// Extending a local field divides the index by as much as the degree shares with it.
			extension := both / fieldDegree(galois, theta)
			if p == 2 && extension%2 == 0 {
				return 1, true
			}
			if m, ok := theta.localIndex(p); ok {
				return arith.Pow(q, arith.Valuation(m/arith.GCD(m, extension), q)), true
			}
		}
	}
	return 0, false
}

// hyperelementary returns, the largest first, ⟨x⟩⋊Q for each cyclic subgroup ⟨x⟩ of order prime to q and a Sylow
// q-subgroup Q of its normalizer. By the induction theorem of Witt and Berman, one of them has a θ for each χ.
func (s *Indices) hyperelementary(q int) []*subgroup {
	if list, ok := s.subgroups[q]; ok {
		return list
	}
	t, g := s.table, s.table.Group
	var list []*subgroup
	for _, division := range t.Divisions {
		if class := division[0].Class; t.Orders[class]%q != 0 {
			_ = work.Attempt(func() {
				x := g.Classes().Representative(class)
				h := g.Normalizer(g.Subgroup(x)).Sylow(q).Closure(x)
				if !slices.ContainsFunc(list, func(other *subgroup) bool { return group.Equal(other.group, h) }) {
					list = append(list, &subgroup{group: h})
				}
			})
		}
	}
	sorting.Stable(list, func(a, b *subgroup) int { return cmp.Compare(0, a.group.Order().Cmp(b.group.Order())) })
	s.subgroups[q] = list
	return list
}
