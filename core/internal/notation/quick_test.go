//go:build !slow

package notation

const (
	classicalParameters  = "1,2 1,4 1,5 2,2 2,3 2,4 2,5 2,9 3,2 3,3 3,4 4,2 2,Z/4 2,Z/6"
	classicalUnitarySize = 1000
)
