package catalogue

import (
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/gf"
	"groupscope/core/internal/group"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

// familyFinder lists the families by reading their members' names as any input is read.
type familyFinder struct {
	shelf    *dossier.Shelf
	families []index.Family
}

// BuildFamilies stores the families, under LMFDB's keys, in the output folder.
func BuildFamilies(ctx context.Context, data fs.FS, output string) error {
	f := &familyFinder{shelf: dossier.NewShelf(data)}
	f.shelf.Meter().Begin(ctx, nil)
	if failure := work.Run(func() { f.elementary(); f.classical(); f.lieAndCoxeter() }); failure != nil {
		return fmt.Errorf("the family %s: %w", f.families[len(f.families)-1].Key, failure)
	}
	file, err := index.EncodeFamilies(f.families)
	if err != nil {
		return err
	}
	return writeFile(filepath.Join(output, index.FamiliesPath), file)
}

func (f *familyFinder) start(key, title string) {
	f.families = append(f.families, index.Family{Key: key, Title: title})
}

// overshoot bounds the factor by which the order can fall from one member of a series to a later one.
const overshoot = 8

// add puts a group in the latest family if the catalogue has it, and reports whether the series is worth going on with.
func (f *familyFinder) add(name string) bool {
	definition := notation.Define(name, f.shelf)
	g, _ := f.shelf.Group(definition)
	if group.OrderAtMost(g, library.MaxOrder) {
		if label, has := f.shelf.OpenDefinition(definition).Label(); has {
			latest := &f.families[len(f.families)-1]
			latest.Members = append(latest.Members, index.Member{Position: f.shelf.Library().Position(label), Name: name})
		}
	}
	return group.OrderAtMost(g, overshoot*library.MaxOrder)
}

// series adds the groups that a format names, for the numbers from first to last that are allowed.
func (f *familyFinder) series(format string, first, last int, allowed func(int) bool) {
	for n := first; n <= last; n++ {
		if (allowed == nil || allowed(n)) && !f.add(fmt.Sprintf(format, n)) {
			return
		}
	}
}

// overFields adds the groups NAME(n,q) for some n and every field.
func (f *familyFinder) overFields(name string, dimensions ...int) {
	for _, n := range dimensions {
		f.series(fmt.Sprintf("%s(%d,%%d)", name, n), 2, library.MaxOrder, gf.IsOrder)
	}
}

// union adds a family made of the members of others.
func (f *familyFinder) union(key, title string, includes func(key string) bool) {
	var members []index.Member
	for _, other := range f.families {
		if includes(other.Key) {
			members = append(members, other.Members...)
		}
	}
	f.families = append(f.families, index.Family{Key: key, Title: title, Members: members})
}

func (f *familyFinder) elementary() {
	const most = library.MaxOrder
	powerOfTwo := func(n int) bool { return n&(n-1) == 0 }
	f.start(index.CyclicFamily, "cyclic")
	for _, s := range []struct {
		key, title  string
		first, last int
		allowed     func(int) bool
	}{
		{"S", "symmetric", 1, most, nil}, {"A", "alternating", 1, most, nil}, {"D", "dihedral", 1, most / 2, nil},
		{"Q", "generalized quaternion", 8, most, powerOfTwo}, {"Dic", "dicyclic", 2, most / 4, nil},
		{"SD", "semidihedral", 16, most, powerOfTwo}, {"OD", "modular maximal-cyclic", 16, most, powerOfTwo},
		{"F", "Frobenius, of a field", 2, most, gf.IsOrder}, {"He", "Heisenberg", 3, most, arith.IsPrime},
	} {
		f.start(s.key, s.title)
		f.series(s.key+"%d", s.first, s.last, s.allowed)
	}
	f.start("Sporadic", "sporadic") // the least has order 7920
}

// classical leaves out the dimensions in which a family is only cyclic, dihedral or abelian, and those past the catalogue.
func (f *familyFinder) classical() {
	for _, kind := range []struct {
		keys, title string
		dimensions  []int
	}{
		{"GL SL PSL PGL PGammaL PSigmaL ASL ASigmaL", "linear", []int{2, 3}},
		{"AGL AGammaL", "linear", []int{1, 2, 3}},
		{"Sp PSp GSp ASp PSigmaSp ASigmaSp", "symplectic", []int{2, 4}},
		{"Unitary SU PU PSU GUnitary GSU PGammaU", "unitary", []int{2, 3}},
	} {
		for key := range strings.FieldsSeq(kind.keys) {
			f.start(key, kind.title)
			f.overFields(key, kind.dimensions...)
		}
	}
	for key := range strings.FieldsSeq("Orth SO Omega PO PSO POmega Spin GSO GOrth") {
		f.start(key, "orthogonal")
		f.overFields(key, 3, 5)
		f.start(key+"Plus", "orthogonal")
		f.overFields(key+"+", 4)
		f.start(key+"Minus", "orthogonal")
		f.overFields(key+"-", 4)
	}
}

func (f *familyFinder) lieAndCoxeter() {
	members := map[string][]string{
		"ChevB": {"B(2,2)"}, "ChevC": {"C(2,2)"},
		"TwistChev2A": {"2A(2,2)"}, "TwistChev2B": {"2B(2,2)"}, "TwistChev2G": {"2G(2,3)"},
		"CoxA": {"W(A1)", "W(A2)", "W(A3)", "W(A4)", "W(A5)"}, "CoxB": {"W(B2)", "W(B3)", "W(B4)"},
		"CoxD": {"W(D4)", "W(D5)"}, "CoxF": {"W(F4)"}, "CoxH": {"W(H3)"},
	}
	for _, kind := range []struct{ key, types, title string }{
		{"Chev", "A B C D E F G", "Chevalley"}, {"TwistChev", "2A 2B 2D 3D 2E 2F 2G", "twisted Chevalley"}, {"Cox", "A B D E F H I", "Coxeter"},
	} {
		for letter := range strings.FieldsSeq(kind.types) {
			key := kind.key + letter
			if key == "CoxI" {
				f.union(key, kind.title, func(other string) bool { return other == "D" })
				latest := &f.families[len(f.families)-1]
				latest.Members = slices.Delete(latest.Members, 0, 2) // I2(n) starts at n = 3
				continue
			}
			if f.start(key, kind.title); key == "ChevA" {
				f.overFields("A", 1, 2)
			}
			for _, name := range members[key] {
				f.add(name)
			}
		}
		f.union(kind.key, kind.title, func(other string) bool { return strings.HasPrefix(other, kind.key) })
	}
}
