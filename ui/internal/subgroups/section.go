// Package subgroups is the group page's section on subgroups, and the page of one subgroup.
package subgroups

import (
	"cmp"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/diagram"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: sectionID, Title: "Subgroups", Place: 200, New: func() vugu.Builder { return &Section{} }})
	kit.AddFigure(kit.Figure{View: "subgroups", Title: "Subgroup diagram", Section: sectionID, Keys: []string{"sub"},
		New: func() vugu.Builder { return &Section{} }})
}

const sectionID = "subgroups"

// The URL's keys for which subgroups are shown. docs/subgroups.md describes them.
const (
	viewKey   = "sub.view"
	upToKey   = "sub.upto"
	onlyKey   = "sub.only"
	topKey    = "sub.top"
	bottomKey = "sub.bottom"
	limitKey  = "sub.limit"
)

// largerLimits are the numbers of nodes that the reader may ask for. The last is the engine's greatest.
var largerLimits = []int{300, 1000, 2000}

// Section shows the counts, and the diagram or the profile.
type Section struct {
	counts  *kit.Answer[api.SubgroupCounts] // nil until the reader asks, in a large group
	diagram *kit.Answer[api.Diagram]        // nil in the profile
	// shown is the diagram on the page. It stays while the next is computed, so that the page does not jump.
	shown *api.Diagram
	panel Panel
}

// Compute runs before each build.
func (c *Section) Compute() {
	if c.counts, c.diagram = nil, nil; kit.SubgroupsAwaitRequest() {
		c.shown = nil
		return
	}
	if kit.Param(viewKey) != "profile" {
		c.diagram = kit.Ask(diagramRequest())
	}
	c.counts = kit.Ask(api.SubgroupCountsRequest{Group: kit.Input()})
	if c.diagram == nil {
		c.shown = nil
	} else if !c.diagram.Pending() {
		c.shown = c.diagram.Result
	}
}

// outOfReach reports whether listing the subgroups met a limit, which leaves no diagram or profile either.
func (c *Section) outOfReach() bool {
	return c.counts != nil && c.counts.Error != nil && c.counts.Error.Code == api.Limit
}

// wasAskedFor reports whether the reader asked for all subgroups, and is still without them.
func (c *Section) wasAskedFor() bool {
	return kit.Param(kit.AllSubgroupsKey) != "" && c.counts.Result == nil
}

func diagramRequest() api.DiagramRequest {
	limit, _ := strconv.Atoi(kit.Param(limitKey))
	return api.DiagramRequest{
		Group: kit.Input(), UpTo: api.Equivalence(kit.Param(upToKey)), Only: api.Selection(kit.Param(onlyKey)),
		Top: kit.Param(topKey), Bottom: kit.Param(bottomKey), Limit: min(max(limit, 0), largerLimits[len(largerLimits)-1]),
	}
}

// show changes which subgroups are shown, as a step in the history.
func show(pairs ...string) { kit.Go(kit.HrefWith(diagram.Afresh(pairs...)...)) }

// choice is a row of buttons that set one key.
type choice struct {
	title, key, chosen string
	options            []option
}

type option struct{ value, text, hint string }

func (c *Section) choices() []choice {
	upTo := cmp.Or(kit.Param(upToKey), string(api.Conjugacy))
	if c.diagram != nil && c.diagram.Result != nil {
		upTo = string(c.diagram.Result.UpTo)
	}
	return []choice{
		{"View", viewKey, kit.Param(viewKey), []option{
			{"", "diagram", "Which subgroups contain which"},
			{"profile", "profile", "The isomorphism types of each order"},
		}},
		{"Up to", upToKey, upTo, []option{
			{string(api.Conjugacy), "conjugacy", "Conjugate subgroups are shown as one"},
			{string(api.Automorphism), "automorphism", "Subgroups that an automorphism exchanges are shown as one"},
			{string(api.Equality), "equality", "The full lattice: every subgroup by itself, with its generators"},
		}},
		{"Show", onlyKey, kit.Param(onlyKey), []option{
			{"", "all", "All subgroups"},
			{string(api.OnlyNormal), "normal", "Only the normal subgroups"},
			{string(api.OnlyMaximal), "maximal", "Only the group and its maximal subgroups"},
		}},
	}
}

func (ch choice) pick(o option) {
	switch {
	case o.value == ch.chosen:
	case ch.key == viewKey: // the diagram is the same on coming back, so its arrangement is kept
		kit.Go(kit.HrefWith(viewKey, o.value))
	default:
		show(ch.key, o.value)
	}
}

func (o option) id(key string) string {
	return "show-" + key[len("sub."):] + "-" + cmp.Or(o.value, o.text)
}

func (c *Section) class() string {
	if c.diagram != nil && c.shown != nil && diagram.FullWindow() {
		return "subgroups full-window"
	}
	return "subgroups"
}

// partial reports whether the diagram has fewer nodes than were asked for.
func (c *Section) partial() bool { return c.shown.Total != api.NewInt(len(c.shown.Nodes)) }

// larger returns the limits worth offering: those above what is shown, up to the first that holds everything.
func (c *Section) larger() []option {
	total, err := strconv.Atoi(string(c.shown.Total))
	var options []option
	for _, limit := range largerLimits {
		if !c.partial() || limit <= max(len(c.shown.Nodes), diagramRequest().Limit) {
			continue
		}
		if err == nil && total <= limit {
			return append(options, option{value: strconv.Itoa(limit), text: "Show all " + string(c.shown.Total)})
		}
		if !c.wholeButCoarser() {
			options = append(options, option{value: strconv.Itoa(limit), text: "Show up to " + strconv.Itoa(limit)})
		}
	}
	return options
}

// wholeButCoarser reports whether the diagram has every class of the equivalence that it fell back to. A limit that
// is still too small for the one asked for would then change nothing.
func (c *Section) wholeButCoarser() bool {
	counts, nodes := c.counts.Result, api.NewInt(len(c.shown.Nodes))
	if counts == nil {
		return false
	}
	return nodes == counts.Classes || c.shown.UpTo == api.Automorphism && nodes == counts.AutjugacyClasses
}

func counted(n api.Int, one, many vugu.HTML) vugu.HTML {
	if n == "1" {
		many = one
	}
	return "<b>" + kit.Number(n) + "</b> " + many
}

func (c *Section) countSentence() vugu.HTML {
	n := c.counts.Result
	text, orbits, normal := counted(n.Subgroups, "subgroup", "subgroups"), vugu.HTML(" in "), vugu.HTML("Each is")
	if n.Normal != n.Subgroups { // otherwise each subgroup is a conjugacy class
		text += " in " + counted(n.Classes, kit.Term("conjugates", "conjugacy class"), kit.Term("conjugates", "conjugacy classes"))
		orbits, normal = ", or ", counted(n.Normal, "is", "are")
	}
	if n.AutjugacyClasses != "" {
		text += orbits + counted(n.AutjugacyClasses, "class", "classes") + " " + kit.Term("autjugacy", "up to automorphism")
	}
	text += ". " + normal + " " + kit.Term("normal", "normal")
	if n.Characteristic != "" {
		text += ", and " + counted(n.Characteristic, "is", "are") + " " + kit.Term("characteristic", "characteristic")
	}
	return text + "."
}
