//go:build slow

package identify_test

import (
	"testing"

	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/identify"
)

func TestEveryCatalogueGroupIsIdentified(t *testing.T) {
	id := identify.New(grouptest.Library)
	for position := range grouptest.Library.Total() {
		if err := reidentify(id, grouptest.Library.At(position), uint64(position)); err != nil {
			t.Error(err)
		}
		if position%10000 == 0 {
			t.Logf("%d groups done", position)
		}
	}
}
