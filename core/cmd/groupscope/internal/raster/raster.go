// Package raster paints a drawing, with the rasterizer and the font reader of golang.org/x/image.
package raster

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"strconv"

	"golang.org/x/image/vector"

	"groupscope/core/internal/drawing"
)

type point = drawing.Point

// painter paints on an image that is scale times as large as the drawing.
type painter struct {
	image *image.RGBA
	scale float64
	fonts fonts
	mask  vector.Rasterizer
}

// Paint paints a drawing on white, at twice its size or else in 16 million pixels.
func Paint(d *drawing.Drawing) (image.Image, error) {
	scale := min(2, math.Sqrt(16e6/(d.Size.X*d.Size.Y)))
	p := &painter{scale: scale, fonts: fonts{}, image: image.NewRGBA(image.Rect(0, 0, int(math.Ceil(d.Size.X*scale)), int(math.Ceil(d.Size.Y*scale))))}
	draw.Draw(p.image, p.image.Bounds(), image.White, image.Point{}, draw.Src)
	for _, s := range d.Shapes {
		if s.Kind == drawing.Label {
			if err := p.write(s); err != nil {
				return nil, err
			}
			continue
		}
		path := flatten(s)
		p.fill([][]point{path}, s.Fill, 1)
		p.fill(stroke(path, s.Weight, s.Dashes), s.Stroke, s.Opacity)
	}
	return p.image, nil
}

func paintOf(digits string, opacity float64) image.Image {
	rgb, _ := strconv.ParseUint(digits, 16, 32) // the drawing's colours are hexadecimal
	return image.NewUniform(color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: uint8(255 * opacity)})
}

// fill paints the union of polygons, which all turn the same way.
func (p *painter) fill(polygons [][]point, colour string, opacity float64) {
	var box image.Rectangle
	for _, polygon := range polygons {
		for _, at := range polygon {
			x, y := int(at.X*p.scale), int(at.Y*p.scale)
			box = box.Union(image.Rect(x-1, y-1, x+2, y+2))
		}
	}
	if box = box.Intersect(p.image.Bounds()); colour == "" || box.Empty() {
		return
	}
	p.mask.Reset(box.Dx(), box.Dy())
	for _, polygon := range polygons {
		pen := p.mask.MoveTo
		for _, at := range polygon {
			pen(float32(at.X*p.scale-float64(box.Min.X)), float32(at.Y*p.scale-float64(box.Min.Y)))
			pen = p.mask.LineTo
		}
		p.mask.ClosePath()
	}
	p.mask.Draw(p.image, box, paintOf(colour, opacity), image.Point{})
}

// flatten returns a shape's outline as a broken line. A closed one ends where it starts.
func flatten(s drawing.Shape) (path []point) {
	const pieces = 24
	a, b := s.Points[0], s.Points[1]
	switch s.Kind {
	case drawing.Curve:
		for i := range pieces + 1 {
			t := float64(i) / pieces
			path = append(path, between(between(a, b, t), between(b, s.Points[2], t), t))
		}
		return path
	case drawing.Box:
		r := s.Corner
		for quarter, centre := range []point{{X: b.X - r, Y: b.Y - r}, {X: a.X + r, Y: b.Y - r}, {X: a.X + r, Y: a.Y + r}, {X: b.X - r, Y: a.Y + r}} {
			for i := range pieces + 1 {
				sin, cos := math.Sincos((float64(quarter) + float64(i)/pieces) * math.Pi / 2)
				path = append(path, point{X: centre.X + r*cos, Y: centre.Y + r*sin})
			}
		}
		return append(path, path[0])
	case drawing.Polygon:
		return []point{a, b, s.Points[2], a}
	}
	return s.Points
}

func between(a, b point, t float64) point { return point{X: a.X + (b.X-a.X)*t, Y: a.Y + (b.Y-a.Y)*t} }

// stroke returns a quadrilateral for each piece of a broken line that its dashes leave inked.
func stroke(path []point, weight float64, dashes []float64) (polygons [][]point) {
	if len(dashes) == 0 {
		dashes = []float64{math.Inf(1)}
	}
	dash, left := 0, dashes[0]
	for i, b := range path[1:] {
		a := path[i]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		dx, dy := (a.Y-b.Y)/length*weight/2, (b.X-a.X)/length*weight/2
		for done := 0.0; length-done > 1e-9; {
			step := min(left, length-done)
			if from, to := between(a, b, done/length), between(a, b, (done+step)/length); dash%2 == 0 {
				polygons = append(polygons, []point{
					{X: from.X + dx, Y: from.Y + dy}, {X: to.X + dx, Y: to.Y + dy}, {X: to.X - dx, Y: to.Y - dy}, {X: from.X - dx, Y: from.Y - dy},
				})
			}
			if done, left = done+step, left-step; left <= 0 {
				dash++
				left = dashes[dash%len(dashes)]
			}
		}
	}
	return polygons
}
