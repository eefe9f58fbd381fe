//go:build slow

package notation

const (
	classicalParameters = "1,2 1,3 1,4 1,5 1,8 1,9 2,2 2,3 2,4 2,5 2,7 2,8 2,9 2,16 2,25 2,27 3,2 3,3 3,4 3,5 3,7 3,8 3,9 " +
		"4,2 4,3 4,4 4,5 5,2 5,3 6,2 6,3 7,2 8,2 1,Z/12 2,Z/4 2,Z/6 2,Z/8 2,Z/9 2,Z/12 3,Z/4 4,Z/4"
	classicalUnitarySize = 16_000
)
