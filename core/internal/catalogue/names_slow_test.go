//go:build slow

package catalogue

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/naming"
)

func TestStoredNamesOfAllOrdersAreRecomputed(t *testing.T) { checkRecomputed(t, 300, 2000) }

func TestStoredNamesOfAllOrdersAreTrue(t *testing.T) {
	grouptest.Check(t, 300, func(t *rapid.T) { checkTrue(t, grouptest.Labels(2000).Draw(t, "label")) })
}

// Every name of a family's member or of a wreath product, but for the many that are cyclic or dihedral.
func TestStoredAtomsAreTrue(t *testing.T) {
	for position := range grouptest.Library.Total() {
		label := grouptest.Library.At(position)
		if text := storedName(label); !naming.IsOpen(text) && !strings.Contains(text, "*") && (!strings.ContainsAny(text[:1], "CD") || strings.Contains(text, "wr")) {
			checkTrue(t, label)
		}
	}
}
