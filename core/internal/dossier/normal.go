package dossier

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/normal"
)

var normalMemo Memo[[]group.Group]

// NormalSubgroups returns the working group's normal subgroups, by ascending order.
func (d *Dossier) NormalSubgroups() []group.Group {
	return normalMemo.Get(d, func() []group.Group { return normal.Subgroups(d.Group()) })
}
