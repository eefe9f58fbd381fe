//go:build !slow

package perm

const (
	searchedGiantDegree = 8
	storedGiantStride   = 11
	censusDegree        = 7
)
