package perm

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func pending[T any](what string) (none T) {
	work.Limit("%s of large permutation groups are beyond this version", what)
	return none
}

// Centralizer implements group.Group.
func (g *Group) Centralizer(...group.Element) group.Group {
	return pending[group.Group]("centralizers")
}

// Normalizer implements group.Group.
func (g *Group) Normalizer(group.Group) group.Group { return pending[group.Group]("normalizers") }

// Intersection implements group.Group.
func (g *Group) Intersection(group.Group) group.Group { return pending[group.Group]("intersections") }

// Sylow implements group.Group.
func (g *Group) Sylow(int) group.Group { return pending[group.Group]("Sylow subgroups") }

// Quotient implements group.Group.
func (g *Group) Quotient(group.Group) group.Epimorphism {
	return pending[group.Epimorphism]("quotients")
}

// Classes implements group.Group.
func (g *Group) Classes() group.Classes { return pending[group.Classes]("conjugacy classes") }

// MaximalSubgroups implements group.Group.
func (g *Group) MaximalSubgroups() []group.Group { return pending[[]group.Group]("maximal subgroups") }

// SubgroupClasses implements group.Group.
func (g *Group) SubgroupClasses() group.SubgroupClasses {
	return pending[group.SubgroupClasses]("all subgroups")
}
