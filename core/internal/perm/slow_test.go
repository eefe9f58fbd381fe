//go:build slow

package perm

const (
	searchedGiantDegree = 13
	storedGiantStride   = 1
	censusDegree        = 10
)
