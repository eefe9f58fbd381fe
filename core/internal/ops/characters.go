package ops

import (
	"cmp"

	"groupscope/core/api"
	"groupscope/core/internal/character"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/character/schur"
	"groupscope/core/internal/character/sheet"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/work"
)

func init() {
	registerWritten(func(reply []byte, shelf *dossier.Shelf, q api.CharactersRequest) []byte {
		return characterSheet(shelf.Open(q.Group), false).AppendJSON(reply)
	})
	register(func(shelf *dossier.Shelf, q api.CharacterTableRequest) *api.CharacterTable {
		sheet.CheckNotation(q.Notation)
		return characterSheet(shelf.Open(q.Group), q.Rational).Window(q)
	})
	register(exportCharacters)
}

// maxSortedAbelian is the largest abelian group whose characters are sorted and labelled like those of any group.
const maxSortedAbelian = 512

var (
	characterTableMemo   dossier.Memo[*character.Table]
	characterFormulaMemo dossier.Memo[*character.Formula]
	schurIndicesMemo     dossier.Memo[*schur.Indices]
	complexSheetMemo     dossier.Memo[*sheet.Sheet]
	rationalSheetMemo    dossier.Memo[*sheet.Sheet]
)

// hasCharacterFormula reports whether a group's characters are given by formula.
func hasCharacterFormula(d *dossier.Dossier) bool {
	if order := d.Order(); order.IsInt64() && order.Int64() <= maxSortedAbelian {
		return false
	}
	_, isAbelian := d.Abelian()
	return isAbelian
}

func characterFormula(d *dossier.Dossier) *character.Formula {
	return characterFormulaMemo.Get(d, func() *character.Formula {
		a, _ := d.Abelian()
		return character.NewFormula(a)
	})
}

func characterTable(d *dossier.Dossier) *character.Table {
	return characterTableMemo.Get(d, func() *character.Table {
		dixon.CheckLimits(d.Group()) // before the classes are labelled
		return character.New(d.Group(), d.Classes())
	})
}

func schurIndices(d *dossier.Dossier) *schur.Indices {
	return schurIndicesMemo.Get(d, func() *schur.Indices { return schur.New(characterTable(d).Residues) })
}

func characterSheet(d *dossier.Dossier, rational bool) *sheet.Sheet {
	if rational {
		return rationalSheetMemo.Get(d, func() *sheet.Sheet {
			if hasCharacterFormula(d) {
				return sheet.RationalFormula(d.Shelf.Meter(), characterFormula(d))
			}
			return sheet.Rational(characterTable(d), schurIndices(d))
		})
	}
	return complexSheetMemo.Get(d, func() *sheet.Sheet {
		if hasCharacterFormula(d) {
			return sheet.ComplexFormula(d.Shelf.Meter(), characterFormula(d))
		}
		return sheet.Complex(characterTable(d))
	})
}

func exportCharacters(shelf *dossier.Shelf, q api.ExportCharactersRequest) *api.CharacterFile {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	extension, known := map[string]string{"csv": ".csv", "latex": ".tex", "gap": ".g"}[q.Format]
	if !known {
		work.Fail(api.Invalid, "format is csv, latex or gap, not %.40q", q.Format)
	}
	sheet.CheckNotation(q.Notation)
	d := shelf.Open(q.Group)
	s, name := characterSheet(d, q.Rational), "order-"+d.Order().String()
	if label, has := d.LibraryLabel(); has {
		name = label.String()
	}
	file := &api.CharacterFile{Name: name + "-characters" + extension}
	if q.Rational {
		file.Name = name + "-rational-characters" + extension
	}
	switch q.Format {
	case "csv":
		file.Text = s.CSV(cmp.Or(q.Notation, api.GAPValues))
	case "latex":
		file.Text = s.LaTeX(q.Notation == api.Decimals)
	default:
		file.Text = s.GAP(name)
	}
	return file
}
