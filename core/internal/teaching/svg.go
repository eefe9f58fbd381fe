package teaching

import (
	"fmt"
	"strings"

	"groupscope/core/api"
	"groupscope/core/figure"
)

const fontSize = 15

func document(class string, x, y, width, height int, body string) api.Drawing {
	head := fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" class="%s" viewBox="%d %d %d %d" width="%[4]d" height="%[5]d" `+
		`font-family="%s" font-size="%d" text-anchor="middle">`, class, x, y, width, height, figure.FontFamily, fontSize)
	return api.Drawing{SVG: head + body + "</svg>", Width: width, Height: height}
}

func writeText(b *strings.Builder, x, y int, text figure.Text) {
	fmt.Fprintf(b, `<text x="%d" y="%d">%s</text>`, x, y, text.SVG(fontSize))
}

func (g *Group) widestLabel() (width int) {
	for x := range g.Len() {
		width = max(width, g.label(x).Width(fontSize))
	}
	return width
}

// writeNodes draws each element about the origin, and translates it to its place.
func (p *plan) writeNodes(b *strings.Builder, fills []string, marked int) {
	fmt.Fprintf(b, `<g class="elements" fill="%s">`, ink)
	for x, place := range p.places {
		x0, y0 := pixels(place)
		half, weight := int(p.halves[x]), 1
		if x == marked {
			weight = 4
		}
		fmt.Fprintf(b, `<g data-element="%d" transform="translate(%d %d)"><title>%s, of order %d</title>`,
			x, x0, y0, figure.Text{{Text: p.Elements[x].Text}}.HTML(), p.Elements[x].Order)
		fmt.Fprintf(b, `<rect x="%d" y="%d" width="%d" height="%d" rx="%d" fill="%s" stroke="%s" stroke-width="%d"/>`,
			-half, -nodeRadius, 2*half, 2*nodeRadius, nodeRadius, fills[x], grey, weight)
		writeText(b, 0, 4, p.label(x))
		b.WriteString("</g>")
	}
	b.WriteString("</g>")
}

// writeEdge draws an edge between the outlines of its nodes, with a head of the given colour if that is not empty.
func (p *plan) writeEdge(b *strings.Builder, e edge, head, extra string) {
	from, control, to := p.route(e)
	direction := unit(to - control)
	end := to
	if head != "" {
		end -= 8 * direction
	}
	fmt.Fprintf(b, `<g data-from="%d" data-to="%d"%s><path d="M%sQ%s %s"/>`, e.from, e.to, extra, pair(from), pair(control), pair(end))
	if head != "" {
		fmt.Fprintf(b, `<path class="head" d="M%sL%sL%sZ" fill="%s" stroke="none"/>`,
			pair(to), pair(to-(12+5i)*direction), pair(to-(12-5i)*direction), head)
	}
	b.WriteString("</g>")
}

func pair(z point) string { return fmt.Sprintf("%.1f %.1f", tenths(real(z)), tenths(imag(z))) }
