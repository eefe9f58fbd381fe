package ops

import (
	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/modular"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

func init() {
	register(func(shelf *dossier.Shelf, q api.ReadRequest) *api.Reading { return notation.Read(q.Group, shelf) })
	register(importFile)
	register(modularCurve)
}

func importFile(shelf *dossier.Shelf, q api.ImportRequest) *api.Import {
	text, notes := notation.Import(q.Data, shelf)
	return &api.Import{Group: text, Notes: append([]string{}, notes...)}
}

func modularCurve(shelf *dossier.Shelf, q api.ModularCurveRequest) *api.ModularCurve {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	h := shelf.Open(q.Group).Definition.Modular
	if h == nil {
		work.Fail(api.Invalid, "a modular curve needs 2×2 matrices modulo some N, such as [[1,1],[0,1]], [[2,0],[0,1]] mod 11")
	}
	curve := modular.Of(shelf.Meter(), h.Ring.Size, h.Generators())
	result := &api.ModularCurve{
		Modulus: h.Ring.Size, Level: curve.Level, Index: api.NewBigInt(curve.Index), HasMinusOne: curve.HasMinusOne,
		Components: curve.Components, Degree: curve.Degree, Genus: curve.Genus, Cusps: len(curve.Widths),
		Elliptic2: curve.Elliptic2, Elliptic3: curve.Elliptic3,
	}
	for i, width := range curve.Widths {
		if i == 0 || width != curve.Widths[i-1] {
			result.Widths = append(result.Widths, api.CuspWidth{Width: width})
		}
		result.Widths[len(result.Widths)-1].Count++
	}
	return result
}
