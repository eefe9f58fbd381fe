package catalogue

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"groupscope/core/internal/identify"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// parts is the builder's unfinished work, a file for each run of groups. A group takes three records: its values,
// a line each, its maximal subgroups, and its maximal quotients.
var parts = library.Column{Name: "parts", Version: 1, ShardLen: 256}

const recordsPerRow = 3

// IndexJob is a share of the work of building the index.
type IndexJob struct {
	// Data holds the presentations and fingerprints, and Folder receives the parts.
	Data   fs.FS
	Folder string
	// The job takes the parts whose number is Shard modulo Shards.
	Shard, Shards int
	Workers       int
	// Progress is called after each part, by one worker at a time.
	Progress func(done, total int)
}

func partCount(groups int) int { return (groups + parts.ShardLen - 1) / parts.ShardLen }

func catalogueSize(data fs.FS) (groups int, err error) {
	if failure := work.Run(func() { groups = library.New(data, nil).Total() }); failure != nil {
		return 0, failure
	}
	return groups, nil
}

// Run computes the job's parts that are missing. A part depends on nothing but its number, so a job that is killed
// loses at most one part a worker, and the parts may come from several machines.
func (job IndexJob) Run(ctx context.Context) error {
	groups, err := catalogueSize(job.Data)
	if err != nil {
		return err
	}
	queue, done, total := make(chan int, partCount(groups)), 0, 0
	for part := job.Shard; part < partCount(groups); part += job.Shards {
		size := min(parts.ShardLen, groups-part*parts.ShardLen)
		if total += size; isPresent(job.Folder, part) {
			done += size
		} else {
			queue <- part
		}
	}
	close(queue)
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var workers sync.WaitGroup
	var reporting sync.Mutex
	for range job.Workers {
		workers.Go(func() {
			meter := new(work.Meter)
			meter.Begin(ctx, nil)
			l := library.New(job.Data, meter)
			identifier := identify.New(l)
			for part := range queue {
				rows, err := computePart(l, identifier, job.Folder, part)
				if err != nil {
					stop(err)
					return
				}
				reporting.Lock()
				done += rows
				job.Progress(done, total)
				reporting.Unlock()
			}
		})
	}
	workers.Wait()
	return context.Cause(ctx)
}

func isPresent(folder string, part int) bool {
	_, err := os.Stat(filepath.Join(folder, parts.Path(part)))
	return !errors.Is(err, fs.ErrNotExist)
}

func computePart(l *library.Library, identifier *identify.Identifier, folder string, part int) (rows int, err error) {
	var records [][]byte
	for position := part * parts.ShardLen; position < min((part+1)*parts.ShardLen, l.Total()); position++ {
		var row Row
		if failure := work.Run(func() { row = NewRow(l, identifier, l.At(position)) }); failure != nil {
			return 0, fmt.Errorf("group %s: %w", l.At(position), failure)
		}
		records = append(records, []byte(strings.Join(row.Values, "\n")),
			index.EncodePositions(row.MaximalSubgroups), index.EncodePositions(row.MaximalQuotients))
	}
	return len(records) / recordsPerRow, WriteShard(folder, parts, part, records)
}

func readPart(folder string, part int) ([]Row, error) {
	file, err := os.ReadFile(filepath.Join(folder, parts.Path(part)))
	if err != nil {
		return nil, err
	}
	records, err := library.DecodeShard(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", parts.Path(part), err)
	}
	var rows []Row
	for ; len(records) >= recordsPerRow; records = records[recordsPerRow:] {
		row := Row{strings.Split(string(records[0]), "\n"), index.DecodePositions(records[1]), index.DecodePositions(records[2])}
		if rows = append(rows, row); len(row.Values) != len(index.Fields) {
			return nil, fmt.Errorf("%s was built for other fields; delete it and build again", parts.Path(part))
		}
	}
	return rows, nil
}
