package products

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

const isomorphic = ` <span class="math">≅</span> `

func sign(symbol vugu.HTML) vugu.HTML { return kit.Math("&thinsp;" + symbol + "&thinsp;") }

// operand links to a group, in brackets if its name holds one of the given signs.
func operand(ref api.GroupRef, signs string) vugu.HTML {
	depth := 0
	for _, c := range ref.Name {
		if depth += strings.Count(string(c), "(") - strings.Count(string(c), ")"); depth == 0 && strings.ContainsRune(signs, c) {
			return kit.Math("(") + kit.Group(ref) + kit.Math(")")
		}
	}
	return kit.Group(ref)
}

// productSigns are in every name that is a product. The space stands beside wr.
const productSigns = "*:. "

func absent(text string, limit *api.Error) vugu.HTML {
	if limit != nil {
		text = kit.Explain(limit)
	}
	return `<span class="absent">` + kit.Text(text) + "</span>"
}

func directProduct(factors []api.DirectFactor, limit *api.Error) vugu.HTML {
	if len(factors) == 0 || len(factors) == 1 && factors[0].Copies == 1 {
		return absent("none", limit)
	}
	return kit.Join(factors, " "+kit.Math("×")+" ", func(f api.DirectFactor) vugu.HTML {
		if f.Copies == 1 {
			return operand(f.Group, productSigns)
		}
		return operand(f.Group, productSigns+"^") + kit.Math("<sup>"+kit.Number(api.NewInt(f.Copies))+"</sup>")
	})
}

func extension(symbol vugu.HTML) func(api.Extension) entry {
	return func(e api.Extension) entry {
		row := entry{product: operand(e.Normal, productSigns) + sign(symbol) + operand(e.Quotient, productSigns), subgroup: e.Subgroup}
		if e.Count > 1 {
			row.remark = kit.Number(api.NewInt(e.Count)) + " normal subgroups"
		}
		return row
	}
}

func wreath(w api.WreathProduct) entry {
	return entry{
		product:  operand(w.Base, productSigns) + sign("≀") + operand(w.Top, productSigns),
		remark:   kit.Text("on " + strconv.Itoa(w.Degree) + " points"),
		subgroup: w.Subgroup,
	}
}
