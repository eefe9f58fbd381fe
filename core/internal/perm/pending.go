package perm

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func pending[T any](what string) (none T) {
	work.Limit("%s of large permutation groups are beyond this version", what)
	return none
}

// SubgroupClasses implements group.Group.
func (g *Group) SubgroupClasses() group.SubgroupClasses {
	return pending[group.SubgroupClasses]("all subgroups")
}
