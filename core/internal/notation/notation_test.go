package notation

import (
	"io/fs"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
	"groupscope/static"
)

// catalogue is an Environment with the stored data, and none of what takes a search through it.
type catalogue struct{ library *library.Library }

var env = catalogue{library.New(static.Data(), nil)}

func (catalogue) Meter() *work.Meter          { return nil }
func (catalogue) Data() fs.FS                 { return static.Data() }
func (c catalogue) Library() *library.Library { return c.library }

func (c catalogue) Group(d *Definition) (group.Group, []Generator) {
	if d.Label == nil {
		return d.Group()
	}
	g := c.library.Group(*d.Label)
	var generators []Generator
	for i, name := range family.Letters(len(g.Generators())) {
		generators = append(generators, Generator{name, g.Generators()[i]})
	}
	return g, generators
}

func (catalogue) Named(int, string) *Definition { return nil }

func (catalogue) Automorphisms(*Definition) *Definition { panic(work.Errorf(api.Unavailable, "Aut")) }
func (catalogue) Outer(*Definition) *Definition         { panic(work.Errorf(api.Unavailable, "Out")) }

func (catalogue) Extension(_, _ *Definition, _ bool, text string) *Definition {
	panic(work.Errorf(api.Ambiguous, "%s", text))
}

// build returns a text's group, made again from its generators so that no formula vouches for its order.
func build(text string) (g group.Group, failure *api.Error) {
	failure = work.Run(func() {
		d := Define(text, env)
		whole, _ := env.Group(d)
		if g = whole; d.action != nil {
			g = perm.New(nil, d.action().Degree, d.action().Generators)
		}
		if !group.SameOrder(g, whole) {
			work.Fail(api.Internal, "the generators give order %v, not %v", g.Order(), whole.Order())
		}
	})
	return g, failure
}

// requireOrders checks lines of an order followed by texts, which ¦ separates.
func requireOrders(t *testing.T, table string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(table)) {
		order, texts, _ := strings.Cut(strings.TrimSpace(line), " ")
		for text := range strings.SplitSeq(strings.ReplaceAll(texts, "⏎", "\n"), "¦") {
			if g, failure := build(text); failure != nil {
				t.Errorf("%s: %s: %s", text, failure.Code, failure.Message)
			} else if g.Order().String() != order {
				t.Errorf("%s has order %v, want %s", text, g.Order(), order)
			}
		}
	}
}

func TestNames(t *testing.T) {
	requireOrders(t, `
		1 C1 ¦ 1.1 ¦ () ¦ S1 ¦ A2 ¦ 1 ¦ (0 1)(0 1) ¦ TrivialGroup() ¦ Group(()) ¦ C5^0 ¦ S3^0 ¦ [1,2]
		24 S4 ¦ s4 ¦ S_4 ¦ S_{4} ¦ S₄ ¦ Sym(4) ¦ Sym( [ 1 .. 4 ] ) ¦ $\mathfrak{S}_4$ ¦ 𝔖₄ ¦ SymmetricGroup(IsPermGroup, 4);
		24 24.12 ¦ [ 24, 12 ] ¦ <24, 12> ¦ SmallGroup(24,12) ¦ SmallGroup([24,12]) ¦ https://www.lmfdb.org/Groups/Abstract/24.12?x=1
		24 gap> G := SymmetricGroup(4);⏎Sym( [ 1 .. 4 ] )⏎gap> Size(G);⏎24 ¦ G = S4 ¦ n := 4;; SymmetricGroup(n); # a comment
		24 S3 x C4 ¦ C4×S3 ¦ C2 x A4 ¦ 2 x A4 ¦ 8.3 x C3 ¦ Q8xZ3 ¦ Dic6 ¦ DicyclicGroup(24) ¦ DiCyclicGroup(6) ¦ C2 wr C3 ¦ ab/2.12
		8 D4 ¦ DihedralGroup(8) ¦ sage: DihedralGroup(4) ¦ C2 ≀ C2 ¦ C2wrC2 ¦ Q8 ¦ QuaternionGroup() ¦ C_{2^3} ¦ Z/2^3Z ¦ D_{2\cdot 2}
		4 V4 ¦ C2^2 ¦ C2xC2 ¦ C₂ × C₂ ¦ Z/2Z × Z/2Z ¦ ℤ/2 ⊕ ℤ/2 ¦ (Z/2)^2 ¦ \mathbb{Z}_2 \times \mathbb{Z}_2 ¦ Z2+Z2 ¦ D2 ¦ Q4 ¦ Klein four-group
		16 SD16 ¦ QD16 ¦ OD16 ¦ Q16 ¦ AbelianGroup([2,8]) ¦ ElementaryAbelianGroup(16) ¦ ab/2_2.4
		8 Z^3_2 ¦ \mathbb{Z}^{3}_{2} ¦ the dihedral group of order 8 ¦ quaternion group ¦ SmallGroup<8,3> ¦ CyclicGroup(GrpPerm, 8) ¦ E8
		6 symmetric group on 3 letters ¦ dihedral group of degree 3 ¦ Permutation Group with generators [(1,2), (1,2,3)] ¦ {e} x C6
		27 He3 ¦ Heisenberg(3)
		64 C2 wr C2^2 ¦ C2 wr C4 ¦ D4^2
		1296 S3 wr S3 ¦ S3^4
		128 C2 wr D4 ¦ C2 wr C2 wr C2
		200000 D100000
		119633 119633.1`)
}

func TestPermutations(t *testing.T) {
	requireOrders(t, `
		24 (1,2,3,4),(1,2) ¦ (1 2 3 4); (1 2) ¦ (1234), (12) ¦ (0 1 2 3), (0 1) ¦ (1,2,3,4)⏎(1,2)⏎ ¦ (a b c d) and (a b)
		24 Group( (1,2,3,4), (1,2) ); ¦ Group([ (1,2,3,4), (1,2) ]) ¦ PermutationGroup<4 | (1,2,3,4), (1,2)> ¦ sub<Sym(4) | (1,2,3,4), (1,2)>
		24 PermutationGroup([[(1,2,3,4)], [(1,2)]]) ¦ PermutationGroup(['(1,2,3,4)', '(1,2)']) ¦ ⟨(1 2 3 4), (1 2)⟩ ¦ \{(1\,2\,3\,4), (1\;2)\}
		24 [2,3,4,1], [2,1,3,4] ¦ [[2,3,4,1], [2,1,3,4]] ¦ [1 2 3 0] [1 0 2 3] ¦ Group(PermList([2,3,4,1]), PermList([2,1]))
		24 a = (1 2 3 4), b = (1 2) ¦ a := (1,2,3,4);; b := (1,2);; G := Group(a, b); ¦ PermutationGroup[{Cycles[{{1,2,3,4}}], Cycles[{{1,2}}]}]
		24 <(1,2,3), (1,2)> x C4 ¦ (<(1,2)> x C3) x V4 ¦ Subgroup(SymmetricGroup(9), [(1,2,3,4), (1,2)]) ¦ (1234), (1 2)
		2 (1,4000000000) ¦ (1 2)(3 4) ¦ (1 2) (3 4) ¦ [2,1] ¦ (1,2,3,4)^2 ¦ Group((1,2)⏎  (3,4)) ¦ (1,2)(3)(10,11)(12) ¦ {e, (12)}
		3 (1,2)(2,3) ¦ (1,2)*(2,3) ¦ (1,2,3)^-1`)
}
