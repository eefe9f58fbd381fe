package catalogue

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// BuildFingerprints computes the shards of library.Fingerprints that the data folder lacks, from its presentations.
// It calls progress after each with the number of groups done.
func BuildFingerprints(ctx context.Context, folder string, progress func(done, total int)) (err error) {
	meter := new(work.Meter)
	meter.Begin(ctx, nil)
	l, column := library.New(os.DirFS(folder), meter), library.Fingerprints
	failure := work.Run(func() {
		var order int
		var ofOrder [][]byte
		for shard := 0; err == nil && shard*column.ShardLen < l.Total(); shard++ {
			if _, missing := os.Stat(filepath.Join(folder, column.Path(shard))); !errors.Is(missing, fs.ErrNotExist) {
				continue
			}
			var records [][]byte
			end := min((shard+1)*column.ShardLen, l.Total())
			for position := shard * column.ShardLen; position < end; position++ {
				label := l.At(position)
				if label.Order != order {
					order, ofOrder = label.Order, identify.Records(fingerprints(l, label.Order))
				}
				records = append(records, ofOrder[label.Number-1])
			}
			err = WriteShard(folder, column, shard, records)
			progress(end, l.Total())
		}
	})
	if failure != nil {
		return failure
	}
	return err
}

func fingerprints(l *library.Library, order int) []uint32 {
	all := make([]uint32, l.Count(order))
	for i := range all {
		all[i] = aut.Colour(l.Group(library.Label{Order: order, Number: i + 1})).Fingerprint()
	}
	return all
}
