package core_test

import (
	"fmt"
	"strings"
	"testing"

	"groupscope/core/api"
)

// checkDegrees compares the degrees of groups' irreducible characters with those of GAP's character table library.
func checkDegrees(t *testing.T, want map[string]string) {
	t.Helper()
	for name, degrees := range want {
		var got []string
		for _, character := range ask(t, api.CharactersRequest{Group: name}).Characters {
			got = append(got, fmt.Sprint(character.Degree))
		}
		if strings.Join(got, " ") != degrees {
			t.Errorf("%s has the degrees %v, want %s", name, got, degrees)
		}
	}
}

func TestSporadicCharacters(t *testing.T) {
	checkDegrees(t, map[string]string{
		"HS":  "1 22 77 154 154 154 175 231 693 770 770 770 825 896 896 1056 1386 1408 1750 1925 1925 2520 2750 3200",
		"McL": "1 22 231 252 770 770 896 896 1750 3520 3520 4500 4752 5103 5544 8019 8019 8250 8250 9625 9856 9856 10395 10395",
		"Co3": "1 23 253 253 275 896 896 1771 2024 3520 3520 4025 5544 7084 8855 9625 9625 20608 20608 23000 26082 31625 31625 31625 31878 40250 57960 63250 73600 80960 91125 93312 129536 129536 177100 184437 221375 226688 246400 249480 253000 255024",
	})
}

func TestRubiksCube(t *testing.T) {
	if got := ask(t, api.SummaryRequest{Group: "Rubik"}).Order; got != "43252003274489856000" {
		t.Errorf("the cube has %s positions", got)
	}
}

// The degrees are the ATLAS's. Co3 has too many subgroups to list, and PSp(4,3) is defined on 40 points.
func TestLeastDegreesOfSimpleGroups(t *testing.T) {
	for name, want := range map[string]api.Int{"Co3": "276", "PSp(4,3)": "27"} {
		if got := ask(t, api.ConstructionsRequest{Group: name}).Permutations; got == nil || api.NewInt(got.Degree) != want {
			t.Errorf("%s acts as %+v, want degree %s", name, got, want)
		}
	}
}
