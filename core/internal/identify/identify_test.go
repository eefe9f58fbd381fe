package identify_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/library"
)

// reidentify scrambles a catalogue group, identifies it, and checks the isomorphism without the search's help.
func reidentify(id *identify.Identifier, label library.Label, seed uint64) error {
	stored := grouptest.Library.Group(label)
	scrambled := grouptest.Scrambled(stored, seed)
	got, m := id.Identify(scrambled)
	if got != label {
		return fmt.Errorf("%s is identified as %s", label, got)
	}
	for x := range scrambled.Len() {
		for _, g := range scrambled.GeneratorNumbers() {
			if int(m[scrambled.Table().Mul(g, x)]) != stored.Table().Mul(int(m[g]), int(m[x])) || x != 0 && m[x] == 0 {
				return fmt.Errorf("the map to %s is no isomorphism", label)
			}
		}
	}
	return nil
}

func TestScrambledGroupsAreIdentified(t *testing.T) {
	id := identify.New(grouptest.Library)
	for label := range grouptest.UpTo(64) {
		if err := reidentify(id, label, 1); err != nil {
			t.Fatal(err)
		}
	}
	grouptest.Check(t, 60, func(t *rapid.T) {
		if err := reidentify(id, grouptest.Labels(2000).Draw(t, "group"), rapid.Uint64().Draw(t, "seed")); err != nil {
			t.Fatal(err)
		}
	})
}

func TestGroupsThatShareAFingerprintAreToldApart(t *testing.T) {
	id, shared := identify.New(grouptest.Library), 0
	for number := 1; number <= grouptest.Library.Count(243); number++ {
		label := library.Label{Order: 243, Number: number}
		if len(id.Candidates(aut.Colour(grouptest.Library.Group(label)))) > 1 {
			shared++
			if err := reidentify(id, label, 2); err != nil {
				t.Error(err)
			}
		}
	}
	if shared == 0 {
		t.Error("no two groups of order 243 share a fingerprint, so this test needs another order")
	}
}

func BenchmarkIdentifyOrder256(b *testing.B) {
	id, number := identify.New(grouptest.Library), 0
	for b.Loop() {
		number = (number + 7919) % 56092
		id.Identify(grouptest.Scrambled(grouptest.Group(256, number+1), 1))
	}
}
