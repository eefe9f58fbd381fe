package library

import (
	"encoding/binary"
	"io/fs"
	"sort"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// Library reads the catalogue's files as they are needed, and keeps them.
type Library struct {
	data   fs.FS
	meter  *work.Meter
	before []int // before[n] counts the groups of order less than n
	shards map[shardKey][][]byte
}

type shardKey struct {
	column Column
	shard  int
}

// New returns a library that reads from data. Its groups report to the meter.
func New(data fs.FS, meter *work.Meter) *Library {
	return &Library{data: data, meter: meter, shards: map[shardKey][][]byte{}}
}

// Count returns how many groups of an order the catalogue holds, which is 0 for an order that it does not cover.
func (l *Library) Count(order int) int {
	if !Covers(order) {
		return 0
	}
	return l.starts()[order+1] - l.starts()[order]
}

// Total returns how many groups the catalogue holds.
func (l *Library) Total() int { return l.starts()[MaxOrder+1] }

// Position returns how many catalogue groups come before one.
func (l *Library) Position(label Label) int {
	if label.Number < 1 || label.Number > l.Count(label.Order) {
		work.Fail(api.UnknownGroup, "the catalogue has no group %s", label)
	}
	return l.starts()[label.Order] + label.Number - 1
}

// At undoes Position.
func (l *Library) At(position int) Label {
	order := sort.SearchInts(l.starts(), position+1) - 1
	return Label{order, position - l.starts()[order] + 1}
}

// Record returns what a column stores about a group.
func (l *Library) Record(column Column, label Label) []byte {
	return l.record(column, l.Position(label))
}

func (l *Library) starts() []int {
	if l.before == nil {
		before := make([]int, MaxOrder+2)
		for i, record := range l.shardThrough(Counts, MaxOrder-1) {
			count, _ := binary.Uvarint(record)
			before[i+2] = before[i+1] + int(count)
		}
		l.before = before
	}
	return l.before
}

func (l *Library) record(column Column, position int) []byte {
	return l.shardThrough(column, position)[position%column.ShardLen]
}

// shardThrough returns the records from the start of a position's shard up to and including its own.
func (l *Library) shardThrough(column Column, position int) [][]byte {
	key := shardKey{column, position / column.ShardLen}
	records, loaded := l.shards[key]
	if !loaded {
		file, err := fs.ReadFile(l.data, column.Path(key.shard))
		if err == nil {
			records, err = DecodeShard(file)
		}
		if err != nil {
			work.Fail(api.Unavailable, "the data file %s could not be loaded: %v", column.Path(key.shard), err)
		}
		l.shards[key] = records
	}
	if position%column.ShardLen >= len(records) {
		work.Fail(api.Unavailable, "the data file %s is incomplete", column.Path(key.shard))
	}
	return records[:position%column.ShardLen+1]
}
