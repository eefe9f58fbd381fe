package teaching

import "fmt"

// Every fill is light enough for ink to be read on it.
const (
	ink      = "#1c2330"
	grey     = "#5d6574"
	white    = "#ffffff"
	selected = "#fadf8e"
)

// tints are Okabe and Ito's colours, lightened by different amounts so that they differ in lightness too.
var tints = [...]string{selected, "#8fcdf0", "#e8935a", "#4dbb9d", "#e6bcd3", "#5c9fd0", "#fbf7d0", "#bdbdbd"}

// viridis holds points of van der Walt and Smith's colour map, whose lightness falls steadily along this list.
var viridis = [...][3]int{{253, 231, 37}, {94, 201, 98}, {33, 145, 140}, {59, 82, 139}, {68, 1, 84}}

// colour returns the fill for part i of n: a tint if there are few, and otherwise a point of a lightened scale.
func colour(i, n int) string {
	if n <= len(tints) {
		return tints[i]
	}
	at := i * (len(viridis) - 1)
	low := min(at/(n-1), len(viridis)-2)
	share, rgb := at-low*(n-1), 0
	for c, from := range viridis[low] {
		channel := from + (viridis[low+1][c]-from)*share/(n-1)
		rgb = rgb<<8 | (channel*55+255*45)/100
	}
	return fmt.Sprintf("#%06x", rgb)
}

// Colours gives each element the colour of its part in a partition of the group.
func Colours(parts [][]int) []string {
	colours := make([]string, len(parts)*len(parts[0]))
	for i, part := range parts {
		for _, x := range part {
			colours[x] = colour(i, len(parts))
		}
	}
	return colours
}

// pen is how a generator's edges are drawn. Pens differ in their dashes as well as in colour.
type pen struct{ colour, dashes string }

var pens = [MaxGenerators]pen{
	{"#d55e00", "none"}, {"#0072b2", "7 3"}, {"#009e73", "2 3"}, {"#cc79a7", "10 3 2 3"},
	{"#e69f00", "14 4"}, {"#56b4e9", "4 4"}, {"#777777", "2 6"},
}
