package kit

import (
	"strings"

	"github.com/vugu/vugu"
)

// FoldedElement is Element, except that a long permutation shows its start and opens in full on a click.
func FoldedElement(element string) vugu.HTML {
	const longest, shown = 160, 24
	if len(element) <= longest || strings.Trim(element, "(),0123456789") != "" {
		return Element(element)
	}
	start := element[:strings.LastIndexAny(element[:shown], ",)")+1]
	return `<details class="long-number math"><summary>` + Text(start) + "… <small>(show&nbsp;all)</small></summary>" + Text(element) + "</details>"
}
