package diagram

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/figure"
)

// The URL's keys for how a diagram is shown. docs/subgroups.md describes them.
const (
	heightsKey = "sub.heights"
	flipKey    = "sub.flip"
	fullKey    = "sub.full"
	movedKey   = "sub.moved"
	cameraKey  = "sub.zoom"
)

// Afresh returns keys and values for the URL, followed by those that forget the arrangement of the diagram now shown.
func Afresh(pairs ...string) []string { return append(pairs, movedKey, "", cameraKey, "") }

// formatVersion starts the value of movedKey and of cameraKey. A value of another version is ignored.
const formatVersion = "1"

// farthest bounds a coordinate, so that no link or drag can make the drawing's arithmetic overflow.
const farthest = 1_000_000

// moves holds where the reader has put nodes, by label, as if the diagram were not flipped.
type moves map[string]figure.Point

// parseMoves reads 1,LABEL:X:Y,LABEL:X:Y and skips what it cannot read.
func parseMoves(text string) moves {
	m := moves{}
	entries, _ := strings.CutPrefix(text, formatVersion+",")
	if entries == text {
		return m
	}
	for entry := range strings.SplitSeq(entries, ",") {
		label, place, _ := strings.Cut(entry, ":")
		if n := parseNumbers(place, ":", 2); n != nil {
			m[label] = figure.Point{X: n[0], Y: n[1]}
		}
	}
	return m
}

func (m moves) String() string {
	if len(m) == 0 {
		return ""
	}
	entries := []string{formatVersion}
	for _, label := range slices.Sorted(maps.Keys(m)) {
		entries = append(entries, label+":"+strconv.Itoa(m[label].X)+":"+strconv.Itoa(m[label].Y))
	}
	return strings.Join(entries, ",")
}

// parseCamera reads 1,X,Y,PERCENT. What it cannot read gives the zero camera.
func parseCamera(text string) camera {
	rest, versioned := strings.CutPrefix(text, formatVersion+",")
	n := parseNumbers(rest, ",", 3)
	if !versioned || n == nil {
		return camera{}
	}
	return camera{vector{float64(n[0]), float64(n[1])}, min(max(float64(n[2])/100, minScale), maxScale)}
}

func (c camera) String() string {
	if c == (camera{}) {
		return ""
	}
	text := formatVersion
	for _, value := range []float64{c.centre.x, c.centre.y, 100 * c.scale} {
		text += "," + strconv.Itoa(int(math.Round(value)))
	}
	return text
}

// parseNumbers returns exactly count integers no larger than farthest, or nil.
func parseNumbers(text, separator string, count int) []int {
	fields := strings.Split(text, separator)
	if len(fields) != count {
		return nil
	}
	numbers := make([]int, count)
	for i, field := range fields {
		n, err := strconv.Atoi(field)
		if err != nil || n > farthest || n < -farthest {
			return nil
		}
		numbers[i] = n
	}
	return numbers
}
