// Package transitive reads the stored permutation groups: the transitive groups of small degree, numbered as in GAP
// and Magma, and some simple groups by name.
//
// The files are shards in the format of package library. A record is a degree and then each generator's images, all
// as varints.
package transitive

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/family"
	"groupscope/core/internal/library"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

const (
	// MaxDegree is the largest degree that is stored. Degree 32, with its 2,801,324 groups, is not.
	MaxDegree = 47
	// ShardLen is the most groups in one file.
	ShardLen = 2048
	// Counts names the file whose one record is the number of groups of each degree from 1.
	Counts = "counts"
)

// optional counts the groups of the degrees whose files are not in the repository. `make transitive-pack` adds them.
var optional = map[int]int{36: 121_279, 40: 315_842}

// Path returns where a file is in the data folder.
func Path(name string) string { return "transitive/v1/" + name + ".bin" }

// Shard names the file that holds a transitive group.
func Shard(degree, number int) string { return fmt.Sprintf("%d-%d", degree, (number-1)/ShardLen) }

// Count returns the number of transitive groups of a degree from 1 to MaxDegree, or 0 for degree 32.
func Count(data fs.FS, degree int) int {
	if optional[degree] > 0 {
		return optional[degree]
	}
	counts := record(data, Counts, 0)
	if len(counts) != MaxDegree {
		unavailable(Counts, errDamaged)
	}
	return int(counts[degree-1])
}

// Group returns a transitive group, given a number from 1 to Count.
func Group(data fs.FS, degree, number int) *family.Action {
	var a *family.Action
	failure := work.Run(func() { a = action(data, Shard(degree, number), (number-1)%ShardLen) })
	if failure == nil {
		return a
	}
	if optional[degree] > 0 {
		failure.Message = fmt.Sprintf("the transitive groups of degree %d are an optional pack, "+
			"which `make transitive-pack` adds to a copy of Groupscope; %s", degree, failure.Message)
	}
	panic(failure)
}

// Named returns a group that build/export/transitive.g stores by name.
func Named(data fs.FS, name string) *family.Action { return action(data, name, 0) }

var errDamaged = errors.New("it is damaged")

func unavailable(name string, cause error) {
	work.Fail(api.Unavailable, "could not load %s: %v", Path(name), cause)
}

func action(data fs.FS, name string, i int) *family.Action {
	integers := record(data, name, i)
	if len(integers) == 0 || integers[0] < 1 {
		unavailable(name, errDamaged)
	}
	var generators []perm.Perm
	for images := range slices.Chunk(integers[1:], int(integers[0])) {
		if !slices.Equal(slices.Sorted(slices.Values(images)), perm.Identity(int(integers[0]))) {
			unavailable(name, errDamaged)
		}
		generators = append(generators, images)
	}
	return family.OnPoints(int(integers[0]), generators...)
}

func record(data fs.FS, name string, i int) []int32 {
	file, err := fs.ReadFile(data, Path(name))
	if err != nil {
		unavailable(name, err)
	}
	records, err := library.DecodeShard(file)
	if err != nil {
		unavailable(name, err)
	}
	if i >= len(records) {
		unavailable(name, errDamaged)
	}
	var integers []int32
	for rest := records[i]; len(rest) > 0; {
		n, width := binary.Uvarint(rest)
		if width <= 0 {
			unavailable(name, errDamaged)
		}
		integers, rest = append(integers, int32(n)), rest[width:]
	}
	return integers
}
