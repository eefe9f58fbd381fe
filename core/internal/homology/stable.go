package homology

import (
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/cayley"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func stablePart(g, sylow group.Group) abelian.Type {
	if len(SchurMultiplier(sylow)) > 0 {
		work.Limit("this needs the Cayley graph, which is built only up to order %d", cayley.MaxOrder)
	}
	return nil
}
