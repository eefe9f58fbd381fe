//go:build !js

package catalogue

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"groupscope/static"
)

func TestTheBuilderShardsResumesAndRepeats(t *testing.T) {
	groups, err := catalogueSize(static.Data())
	if err != nil {
		t.Fatal(err)
	}
	// build runs a job, and returns the first part and how many parts it computed.
	build := func(folder string, shards, workers int) (first []byte, computed int) {
		job := IndexJob{Data: static.Data(), Folder: folder, Shards: shards, Workers: workers, Progress: func(int, int) { computed++ }}
		if err := job.Run(t.Context()); err != nil {
			t.Fatal(err)
		}
		first, err := os.ReadFile(filepath.Join(folder, parts.Path(0)))
		if err != nil {
			t.Fatal(err)
		}
		return first, computed
	}
	sharded := t.TempDir()
	want, computed := build(sharded, partCount(groups), 1)
	if computed != 1 || isPresent(sharded, 1) {
		t.Errorf("a shard of one part computed %d", computed)
	}
	if _, err := MergeIndex(static.Data(), sharded, t.TempDir()); err == nil || !strings.Contains(err.Error(), "part 1 ") {
		t.Errorf("merging too few parts gave %v", err)
	}

	// This job has the parts 0 and 600. It was killed with the second done and the first half written.
	const shards = 600
	killed := t.TempDir()
	for _, name := range []string{parts.Path(shards), parts.Path(0) + ".part"} {
		if err := writeFile(filepath.Join(killed, name), want[:10]); err != nil {
			t.Fatal(err)
		}
	}
	if got, computed := build(killed, shards, 2); computed != 1 || !bytes.Equal(got, want) {
		t.Errorf("resuming computed %d parts; the same bytes: %t", computed, bytes.Equal(got, want))
	}
	if _, computed := build(killed, shards, 2); computed != 0 {
		t.Errorf("a finished job computed %d parts", computed)
	}
}
