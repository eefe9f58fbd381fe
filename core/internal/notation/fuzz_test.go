package notation

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/work"
)

var groupSeeds = strings.Split(`S₄ × D_{8}^2¦(1,2,3)(4 5), (12)¦[[1,z],[0,Z(9)^2]] over GF(9)¦<r,s | r^4 = s^2 = [r,s]^2 = 1> within 99 cosets¦`+
	`gap> F := FreeGroup("a","b");; G := F/[F.1^2, b^3, Comm(a,b)];¦\begin{pmatrix}0&i\\ \frac{1}{2}&0\end{pmatrix}¦C7:C3 via a -> a^2¦ab/12_3.6¦`+
	`PSU(3,2) wr C2¦O^+_4(2)¦W(I_2(5))¦(Z/8Z)^*¦Table1(["e","a"], [[2,1]])¦sub<GL(2,Z/4) | [1,1,0,1]>¦e,a`+"\n"+`a,e¦8T39¦`+
	`lmfdb.org/Groups/Abstract/ab/2_2¦Hol(C8)¦a = [2,1,3]; b = [[(1,2)]]¦Spin-(4,1)¦Sz(2) x M4(2) x A(1,3)¦Dih(V4)¦GO(+1,2,3)¦E(4) x F4`, "¦")

var wordSeeds = []string{"a^-1 b, [a,b]", "(1,2)(2 3)^(1,4)", "[[1,z],[0,1]]^2", "(r s, (12))", "7*-2", "<(a b), [[i,0],[0,1/0]]>"}

func requireNoCrash(t rapid.TB, text string, compute func()) {
	failure := work.Run(compute)
	if failure != nil && (failure.Code == api.Internal || failure.Position != nil && *failure.Position > utf8.RuneCountInString(text)) {
		t.Errorf("%q: %s", text, failure.Message)
	}
}

// tryGroup reads any text, and builds its group if that is surely quick.
func tryGroup(t rapid.TB, text string) {
	requireNoCrash(t, text, func() {
		if reading := Read(text, env); len(reading.Order) < 4 && (reading.Order != "" || !strings.ContainsAny(text, "56789|:w")) {
			d := Define(text, env)
			if _, generators := env.Group(d); d.Format != nil && len(generators) > 0 {
				d.Format(generators[0].Element)
			}
		}
	})
}

// wordTrier returns a function that evaluates any text in groups of each notation.
func wordTrier() func(rapid.TB, string) {
	var groups []*Definition
	for _, text := range []string{"S4", "GL(2,4)", "D4 x S3", "U(15)", "(a b c), (a b)", "[[i,0],[0,-i]]", "PGL(2,Z/6)"} {
		groups = append(groups, Define(text, env))
	}
	return func(t rapid.TB, text string) {
		for _, d := range groups {
			requireNoCrash(t, text, func() {
				g, generators := d.Group()
				for _, written := range Evaluate(text, env, d, g, generators) {
					d.Format(written.Element)
				}
			})
		}
	}
}

func FuzzDefine(f *testing.F) {
	for _, seed := range groupSeeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { tryGroup(t, text) })
}

func FuzzEvaluate(f *testing.F) {
	for _, seed := range wordSeeds {
		f.Add(seed)
	}
	tryWord := wordTrier()
	f.Fuzz(func(t *testing.T, text string) { tryWord(t, text) })
}

// spliced returns a seed with short stretches replaced by stretches of others.
func spliced(t *rapid.T, seeds []string) string {
	text, all := []rune(rapid.SampledFrom(seeds).Draw(t, "seed")), []rune(strings.Join(seeds, "0"))
	for range rapid.IntRange(1, 3).Draw(t, "splices") {
		mixed := arith.Mix(rapid.Uint64().Draw(t, "places"))
		at, from := int(mixed>>8&0xffff)%(len(text)+1), int(mixed>>24&0xffff)%len(all)
		text = slices.Replace(text, at, min(at+int(mixed%4), len(text)), all[from:min(from+int(mixed>>2%4), len(all))]...)
	}
	return string(text)
}

func TestSplicedTexts(t *testing.T) {
	tryWord := wordTrier()
	grouptest.Check(t, 1000, func(t *rapid.T) {
		tryGroup(t, spliced(t, groupSeeds))
		tryWord(t, spliced(t, wordSeeds))
	})
}
