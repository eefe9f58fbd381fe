package notation

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/tablefile"
	"groupscope/core/internal/work"
)

// Import returns a text that defines the group in a file, with notes on how the file was read. A multiplication
// table becomes a short text of its own, and any other file must hold a text that can be read.
func Import(file []byte, env Environment) (text string, notes []string) {
	text, guess := tablefile.Decode(file)
	if guess != "" {
		notes = append(notes, guess)
	}
	if strings.TrimSpace(text) == "" {
		work.Fail(api.Invalid, "the file is empty")
	}
	if _, _, table := parseOrTable(text, env); table != nil {
		return tableText(table.Group(env.Meter())), append(notes, table.Notes...)
	}
	return strings.TrimSpace(text), notes
}

// parseOrTable reads a text as notation or, failing that, as a multiplication table.
func parseOrTable(text string, env Environment) (p *parser, tree *node, table *tablefile.Table) {
	failure := work.Run(func() {
		p = newParser(text, env)
		tree = p.program()
	})
	if failure == nil {
		return p, tree, nil
	}
	isTable := strings.ContainsAny(strings.TrimSpace(text), "\r\n") || strings.Contains(text, "multtable") || strings.Contains(text, `\\`)
	if isTable && failure.Code != api.Cancelled && failure.Code != api.Internal && len(text) <= api.MaxFileBytes {
		lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
		tableFailure := work.Run(func() {
			if table = tablefile.Read(env.Meter(), lines); table != nil {
				table.Group(env.Meter())
			}
		})
		if table != nil && tableFailure == nil {
			return nil, nil, table
		}
		if tableFailure != nil && (!looksLikeNotation(lines) || tableFailure.Code == api.Cancelled || tableFailure.Code == api.Internal) {
			panic(tableFailure)
		}
	}
	failure.Suggestions = readable(failure.Suggestions, env)
	panic(failure)
}

// looksLikeNotation tells, for a text that is neither, which of the two faults the user would rather hear of.
func looksLikeNotation(text string) bool {
	text = strings.TrimSpace(text)
	if strings.Contains(text, "</") || strings.Contains(text, "<?xml") || strings.Contains(text, "multtable") || strings.Contains(text, "\t") {
		return false
	}
	return strings.Contains(text, "=") && !strings.Contains(text, "sep=") || strings.Contains(text, "Group(") || strings.Contains(text, "matrix}") ||
		strings.ContainsAny(string([]rune(text)[0]), "<⟨[") || strings.HasPrefix(text, `\langle`) || strings.HasPrefix(text, "(") && !strings.Contains(text, "()")
}

// tableText writes a group as Table1(["e","a","b"], [[2,3,1]]): the names, the identity's first, and for each
// generator its column of the table, counted from 1. Links hold this text, so its meaning must never change.
func tableText(g *tablefile.Group) string {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	names, columns := make([]string, len(g.Names)), make([]string, len(g.Generators))
	for i, name := range g.Names {
		names[i] = `"` + escape.Replace(name) + `"`
	}
	for i, generator := range g.Generators {
		images := make([]string, len(generator))
		for x, image := range generator {
			images[x] = strconv.Itoa(int(image) + 1)
		}
		columns[i] = "[" + strings.Join(images, ",") + "]"
	}
	return "Table1([" + strings.Join(names, ",") + "], [" + strings.Join(columns, ",") + "])"
}

// numberRows reads a list of lists of numbers.
func (p *parser) numberRows() (rows [][]int) {
	p.bracketed(func() {
		p.list(func() {
			var row []int
			p.bracketed(func() { p.list(func() { row = append(row, p.number()) }) })
			rows = append(rows, row)
		})
	})
	return rows
}

func readTableText(p *parser, c *call) *node {
	if !p.take("1(") {
		p.fail(api.Syntax, c.wordEnd, "only Table1(...) is known to this release")
	}
	p.pos--
	g := &tablefile.Group{}
	p.bracketed(func() {
		p.bracketed(func() {
			p.list(func() {
				name, ok := p.quoted()
				if g.Names = append(g.Names, name); !ok {
					p.unexpected("a name in quotes")
				}
			})
		})
		p.expect(",")
		for _, column := range p.numberRows() {
			g.Generators = append(g.Generators, perm.FromImages(len(column), func(x int) int { return min(column[x], tablefile.MaxOrder+1) - 1 }))
		}
	})
	c.to = p.pos
	n := len(g.Names)
	if n > tablefile.MaxOrder {
		p.fail(api.Limit, c.from, "a multiplication table may have at most %d rows", tablefile.MaxOrder)
	}
	distinct := slices.Compact(slices.Sorted(slices.Values(g.Names)))
	p.require(c, n > 0 && len(distinct) == n && distinct[0] != "", "its elements need different names")
	for _, column := range g.Generators {
		p.require(c, slices.Equal(slices.Sorted(slices.Values(column)), perm.Identity(n)), "a column must hold each element once")
	}
	p.require(c, isRegular(p.env.Meter(), g), "its columns are not those of a group's generators")
	return p.tableGroup(g)
}

// isRegular reports whether permutations generate a regular group: a transitive one that commutes with the maps
// that take point 0 to each generator's image of it, as multiplication from the left does.
func isRegular(meter *work.Meter, g *tablefile.Group) bool {
	for _, first := range g.Generators {
		meter.Step(len(g.Names) * len(g.Generators))
		left := slices.Repeat(perm.Perm{-1}, len(g.Names))
		left[0] = first[0]
		queue := []int32{0}
		for next := 0; next < len(queue); next++ {
			for _, generator := range g.Generators {
				x, image := generator[queue[next]], generator[left[queue[next]]]
				if left[x] < 0 {
					left[x], queue = image, append(queue, x)
				} else if left[x] != image {
					return false
				}
			}
		}
		if len(queue) < len(g.Names) {
			return false
		}
	}
	return len(g.Generators) > 0 || len(g.Names) == 1
}

// readNumberedTable reads GAP's GroupByMultiplicationTable([[1,2],[2,1]]).
func readNumberedTable(p *parser, _ *call) *node {
	var rows [][]int
	p.bracketed(func() {
		if !p.variable(func(*binding) { rows = p.numberRows() }) {
			rows = p.numberRows()
		}
	})
	first := 1
	if len(rows) > 0 && slices.Contains(rows[0], 0) {
		first = 0
	}
	return p.tableGroup(tablefile.Numbered(rows, first).Group(p.env.Meter()))
}

func (p *parser) tableGroup(g *tablefile.Group) *node {
	d := p.permutationGroup(big.NewInt(int64(len(g.Names))), "Elements have the names that the table gives them.", func() *family.Action {
		action := &family.Action{Degree: len(g.Names), Generators: g.Generators, Base: []int32{0}, Format: func(x perm.Perm) string { return g.Names[x[0]] }}
		for _, generator := range g.Generators {
			action.Names = append(action.Names, g.Names[generator[0]])
		}
		return action
	})
	spellings := lazy(func() *[]string {
		spellings := make([]string, len(g.Names))
		for i, name := range g.Names {
			spellings[i] = string(newSource(name).chars)
		}
		return &spellings
	})
	d.literal = func(p *parser) (group.Element, bool) {
		p.skip()
		p.env.Meter().Step(len(g.Names))
		named, longest := 0, ""
		for i, spelling := range *spellings() {
			if len(spelling) > len(longest) && hasPrefix(p.chars[p.pos:p.end], spelling) {
				named, longest = i, spelling
			}
		}
		if longest != "" && p.take(longest) {
			whole, _ := d.Group()
			for x := range whole.Elements() {
				if int(perm.FromElement(x)[0]) == named {
					return x, true
				}
			}
		}
		return "", false
	}
	return newLeaf(d, "the multiplication table of a group of order %d", len(g.Names))
}
