// Package drawing reads back the SVG that Groupscope writes, so that each figure is drawn once and converted to the
// other formats. It knows only the elements and attributes that those figures use.
package drawing

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"groupscope/core/figure"
)

// Point is a place in the drawing. Y grows downwards.
type Point struct{ X, Y float64 }

// Drawing is a list of shapes, from back to front, in a rectangle from the origin to Size.
type Drawing struct {
	Size   Point
	Shapes []Shape
}

// Kind says what a Shape's points are.
type Kind int

// The kinds of shape.
const (
	Box     Kind = iota // two opposite corners, rounded by Corner
	Polygon             // the vertices of a closed outline
	Line                // two ends
	Curve               // an end, the control point and the other end of a quadratic curve
	Label               // the point of the baseline at which Text is anchored
)

// Shape is a part of a Drawing. Colours are six hexadecimal digits, or empty for none.
type Shape struct {
	Kind            Kind
	Points          []Point
	Corner          float64
	Fill, Stroke    string
	Weight, Opacity float64 // of the stroke
	Dashes          []float64

	Text     figure.Text
	FontSize float64
	Anchor   float64 // the share of the text that lies left of its point
}

// node is an SVG element.
type node struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []node     `xml:",any"`
	Text       string     `xml:",chardata"`
}

// attributes holds an element's attributes over those of its ancestors.
type attributes map[string]string

func (a attributes) with(n node) attributes {
	own := maps.Clone(a)
	delete(own, "transform")
	for _, attribute := range n.Attributes {
		own[attribute.Name.Local] = attribute.Value
	}
	return own
}

// numbers returns the numbers in an attribute's value.
func (a attributes) numbers(name string) (list []float64) {
	for field := range strings.FieldsFuncSeq(a[name], func(r rune) bool { return !strings.ContainsRune("0123456789.-", r) }) {
		if number, err := strconv.ParseFloat(field, 64); err == nil {
			list = append(list, number)
		}
	}
	return list
}

func (a attributes) number(name string) float64 { return append(a.numbers(name), 0)[0] }

func (a attributes) colour(name string) string {
	if digits, isColour := strings.CutPrefix(a[name], "#"); isColour {
		return digits
	}
	return ""
}

// Read returns the shapes of one of Groupscope's figures.
func Read(svg string) (*Drawing, error) {
	var root node
	if err := xml.Unmarshal([]byte(svg), &root); err != nil {
		return nil, fmt.Errorf("reading a figure: %w", err)
	}
	a := attributes{"stroke-width": "1", "stroke-opacity": "1"}.with(root)
	box := a.numbers("viewBox")
	if len(box) != 4 {
		return nil, fmt.Errorf("a figure has the viewBox %q", a["viewBox"])
	}
	d := &Drawing{Size: Point{box[2], box[3]}}
	return d, d.add(root.Children, a, Point{-box[0], -box[1]})
}

func (d *Drawing) add(nodes []node, inherited attributes, origin Point) error {
	for _, n := range nodes {
		a := inherited.with(n)
		s := Shape{
			Fill: a.colour("fill"), Stroke: a.colour("stroke"), Weight: a.number("stroke-width"),
			Opacity: a.number("stroke-opacity"), Dashes: a.numbers("stroke-dasharray"),
		}
		x, y := a.number("x"), a.number("y")
		var coordinates []float64
		switch n.XMLName.Local {
		case "title":
			continue
		case "g":
			shift := append(a.numbers("transform"), 0, 0)
			if err := d.add(n.Children, a, Point{origin.X + shift[0], origin.Y + shift[1]}); err != nil {
				return err
			}
			continue
		case "rect":
			s.Corner, coordinates = a.number("rx"), []float64{x, y, x + a.number("width"), y + a.number("height")}
		case "circle", "ellipse": // the ellipses are round
			x, y, r := a.number("cx"), a.number("cy"), cmp.Or(a.number("r"), a.number("rx"))
			s.Corner, coordinates = r, []float64{x - r, y - r, x + r, y + r}
		case "line":
			s.Kind, coordinates = Line, []float64{a.number("x1"), a.number("y1"), a.number("x2"), a.number("y2")}
		case "path":
			commands := strings.Join(strings.FieldsFunc(a["d"], func(r rune) bool { return r < 'A' }), "")
			kind, known := map[string]Kind{"ML": Line, "MQ": Curve, "MLLZ": Polygon}[commands]
			if !known {
				return fmt.Errorf("a figure has a path of the commands %s", commands)
			}
			s.Kind, coordinates = kind, a.numbers("d")
		case "text":
			s.Kind, s.Text, s.FontSize, coordinates = Label, runs(n), a.number("font-size"), []float64{x, y}
			s.Anchor = map[string]float64{"middle": 0.5, "end": 1}[a["text-anchor"]]
		default:
			return fmt.Errorf("a figure has the element %s", n.XMLName.Local)
		}
		if s.Kind == Line || s.Kind == Curve {
			s.Fill = ""
		}
		for i := 0; i+1 < len(coordinates); i += 2 {
			s.Points = append(s.Points, Point{origin.X + coordinates[i], origin.Y + coordinates[i+1]})
		}
		d.Shapes = append(d.Shapes, s)
	}
	return nil
}

// runs undoes figure.Text.SVG.
func runs(text node) (line figure.Text) {
	depth := 0.0
	for _, span := range text.Children {
		a, style := attributes{}.with(span), figure.Normal
		switch depth += a.number("dy"); {
		case depth > 0:
			style = figure.Subscript
		case depth < 0:
			style = figure.Superscript
		case a["font-style"] == "italic":
			style = figure.Italic
		}
		line = append(line, figure.Run{Text: span.Text, Style: style})
	}
	return line
}
