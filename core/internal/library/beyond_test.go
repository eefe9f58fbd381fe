package library

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/work"
	"groupscope/static"
)

var stored = New(static.Data(), nil)

// checkExport compares the decoded groups with lines that build/export/smallgroups.g printed, and counts the lines.
func checkExport(t *testing.T, export string) (lines int) {
	t.Helper()
	kinds := strings.NewReplacer("pc", strconv.Itoa(PolycyclicRecord), "perm", strconv.Itoa(PermutationRecord))
	for line := range strings.Lines(kinds.Replace(export)) {
		var want []int
		for field := range strings.FieldsSeq(line) {
			n, err := strconv.Atoi(field)
			if err != nil {
				t.Fatalf("in the export: %s", line)
			}
			want = append(want, n)
		}
		label := Label{want[0], want[1]}
		if got := stored.Fields(label); !slices.Equal(got, want[2:]) {
			t.Errorf("%s is %v, want %v", label, got, want[2:])
		}
		lines++
	}
	return lines
}

func TestGroupsBeyondTheCatalogueHaveGAPsPresentations(t *testing.T) {
	export, err := os.ReadFile("testdata/beyond.txt")
	if err != nil {
		t.Fatal(err)
	}
	if lines := checkExport(t, string(export)); lines < 100 {
		t.Errorf("the sample has only %d groups", lines)
	}
}

// The counts are GAP's.
func TestNumberOfGroups(t *testing.T) {
	for order, want := range map[int]int{
		0: 0, 1: 1, 256: 56092, 512: 10494213, 640: 21541, 768: 1090235, 896: 19349, 1024: 0, 1152: 157877, 1280: 1116461,
		1408: 19324, 1536: 408641062, 1664: 21507, 1792: 1083553, 1920: 241004, 2001: 1, 2002: 0, 2048: 0, 2197: 5,
	} {
		if got := stored.NumberOfGroups(order); got != want || Holds(order) != (want > 0) {
			t.Errorf("order %d has %d groups, want %d", order, got, want)
		}
	}
	for _, label := range []Label{{512, 0}, {512, 10494214}, {1024, 1}, {2197, 6}} {
		if failure := work.Run(func() { stored.Group(label) }); failure == nil || failure.Code != api.UnknownGroup {
			t.Errorf("%s gives %v", label, failure)
		}
	}
}
