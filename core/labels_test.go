package core_test

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/static"
)

// pinnedLabels has a group and the digest of its labels on each line. Links hold these labels: a change that fails
// this test breaks them, so mend the change and not this file.
//
//go:embed testdata/labels.txt
var pinnedLabels string

// labelDigest hashes every label with the elements that it stands for, as the input's own group has them.
func labelDigest(shelf *dossier.Shelf, text string) string {
	d, digest := shelf.Open(text), sha256.New()
	for _, class := range d.Classes().Sorted {
		_, _ = fmt.Fprintf(digest, "%s %x\n", d.Classes().Labels[class], d.Original(d.Classes().Representative(class)))
	}
	for _, class := range d.Lattice().Sorted {
		_, _ = fmt.Fprintln(digest, d.Lattice().Labels[class])
		members := d.Lattice().SortedMembers(class)
		for x := range members[len(members)-1].Elements() {
			_, _ = digest.Write([]byte(d.Original(x)))
		}
	}
	return fmt.Sprintf("%x", digest.Sum(nil)[:8])
}

func TestLabelsNeverChange(t *testing.T) {
	shelf := dossier.NewShelf(static.Data())
	for line := range strings.Lines(pinnedLabels) {
		g, want, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if got := labelDigest(shelf, g); got != want {
			t.Errorf("the labels have changed:\t%s\t%s", g, got)
		}
	}
}

// The examples are those of LMFDB's documentation and paper.
func TestLabelsFollowLMFDB(t *testing.T) {
	for g, want := range map[string]string{
		"C3": "1A 3A1 3A-1", "A5": "1A 2A 3A 5A1 5A2", "S4": "1A 2A 2B 3A 4A", "C5": "1A 5A1 5A-1 5A2 5A-2",
		"F5": "1A 2A 4A1 4A-1 5A",
	} {
		var labels []string
		for _, class := range ask(t, api.ClassesRequest{Group: g}).Classes {
			labels = append(labels, class.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%s has the classes %s, want %s", g, got, want)
		}
	}
	borel := ask(t, api.SubgroupRequest{Group: "288.851", Subgroup: "288.851.12.c1.a1"})
	if want := ask(t, api.IdentifyRequest{Group: "C2^2 x S3"}); borel.Group.Label != *want.Label {
		t.Errorf("288.851.12.c1.a1 is %s, want %s", borel.Group.Label, *want.Label)
	}
}

func TestLabelsDoNotDependOnTheInput(t *testing.T) {
	for _, texts := range [][]string{
		{"24.12", "S4", "(1,2), (2,3), (3,4)"}, {"16.11", "D4 x C2", "C2 x D4", "(1,3), (5,6)(1,2)(3,4), (1,2,3,4)"},
		{"180.19", "A5 x C3"},
	} {
		classes := func(g string) []api.Class {
			classes := ask(t, api.ClassesRequest{Group: g}).Classes
			for i := range classes {
				classes[i].Representative = ""
			}
			return classes
		}
		for _, g := range texts[1:] {
			if !reflect.DeepEqual(ask(t, api.SubgroupsRequest{Group: g}), ask(t, api.SubgroupsRequest{Group: texts[0]})) ||
				!reflect.DeepEqual(classes(g), classes(texts[0])) {
				t.Errorf("%s is labelled unlike %s", g, texts[0])
			}
		}
	}
}
