package catalogue

import (
	"bytes"
	"io/fs"
	"os"
	"slices"
	"testing"

	"groupscope/core/internal/library"
	"groupscope/static"
)

// The catalogue here stops at order 63, so its fingerprints are the start of the stored ones.
func TestFingerprintsAreRebuilt(t *testing.T) {
	read := func(data fs.FS, column library.Column) [][]byte {
		file, err := fs.ReadFile(data, column.Path(0))
		if err != nil {
			t.Fatal(err)
		}
		records, err := library.DecodeShard(file)
		if err != nil {
			t.Fatal(err)
		}
		return records
	}
	folder, counts := t.TempDir(), read(static.Data(), library.Counts)
	for i := 63; i < len(counts); i++ {
		counts[i] = library.EncodeIntegers(0)
	}
	for column, records := range map[library.Column][][]byte{library.Counts: counts, library.Presentations: read(static.Data(), library.Presentations)} {
		if err := WriteShard(folder, column, 0, records); err != nil {
			t.Fatal(err)
		}
	}
	if err := BuildFingerprints(t.Context(), folder, func(int, int) {}); err != nil {
		t.Fatal(err)
	}
	const groupsBelow64 = 319
	if !slices.EqualFunc(read(os.DirFS(folder), library.Fingerprints), read(static.Data(), library.Fingerprints)[:groupsBelow64], bytes.Equal) {
		t.Error("the fingerprints differ from the stored ones")
	}
}
