package ops

import (
	"cmp"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/search"
	"groupscope/core/internal/search/query"
	"groupscope/core/internal/search/scan"
)

func init() {
	register(func(shelf *dossier.Shelf, q api.SearchRequest) *api.Search { return search.New(shelf).Groups(q) })
	register(func(shelf *dossier.Shelf, q api.ExportSearchRequest) *api.SearchFile {
		return search.New(shelf).Export(q)
	})
	register(func(shelf *dossier.Shelf, q api.CrossTableRequest) *api.CrossTable {
		return search.New(shelf).CrossTable(q)
	})
	register(searchForm)
	register(func(shelf *dossier.Shelf, q api.SubgroupSearchRequest) *api.Scan {
		return scan.Run(search.New(shelf), api.SubgroupSearch, api.ScanRequest(q))
	})
	register(func(shelf *dossier.Shelf, q api.CharacterSearchRequest) *api.Scan {
		return scan.Run(search.New(shelf), api.CharacterSearch, api.ScanRequest(q))
	})
	register(func(shelf *dossier.Shelf, q api.ClassSearchRequest) *api.Scan {
		return scan.Run(search.New(shelf), api.ClassSearch, api.ScanRequest(q))
	})
}

func searchForm(shelf *dossier.Shelf, request api.SearchFormRequest) (form *api.SearchForm) {
	q := query.Parse(request.Query)
	if kind := cmp.Or(request.Kind, q.Kind(), api.GroupSearch); kind == api.GroupSearch {
		form = search.New(shelf).Form()
	} else {
		form = scan.Form(kind)
	}
	form.Query = q.String()
	return form
}
