package catalogue

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"groupscope/core/internal/dossier"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// BuildNames computes the shards of library.Names that the data folder lacks, from its presentations, its
// fingerprints and the earlier names. It calls progress after each with the number of groups done.
func BuildNames(ctx context.Context, folder string, progress func(done, total int)) (err error) {
	shelf := dossier.NewShelf(os.DirFS(folder))
	shelf.Meter().Begin(ctx, nil)
	l, column := shelf.Library(), library.Names
	var start int
	var records [][]byte // of the shard that begins at start
	index := &nameIndex{library: l, identifier: shelf.Identifier(), stored: func(label library.Label) string {
		if position := l.Position(label); position >= start {
			return string(records[position-start])
		}
		return string(l.Record(column, label))
	}}
	failure := work.Run(func() {
		for ; err == nil && start < l.Total(); start, records = start+column.ShardLen, nil {
			shard, end := start/column.ShardLen, min(start+column.ShardLen, l.Total())
			if _, absent := os.Stat(filepath.Join(folder, column.Path(shard))); errors.Is(absent, fs.ErrNotExist) {
				for start+len(records) < end {
					records = append(records, []byte(chooseName(l.Group(l.At(start+len(records))), shelf.Namer(), index).Text))
				}
				err = WriteShard(folder, column, shard, records)
				progress(end, l.Total())
			}
		}
	})
	if failure != nil {
		return failure
	}
	return err
}
