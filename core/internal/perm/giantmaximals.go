package perm

import (
	_ "embed" // for the table
	"encoding/hex"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/work"
)

const maxGiantMaximalDegree = 64

// primitiveTable lists the primitive maximal subgroups of the giants. build/export/giants.g gives its format.
//
//go:embed giantmaximals.txt
var primitiveTable string

// coreFreeMaximals returns the maximal subgroups of the giant g other than the alternating group. By Liebeck, Praeger
// and Saxl, the stabilizers of subsets and of partitions into equal parts are maximal, but for one in A8.
func (s *giant) coreFreeMaximals(g *Group) []*Group {
	n := len(s.points)
	if n > maxGiantMaximalDegree {
		work.Limit("the degree %d is above the limit of %d for the maximal subgroups of a symmetric or alternating group",
			n, maxGiantMaximalDegree)
	}
	symmetric := func(from, to int) []Perm { return []Perm{s.shift(from, min(from+2, to), 1), s.shift(from, to, 1)} }
	var maximal []*Group
	for k := 1; 2*k < n; k++ {
		maximal = append(maximal, s.meet(g.family, times(factorial(k), factorial(n-k)), slices.Concat(symmetric(0, k), symmetric(k, n))))
	}
	for size := 2; size < n; size++ {
		if n%size != 0 || s.even && n == 8 && size == 2 {
			continue
		}
		order := new(big.Int).Exp(factorial(size), big.NewInt(int64(n/size)), nil)
		generators := append(symmetric(0, size), s.shift(0, 2*size, size), s.shift(0, n, size))
		maximal = append(maximal, s.meet(g.family, times(order, factorial(n/size)), generators))
	}
	return append(maximal, s.primitiveMaximals(g)...)
}

func (s *giant) primitiveMaximals(g *Group) []*Group {
	var maximal []*Group
	degree := strconv.Itoa(len(s.points)) + " "
	for line := range strings.Lines(primitiveTable) {
		if !strings.HasPrefix(line, degree) || strings.Contains(line, "A") != s.even {
			continue
		}
		fields := strings.Fields(line)
		order, _ := new(big.Int).SetString(fields[2], 10)
		var generators []Perm
		for _, field := range fields[3:] {
			images, _ := hex.DecodeString(field)
			generators = append(generators, s.embed(0, len(images), func(i int) int { return int(images[i]) }))
		}
		m := g.ofOrder(order, generators)
		if maximal = append(maximal, m); fields[1] == "AA" {
			maximal = append(maximal, m.conjugate(s.shift(0, 2, 1)))
		}
	}
	return maximal
}
