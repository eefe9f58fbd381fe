// Package catalogue writes the files that package library reads.
package catalogue

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/library"
)

// Pack stores the output of build/export/smallgroups.g in the data folder.
func Pack(export io.Reader, folder string) error {
	var records [][]byte
	counts := make([]int, library.MaxOrder+1)
	previous := 1
	lines := bufio.NewScanner(export)
	for lines.Scan() {
		label, record, err := readLine(lines.Text())
		if err != nil {
			return fmt.Errorf("line %d: %w", len(records)+1, err)
		}
		if !library.Covers(label.Order) || label.Order < previous || label.Number != counts[label.Order]+1 {
			return fmt.Errorf("line %d: group %s is out of sequence", len(records)+1, label)
		}
		previous, counts[label.Order], records = label.Order, label.Number, append(records, record)
	}
	if err := lines.Err(); err != nil {
		return fmt.Errorf("reading the export: %w", err)
	}
	var countRecords [][]byte
	for order := 1; order <= library.MaxOrder; order++ {
		if library.Covers(order) && counts[order] == 0 {
			return fmt.Errorf("the export has no group of order %d", order)
		}
		countRecords = append(countRecords, library.EncodeIntegers(counts[order]))
	}
	for shard, part := range slices.Collect(slices.Chunk(records, library.Presentations.ShardLen)) {
		if err := WriteShard(folder, library.Presentations, shard, part); err != nil {
			return err
		}
	}
	return WriteShard(folder, library.Counts, 0, countRecords)
}

func readLine(line string) (library.Label, []byte, error) {
	words := strings.Fields(line)
	if len(words) < 4 || words[2] != "pc" && words[2] != "perm" {
		return library.Label{}, nil, fmt.Errorf("want an order, a number and pc or perm, not %.40q", line)
	}
	kind := library.PolycyclicRecord
	if words[2] == "perm" {
		kind = library.PermutationRecord
	}
	words[2] = strconv.Itoa(kind)
	fields := make([]int, len(words))
	for i, word := range words {
		n, err := strconv.ParseUint(word, 10, 16)
		if err != nil {
			return library.Label{}, nil, fmt.Errorf("%.20q is not a small natural number", word)
		}
		fields[i] = int(n)
	}
	d := fields[3]
	want := 4 + d + d*(d+1)/2
	if kind == library.PermutationRecord {
		want = 5 + d*fields[min(4, len(fields)-1)]
	}
	if len(fields) != want {
		return library.Label{}, nil, fmt.Errorf("it has %d fields, not %d", len(fields), want)
	}
	return library.Label{Order: fields[0], Number: fields[1]}, library.EncodeIntegers(fields[2:]...), nil
}
