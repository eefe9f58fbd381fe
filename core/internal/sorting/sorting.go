// Package sorting sorts as package slices does, a little more slowly, with one copy of the algorithm. Package slices
// compiles a copy for each element type, and each adds 5 kB to the site's download. Hot loops may still use it.
package sorting

import "sort"

type list struct {
	length int
	less   func(i, j int) bool
	swap   func(i, j int)
}

func (l *list) Len() int           { return l.length }
func (l *list) Less(i, j int) bool { return l.less(i, j) }
func (l *list) Swap(i, j int)      { l.swap(i, j) }

func listOf[E any](s []E, compare func(a, b E) int) *list {
	return &list{len(s), func(i, j int) bool { return compare(s[i], s[j]) < 0 }, func(i, j int) { s[i], s[j] = s[j], s[i] }}
}

// Sort sorts s in ascending order.
func Sort[E any](s []E, compare func(a, b E) int) {
	if len(s) > 1 {
		sort.Sort(listOf(s, compare))
	}
}

// Stable sorts s in ascending order, and keeps equal elements in their order.
func Stable[E any](s []E, compare func(a, b E) int) { sort.Stable(listOf(s, compare)) }
