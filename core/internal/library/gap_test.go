//go:build slow

package library

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// sample returns the ends of every segment, and groups at random from it. Whole groups come from several tables, the
// shortest of which are near a segment's ends.
func sample() (labels []string) {
	random := rand.New(rand.NewPCG(1, 2))
	for order := 512; order <= MaxOrder; order += 128 {
		before := 0
		for segment := range slices.Chunk(stored.integers(Segments, order/128), 3) {
			count, draws := segment[0], 10
			numbers := []int{1, count}
			if segment[1] != RunSource {
				draws = 200
				for i := 3; i < 400; i += 9 {
					numbers = append(numbers, 1+i%count, count-i%count)
				}
			} else if order != 1536 {
				draws = 40
			}
			for range draws {
				numbers = append(numbers, 1+random.IntN(count))
			}
			for _, number := range numbers {
				labels = append(labels, fmt.Sprintf("[%d,%d]", order, before+number))
			}
			before += count
		}
	}
	return labels
}

func TestABroadSampleAgainstGAP(t *testing.T) {
	if _, err := exec.LookPath("gap"); err != nil {
		t.Skip("GAP is not installed")
	}
	labels := sample()
	gap := exec.CommandContext(t.Context(), "gap", "-q")
	gap.Stdin = strings.NewReader("labels := [" + strings.Join(labels, ",\n") + `];; Read("../../../build/export/smallgroups.g");`)
	export, err := gap.Output()
	if err != nil {
		t.Fatal(err)
	}
	if lines := checkExport(t, string(export)); lines != len(labels) {
		t.Errorf("GAP printed %d of %d groups", lines, len(labels))
	}
	t.Logf("compared %d groups", len(labels))
}
