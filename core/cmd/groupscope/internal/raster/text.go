package raster

import (
	"fmt"

	"codeberg.org/go-fonts/stix/stix2mathregular"
	"codeberg.org/go-fonts/stix/stix2textitalic"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"groupscope/core/figure"
	"groupscope/core/internal/drawing"
)

// fonts holds the faces made so far. They are STIX Two, which is close to Times and has the mathematical symbols.
type fonts map[faceKey]font.Face

type faceKey struct {
	italic bool
	size   float64
}

func (p *painter) face(key faceKey) (font.Face, error) {
	if face := p.fonts[key]; face != nil {
		return face, nil
	}
	data := stix2mathregular.TTF
	if key.italic {
		data = stix2textitalic.TTF
	}
	parsed, err := opentype.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("reading a font: %w", err)
	}
	p.fonts[key], err = opentype.NewFace(parsed, &opentype.FaceOptions{Size: key.size, DPI: 72})
	return p.fonts[key], err
}

// write sets a label's runs side by side, except that a superscript stands above the subscript before it.
func (p *painter) write(s drawing.Shape) error {
	size := s.FontSize * p.scale * 0.95
	pens := make([]font.Drawer, len(s.Text))
	var width fixed.Int26_6
	for i, run := range s.Text {
		key := faceKey{run.Style == figure.Italic, size}
		drop := [...]float64{figure.Subscript: 0.25, figure.Superscript: -0.4}[run.Style]
		if drop != 0 {
			key.size *= 0.7
		}
		face, err := p.face(key)
		if err != nil {
			return err
		}
		pens[i] = font.Drawer{Dst: p.image, Src: paintOf(s.Fill, 1), Face: face, Dot: fixed.Point26_6{X: width, Y: fixed.Int26_6(64 * drop * size)}}
		if i > 0 && run.Style == figure.Superscript && s.Text[i-1].Style == figure.Subscript {
			pens[i].Dot.X = pens[i-1].Dot.X
		}
		width = max(width, pens[i].Dot.X+pens[i].MeasureString(run.Text))
	}
	origin := fixed.Point26_6{X: fixed.Int26_6(64*s.Points[0].X*p.scale - s.Anchor*float64(width)), Y: fixed.Int26_6(64 * s.Points[0].Y * p.scale)}
	for i, run := range s.Text {
		pens[i].Dot = pens[i].Dot.Add(origin)
		pens[i].DrawString(run.Text)
	}
	return nil
}
