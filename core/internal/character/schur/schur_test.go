package schur

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/library"
	"groupscope/core/internal/modp"
)

// above1 lists the indices that are not 1, as "degree:index", one for each Galois orbit.
func above1(g group.Group) []string {
	t := dixon.Compute(g, modp.Bound)
	indices, list := New(t), []string{}
	for _, orbit := range t.Orbits() {
		if m := indices.Of(orbit); !m.Known() {
			list = append(list, fmt.Sprintf("%d:?", t.Degree(orbit[0])))
		} else if m.Lower > 1 {
			list = append(list, fmt.Sprintf("%d:%d", t.Degree(orbit[0]), m.Lower))
		}
	}
	slices.Sort(list)
	return list
}

func TestClassicalIndices(t *testing.T) {
	for _, c := range []struct {
		name          string
		order, number int
		want          []string
	}{
		{"the trivial group", 1, 1, nil},
		{"Q8", 8, 4, []string{"2:2"}},
		{"C3:C4", 12, 1, []string{"2:2"}},
		{"SD16", 16, 8, nil},
		{"Q16", 16, 9, []string{"2:2"}},
		{"SL(2,3)", 24, 3, []string{"2:2"}},
		{"GL(2,3)", 48, 29, nil},
		{"the binary octahedral group", 48, 28, []string{"2:2", "4:2"}},
		{"C7:C9", 63, 1, []string{"3:3"}},
		{"SL(2,5)", 120, 5, []string{"2:2", "4:2", "6:2"}},
		{"SL(2,7)", 336, 114, []string{"6:2", "8:2"}},
		{"S6", 720, 763, nil},
	} {
		if got := above1(grouptest.Group(c.order, c.number)); !slices.Equal(got, c.want) {
			t.Errorf("%s has the indices %v, want %v", c.name, got, c.want)
		}
	}
}

// metacyclic returns <a, b | a^m, b^n = a^s, b·a = a^r·b>.
func metacyclic(m, n, r, s int) group.Group {
	times := func(x, y group.Element) group.Element {
		i, j, k, l := dense.Number(x)%m, dense.Number(x)/m, dense.Number(y)%m, dense.Number(y)/m
		return dense.Element((i+k*arith.PowMod(r, j, m)+(j+l)/n*s)%m + (j+l)%n*m)
	}
	return dense.Enumerate(nil, dense.Element(0), []group.Element{dense.Element(1), dense.Element(m)}, times).Group
}

func isFaithful(t *dixon.Table, row int) bool {
	return !slices.ContainsFunc(t.Divisions[1:], func(d []dixon.Conjugate) bool { return t.InKernel(row, d) })
}

func faithfulIndex(g group.Group) Index {
	t := dixon.Compute(g, modp.Bound)
	for _, orbit := range t.Orbits() {
		if isFaithful(t, orbit[0]) {
			return New(t).Of(orbit)
		}
	}
	return Index{}
}

// Fein, Gordon and Smith: for odd n, Hamilton's quaternions stay a division algebra over Q(ζₙ) exactly when 2 has
// odd order modulo n. Only the place 2 decides this.
func TestQuaternionsOverCyclotomicFields(t *testing.T) {
	for n := 3; n < 40; n += 2 {
		order, want := 1, 1
		for arith.PowMod(2, order, n) != 1 {
			order++
		}
		want += order % 2
		r := 1
		for r%4 != 3 {
			r += n
		}
		if got := faithfulIndex(metacyclic(4*n, 2, r, 2*n)); got != (Index{want, want}) {
			t.Errorf("Q8 × C%d has the index %v, want %d", n, got, want)
		}
	}
}

// Let the cyclic group of order d·z act with order d on that of prime order p, where d and z are powers of one prime.
// The simple component is the cyclic algebra of ζ_z for a tame extension of degree d, so at p, where ζ_z is
// rational, its index is the order of ζ_z among the units of GF(p) modulo d-th powers.
func TestCyclicAlgebras(t *testing.T) {
	for _, c := range [][3]int{{7, 3, 3}, {13, 3, 3}, {19, 3, 3}, {19, 3, 9}, {19, 9, 3}, {37, 3, 3}, {11, 5, 5},
		{5, 4, 4}, {5, 2, 4}, {13, 4, 4}, {17, 4, 4}, {17, 8, 4}, {17, 4, 8}, {17, 8, 8}} {
		p, d, z := c[0], c[1], c[2]
		want := d / arith.GCD(d, (p-1)/z)
		g := metacyclic(p, d*z, arith.PowMod(arith.PrimitiveRoot(p), (p-1)/d, p), 0)
		if got := faithfulIndex(g); got != (Index{want, want}) {
			t.Errorf("C%d:C%d acting with order %d has the index %v, want %d", p, d*z, d, got, want)
		}
	}
}

// An index divides the multiplicity of its character in every permutation character, and is even for a quaternionic one.
func TestIndicesDivideMultiplicities(t *testing.T) {
	grouptest.Check(t, 60, func(r *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(250).Filter(func(l library.Label) bool { return l.Order%64 != 0 }).Draw(r, "group"))
		table, subgroups := dixon.Compute(g, modp.Bound), g.SubgroupClasses()
		indices, f := New(table), table.Field
		for _, orbit := range table.Orbits() {
			m, row := indices.Of(orbit), table.Rows[orbit[0]]
			if table.Indicator(orbit[0]) == -1 && m != (Index{2, 2}) {
				r.Fatalf("a quaternionic character has the index %v", m)
			}
			for i := 0; m.Lower > 1 && i < subgroups.Len(); i++ {
				var sum uint32
				for _, tally := range subgroups.Gassmann(i) {
					sum = f.Add(sum, f.Mul(uint32(tally.Count), row[tally.Class]))
				}
				if multiplicity := int(sum) / subgroups.Order(i); multiplicity%m.Lower != 0 {
					r.Fatalf("the index %d does not divide the multiplicity %d", m.Lower, multiplicity)
				}
			}
		}
	})
}

// The indices at odd primes come from subgroups, and that at infinity from the indicator. For a rational character,
// Hasse's law ties them to the index at 2.
func TestReciprocity(t *testing.T) {
	for _, order := range []int{48, 72, 96, 120, 144, 200, 240} {
		for number := 1; number <= grouptest.Library.Count(order); number += 2 {
			table := dixon.Compute(grouptest.Group(order, number), modp.Bound)
			indices := New(table)
			for _, orbit := range table.Orbits() {
				if len(orbit) > 1 || table.Degree(orbit[0])%2 == 1 {
					continue
				}
				ramified := (1 - table.Indicator(orbit[0])) / 2
				for _, p := range arith.Factor(order).Primes() {
					m, ok := indices.local(orbit[0], p, 2)
					if !ok {
						t.Fatalf("%d.%d has an unknown index at %d", order, number, p)
					}
					ramified += m - 1
				}
				if ramified%2 == 1 {
					t.Errorf("%d.%d has a quaternion algebra that ramifies at %d places", order, number, ramified)
				}
			}
		}
	}
}
