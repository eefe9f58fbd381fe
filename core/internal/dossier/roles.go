package dossier

import (
	"strconv"
	"strings"

	"groupscope/core/internal/group"
	"groupscope/core/internal/structure"
)

// The kinds of series.
const (
	Derived      = "derived"
	Chief        = "chief"
	LowerCentral = "lower_central"
	UpperCentral = "upper_central"
)

// SeriesKinds lists the series in the order in which pages show them.
var SeriesKinds = []string{Derived, Chief, LowerCentral, UpperCentral}

// SpecialRoles lists the characteristic subgroups that every group has.
var SpecialRoles = []string{"center", "commutator", "frattini", "fitting", "radical", "socle"}

var (
	seriesMemos       [4]Memo[[]group.Group]
	specialMemos      [6]Memo[group.Group]
	sylowMemo         Memo[[]group.Group]
	chiefFactorsMemo  Memo[[]structure.ChiefFactor]
	seriesAlgorithms  = [4]func(group.Group) []group.Group{group.DerivedSeries, structure.ChiefSeries, structure.LowerCentralSeries, structure.UpperCentralSeries}
	specialAlgorithms = [6]func(group.Group) group.Group{group.Center, group.Derived, structure.Frattini, structure.Fitting, structure.Radical, structure.Socle}
)

// Series returns the terms of one of SeriesKinds, or nil for another word.
func (d *Dossier) Series(kind string) []group.Group {
	for i, known := range SeriesKinds {
		if kind == known {
			return seriesMemos[i].Get(d, func() []group.Group { return seriesAlgorithms[i](d.Group()) })
		}
	}
	return nil
}

// ChiefFactors returns the factors of the chief series.
func (d *Dossier) ChiefFactors() []structure.ChiefFactor {
	return chiefFactorsMemo.Get(d, func() []structure.ChiefFactor { return structure.ChiefFactors(d.Series(Chief)) })
}

// Sylows returns a Sylow subgroup for each prime of the order, ascending.
func (d *Dossier) Sylows() []group.Group {
	return sylowMemo.Get(d, func() (sylows []group.Group) {
		for _, p := range group.Primes(d.Group()) {
			sylows = append(sylows, d.Group().Sylow(p))
		}
		return sylows
	})
}

// NumberedRole returns the role of a term of a series, or of a Sylow subgroup.
func NumberedRole(kind string, n int) string { return kind + "-" + strconv.Itoa(n) }

// Role returns the subgroup that plays a role, or nil if the group has no such role. See api.Special.
func (d *Dossier) Role(role string) group.Group {
	for i, known := range SpecialRoles {
		if role == known {
			return specialMemos[i].Get(d, func() group.Group { return specialAlgorithms[i](d.Group()) })
		}
	}
	kind, _, _ := strings.Cut(role, "-")
	if kind == "sylow" {
		for i, p := range group.Primes(d.Group()) {
			if role == NumberedRole(kind, p) {
				return d.Sylows()[i]
			}
		}
	}
	for i, term := range d.Series(kind) {
		if role == NumberedRole(kind, i) {
			return term
		}
	}
	return nil
}

// Roles lists all the group's roles.
func (d *Dossier) Roles() []string {
	roles := append([]string{}, SpecialRoles...)
	for _, p := range group.Primes(d.Group()) {
		roles = append(roles, NumberedRole("sylow", p))
	}
	for _, kind := range SeriesKinds {
		for i := range d.Series(kind) {
			roles = append(roles, NumberedRole(kind, i))
		}
	}
	return roles
}
