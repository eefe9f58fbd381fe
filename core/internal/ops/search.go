package ops

import (
	"cmp"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/search"
	"groupscope/core/internal/search/query"
	"groupscope/core/internal/search/scan"
)

func init() {
	register(searchGroups)
	register(searchForm)
	register(exportSearch)
	register(crossTable)
	register(func(shelf *dossier.Shelf, q api.SubgroupSearchRequest) *api.Scan {
		return searchInside(shelf, api.SubgroupSearch, api.ScanRequest(q))
	})
	register(func(shelf *dossier.Shelf, q api.CharacterSearchRequest) *api.Scan {
		return searchInside(shelf, api.CharacterSearch, api.ScanRequest(q))
	})
	register(func(shelf *dossier.Shelf, q api.ClassSearchRequest) *api.Scan {
		return searchInside(shelf, api.ClassSearch, api.ScanRequest(q))
	})
}

// searchGroups and its form are in the first edition, so that a first search fetches only columns.
func searchGroups(shelf *dossier.Shelf, q api.SearchRequest) *api.Search {
	return search.New(shelf).Groups(q)
}

func searchForm(shelf *dossier.Shelf, request api.SearchFormRequest) (form *api.SearchForm) {
	q := query.Parse(request.Query)
	if kind := cmp.Or(request.Kind, q.Kind(), api.GroupSearch); kind == api.GroupSearch {
		form = search.New(shelf).Form()
	} else {
		form = scanForm(kind)
	}
	form.Query = q.String()
	return form
}

func scanForm(kind api.SearchKind) *api.SearchForm {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return scan.Form(kind)
}

func exportSearch(shelf *dossier.Shelf, q api.ExportSearchRequest) *api.SearchFile {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return search.New(shelf).Export(q)
}

func crossTable(shelf *dossier.Shelf, q api.CrossTableRequest) *api.CrossTable {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return search.New(shelf).CrossTable(q)
}

func searchInside(shelf *dossier.Shelf, kind api.SearchKind, q api.ScanRequest) *api.Scan {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return scan.Run(search.New(shelf), kind, q)
}
