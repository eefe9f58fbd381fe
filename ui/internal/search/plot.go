package search

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// Plot is a scatter plot of the groups that match.
type Plot struct {
	Form *api.SearchForm
	Of   *api.Search // may be nil, or have no plot yet

	drawn   *api.SearchPlot
	drawing vugu.HTML
}

// Compute runs before each build.
func (c *Plot) Compute() {
	var plot *api.SearchPlot
	if c.Of != nil {
		plot = c.Of.Plot
	}
	if plot != c.drawn {
		if c.drawn, c.drawing = plot, ""; plot != nil && len(plot.Points) > 0 {
			c.drawing = scatter(plot)
		}
	}
}

// Chooser picks a column for a key in the URL.
type Chooser struct {
	Key, Title, Default string
	Form                *api.SearchForm
	Numbers             bool // only they are offered
}

func (c *Chooser) columns() []api.SearchColumn {
	return slices.DeleteFunc(slices.Clone(c.Form.Columns), func(column api.SearchColumn) bool {
		return column.Name == "family" || c.Numbers && column.Type != "integer"
	})
}

func (c *Chooser) chosen() string { return cmp.Or(kit.Param(c.Key), c.Default) }

// shade returns the i-th of n colours, which grow lighter so that their order shows without hue.
func shade(i, n int) string {
	stops := [][3]int{{72, 52, 140}, {44, 114, 160}, {36, 162, 138}, {134, 204, 84}, {245, 218, 60}}
	const steps = 1000
	at := i * (len(stops) - 1) * steps / max(n-1, 1)
	from := min(at/steps, len(stops)-2)
	colour := "#"
	for k := range 3 {
		colour += fmt.Sprintf("%02x", stops[from][k]+(stops[from+1][k]-stops[from][k])*(at-from*steps)/steps)
	}
	return colour
}

func swatch(colour string) vugu.HTML {
	return vugu.HTML(`<svg class="swatch" viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill="` + colour + `"/></svg>`)
}

// scale places numbers on an axis, logarithmically if they span a wide range.
type scale struct {
	low, high   float64
	logarithmic bool
}

func toFloat(value string) float64 {
	x, _ := strconv.ParseFloat(value, 64)
	return x
}

func newScale(points []api.PlotPoint, value func(api.PlotPoint) string) scale {
	s := scale{low: math.Inf(1), high: math.Inf(-1)}
	for _, p := range points {
		s.low, s.high = min(s.low, toFloat(value(p))), max(s.high, toFloat(value(p)))
	}
	s.logarithmic = s.low > 0 && s.high > 200*s.low
	return s
}

// place returns a fraction of the axis.
func (s scale) place(x float64) float64 {
	switch {
	case s.high == s.low:
		return 0.5
	case s.logarithmic:
		return math.Log(x/s.low) / math.Log(s.high/s.low)
	}
	return (x - s.low) / (s.high - s.low)
}

func (s scale) ticks() (ticks []float64) {
	const most = 6
	if s.logarithmic {
		factor := math.Pow(10, math.Ceil(math.Log10(s.high/s.low)/most))
		for x := math.Pow(10, math.Ceil(math.Log10(s.low))); x <= s.high; x *= factor {
			ticks = append(ticks, x)
		}
		return ticks
	}
	gap := 1.0
	for k := 0; (s.high-s.low)/gap > most; k++ {
		gap *= []float64{2, 2.5, 2}[k%3]
	}
	for k := range most + 1 {
		if x := (math.Ceil(s.low/gap) + float64(k)) * gap; x <= s.high {
			ticks = append(ticks, x+0) // not -0
		}
	}
	return ticks
}

func scatter(plot *api.SearchPlot) vugu.HTML {
	const left, top, width, height, maxLegend = 70, 12, 630, 340, 16
	points := slices.DeleteFunc(slices.Clone(plot.Points), func(p api.PlotPoint) bool { return p.X == "" || p.Y == "" })
	xs, ys := newScale(points, func(p api.PlotPoint) string { return p.X }), newScale(points, func(p api.PlotPoint) string { return p.Y })
	x := func(value float64) float64 { return left + width*xs.place(value) }
	y := func(value float64) float64 { return top + height*(1-ys.place(value)) }
	var colours []string
	for _, p := range points {
		if !slices.Contains(colours, p.Color) {
			colours = append(colours, p.Color)
		}
	}
	if plot.Color.Type == "integer" {
		slices.SortFunc(colours, func(a, b string) int { return cmp.Compare(toFloat(a), toFloat(b)) })
	}
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg viewBox="0 0 720 400" role="img" aria-label="%s against %s">`, kit.Text(plot.Y.Title), kit.Text(plot.X.Title))
	for _, tick := range xs.ticks() {
		fmt.Fprintf(&svg, `<path d="M%.1f %dv%d"/><text x="%.1[1]f" y="372" text-anchor="middle">%.5[4]g</text>`, x(tick), top, height, tick)
	}
	for _, tick := range ys.ticks() {
		fmt.Fprintf(&svg, `<path d="M%d %.1fh%d"/><text x="62" y="%.1[2]f" dy="4" text-anchor="end">%.5[4]g</text>`, left, y(tick), width, tick)
	}
	fmt.Fprintf(&svg, `<text x="385" y="394" text-anchor="middle">%s</text><text transform="translate(12 182) rotate(-90)" text-anchor="middle">%s</text>`,
		kit.Text(plot.X.Title), kit.Text(plot.Y.Title))
	base := conditionsOnly()
	for _, p := range points {
		href := searchHref(base, plot.X.Name, p.X, plot.Y.Name, p.Y, plot.Color.Name, cmp.Or(p.Color, "unknown"))
		fmt.Fprintf(&svg, `<a href="%s" tabindex="-1"><circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s"><title>%s</title></circle></a>`,
			kit.Text(href), x(toFloat(p.X)), y(toFloat(p.Y)), 3.5+math.Log10(float64(p.Count))*2, shade(slices.Index(colours, p.Color), len(colours)),
			kit.Text(fmt.Sprintf("%d at (%s, %s): %s", p.Count, p.X, p.Y, p.Color)))
	}
	svg.WriteString(`</svg><p class="note">`)
	for i := 0; i < len(colours); i += (len(colours)-1)/maxLegend + 1 {
		svg.WriteString(string(`<span class="number">` + swatch(shade(i, len(colours))) + kit.Text(cmp.Or(colours[i], "unknown")) + "</span> &ensp;"))
	}
	return vugu.HTML(svg.String() + "</p>")
}
