package fp

import (
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

func randomPresentation(t *rapid.T) Presentation {
	p := Presentation{Generators: rapid.IntRange(2, 3).Draw(t, "generators")}
	for g := range p.Generators {
		if order := rapid.IntRange(1, 8).Draw(t, "order"); order > 1 {
			p.Relators = append(p.Relators, Word{{g, order}})
		}
	}
	for range rapid.IntRange(1, 4).Draw(t, "relators") {
		var w Word
		for range rapid.IntRange(2, 5).Draw(t, "syllables") {
			w = w.Append(Word{{rapid.IntRange(0, p.Generators-1).Draw(t, "generator"), rapid.IntRange(-2, 3).Draw(t, "exponent")}})
		}
		p.Relators = append(p.Relators, w.Power(rapid.IntRange(1, 3).Draw(t, "power")))
	}
	return p
}

// The action must satisfy the relators and have the stated order, which must be the index of the trivial subgroup by
// an enumeration with no labels, no involutions and no simplification.
func TestAgainstPlainEnumeration(t *testing.T) {
	grouptest.Check(t, 300, func(t *rapid.T) {
		p := randomPresentation(t)
		plain := enumerate(nil, newAlphabet(p, make([]int, p.Generators)), attempt{}, 3000)
		failure := work.Run(func() {
			action, order := p.Realize(nil, 5000)
			if action == nil {
				return
			}
			for _, relator := range p.Relators {
				x := perm.Identity(action.Degree)
				for _, s := range relator {
					x = x.Mul(action.Generators[s.Generator].Power(s.Exponent))
				}
				if !x.IsIdentity() {
					work.Fail(api.Internal, "the relator %v does not hold", relator)
				}
			}
			if got := perm.New(nil, action.Degree, action.Generators).Order(); got.Cmp(order) != 0 || plain != nil && int64(plain.live) != order.Int64() {
				work.Fail(api.Internal, "the order is %v, and the action's is %v", order, got)
			}
		})
		if failure != nil && (failure.Code != api.Infinite || plain != nil) {
			t.Fatalf("%v: %v", p, failure)
		}
	})
}

// BenchmarkFibonacci enumerates F(2,7), of order 29.
func BenchmarkFibonacci(b *testing.B) {
	p := Presentation{Generators: 7}
	for i := range 7 {
		p.Relators = append(p.Relators, Word{{i, 1}, {(i + 1) % 7, 1}, {(i + 2) % 7, -1}})
	}
	for b.Loop() {
		if _, order := p.Realize(nil, DefaultCosets); order == nil || order.Int64() != 29 {
			b.Fatalf("the order is %v", order)
		}
	}
}
