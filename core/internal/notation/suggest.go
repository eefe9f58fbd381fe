package notation

import (
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// rejectName fails at a name that no family has, and suggests the nearest that fit.
func (p *parser) rejectName(c *call) {
	limit := min(2, (len(c.key)+1)/3)
	hasArguments := p.peek() != endOfText
	var suggestions []string
	for distance := 1; distance <= limit && suggestions == nil; distance++ {
		for _, f := range slices.Concat(forms, constructions) {
			for spelling := range strings.FieldsSeq(f.spellings) {
				if editDistance(strings.ToLower(spelling), c.key) > distance && (len(c.key) < 3 || !strings.HasPrefix(strings.ToLower(spelling), c.key)) {
					continue
				}
				if c.isProgramName() {
					spelling += "Group"
				}
				suggestion := p.replace(c.from, c.wordEnd, spelling)
				if !hasArguments {
					suggestion = p.replace(c.from, c.wordEnd, f.example)
				}
				if !slices.Contains(suggestions, suggestion) && len(suggestions) < 12 {
					suggestions = append(suggestions, suggestion)
				}
			}
		}
	}
	p.failWith(api.UnknownGroup, c.from, suggestions, "no group is called %s", shorten(c.word))
}

// readable returns the first few of some texts that can be read.
func readable(texts []string, env Environment) []string {
	texts = slices.DeleteFunc(texts, func(text string) bool { return work.Run(func() { newParser(text, env).program() }) != nil })
	return texts[:min(len(texts), 5)]
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours between two short words.
func editDistance(a, b string) int {
	if len(a) > len(b)+2 || len(b) > len(a)+2 {
		return max(len(a), len(b))
	}
	table := make([][]int, len(a)+1)
	for i := range table {
		table[i] = make([]int, len(b)+1)
		for j := range table[i] {
			if i == 0 || j == 0 {
				table[i][j] = i + j
				continue
			}
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			table[i][j] = min(table[i-1][j]+1, table[i][j-1]+1, table[i-1][j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				table[i][j] = min(table[i][j], table[i-2][j-2]+1)
			}
		}
	}
	return table[len(a)][len(b)]
}
