// Package transitive reads the stored permutation groups: the transitive groups of small degree, numbered as in GAP
// and Magma, some simple groups by name, and the small perfect groups.
//
// The files are shards in the format of package library. A record is a degree and then each generator's images, all
// as varints.
package transitive

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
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
	// MaxPerfectOrder bounds the perfect groups that are stored.
	MaxPerfectOrder = 50_000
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

// Named returns a group that build/export/named.g stores by name.
func Named(data fs.FS, name string) *family.Action {
	a := action(data, name, 0)
	if slices.Contains([]string{"J3", "McL", "He", "Ru", "Co3", "Co2", "G2-4", "3D4-2", "Tits"}, name) {
		a.Maximals = func() []perm.Known { return maximals(data, name+"-maximal") }
	}
	return a
}

// maximals reads a file whose records have a subgroup's index in front, which is below 2³².
func maximals(data fs.FS, name string) (subgroups []perm.Known) {
	for _, record := range records(data, name) {
		integers := decodeRecord(record)
		generators := decodeAction(name, integers[min(1, len(integers)):]).Generators
		subgroups = append(subgroups, perm.Known{Index: int(uint32(integers[0])), Generators: generators})
	}
	return subgroups
}

// PerfectOrders returns the order of each perfect group up to MaxPerfectOrder, in Holt and Plesken's sequence.
func PerfectOrders(data fs.FS) []int32 { return record(data, "perfect-orders", 0) }

// Perfect returns the perfect group at a place in PerfectOrders.
func Perfect(data fs.FS, place int) *family.Action { return action(data, "perfect", place) }

var errDamaged = errors.New("it is damaged")

func unavailable(name string, cause error) {
	work.Fail(api.Unavailable, "could not load %s: %v", Path(name), cause)
}

func action(data fs.FS, name string, i int) *family.Action {
	return decodeAction(name, record(data, name, i))
}

// All yields the transitive groups of a degree that is not optional, with their numbers.
func All(data fs.FS, degree int) iter.Seq2[int, *family.Action] {
	return func(yield func(int, *family.Action) bool) {
		for first := 1; optional[degree] == 0 && first <= Count(data, degree); first += ShardLen {
			name := Shard(degree, first)
			for i, record := range records(data, name) {
				if !yield(first+i, decodeAction(name, decodeRecord(record))) {
					return
				}
			}
		}
	}
}

func decodeAction(name string, integers []int32) *family.Action {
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

func records(data fs.FS, name string) [][]byte {
	file, err := fs.ReadFile(data, Path(name))
	if err != nil {
		unavailable(name, err)
	}
	all, err := library.DecodeShard(file)
	if err != nil {
		unavailable(name, err)
	}
	return all
}

func record(data fs.FS, name string, i int) []int32 {
	all := records(data, name)
	if i >= len(all) {
		unavailable(name, errDamaged)
	}
	return decodeRecord(all[i])
}

func decodeRecord(record []byte) (integers []int32) {
	for _, n := range library.DecodeIntegers(record) {
		integers = append(integers, int32(n))
	}
	return integers
}
