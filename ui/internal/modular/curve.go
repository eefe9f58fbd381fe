// Package modular is the group page's section on the modular curve of a subgroup of GL(2,Z/N).
package modular

import (
	"fmt"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "modular-curve", Title: "Modular curve", Place: 850,
		When: func() bool {
			reading := kit.Ask(api.ReadRequest{Group: kit.Input()}).Result
			return reading != nil && reading.Modular
		},
		New: func() vugu.Builder { return &Curve{} }})
}

// Curve lists the curve's invariants.
type Curve struct{ answer *kit.Answer[api.ModularCurve] }

// Compute runs before each build.
func (c *Curve) Compute() { c.answer = kit.Ask(api.ModularCurveRequest{Group: kit.Input()}) }

type fact struct {
	title string
	value vugu.HTML
}

func number(n int) vugu.HTML { return kit.Number(api.NewInt(n)) }

func (c *Curve) facts() []fact {
	curve := c.answer.Result
	widths := kit.Join(curve.Widths, ", ", func(w api.CuspWidth) vugu.HTML { return number(w.Count) + " of width " + number(w.Width) })
	return []fact{
		{"Level", number(curve.Level)},
		{"Index", kit.Number(curve.Index)},
		{"Contains −1", kit.YesNo(curve.HasMinusOne)},
		{"Degree over the j-line", number(curve.Degree)},
		{"Cusps", number(curve.Cusps) + ` <span class="muted">(` + widths + ")</span>"},
		{"Elliptic points", number(curve.Elliptic2) + " of order 2, " + number(curve.Elliptic3) + " of order 3"},
		{"Genus", number(curve.Genus)},
	}
}

func (c *Curve) introduction() string {
	text := fmt.Sprintf("This group is given as a subgroup H of GL(2,ℤ/%d). Its curve classifies elliptic curves whose Galois image lies in H.", c.answer.Result.Modulus)
	if n := c.answer.Result.Components; n > 1 {
		text += fmt.Sprintf(" The determinant is not onto, so the curve has %d components; the degree, cusps, elliptic points and genus are those of one.", n)
	}
	return text
}
