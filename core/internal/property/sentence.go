package property

import (
	"strings"

	"groupscope/core/api"
)

// Sentence words a list of properties, in any order, for a subject such as "This group".
func Sentence(subject string, list []api.Property) api.Sentence {
	var clauses, unknown [][]api.SentencePart
	mentioned := map[string]bool{}
	for _, t := range terms {
		p := Find(list, t.key)
		if p.Key != "" && p.Holds == nil {
			unknown = append(unknown, mention(p))
		}
		if !isTrue(p) || mentioned[t.key] {
			continue
		}
		mentioned[t.key] = true
		implied := map[string]bool{}
		follow(list, t, implied)
		var hence [][]api.SentencePart
		for _, key := range consequences {
			if implied[key] && !mentioned[key] {
				hence, mentioned[key] = append(hence, mention(Find(list, key))), true
			}
		}
		clause := mention(p)
		if len(hence) > 0 {
			clause = append(clause, enumerate(" (hence ", hence, " and ", ")")...)
		}
		clauses = append(clauses, clause)
	}
	parts := enumerate(subject+" is ", clauses, " and ", ".")
	if len(unknown) > 0 {
		parts = append(parts, enumerate(" Whether it is ", unknown, " or ", " was not computed.")...)
	}
	var text strings.Builder
	for _, part := range parts {
		text.WriteString(part.Text)
	}
	return api.Sentence{Text: text.String(), Parts: parts}
}

// follow marks the true properties that a term implies, directly or not.
func follow(list []api.Property, t term, implied map[string]bool) {
	for _, key := range t.implies {
		if !implied[key] && isTrue(Find(list, key)) {
			implied[key] = true
			follow(list, lookUp(key), implied)
		}
	}
}

func mention(p api.Property) []api.SentencePart {
	return []api.SentencePart{{Text: p.Words, Key: p.Key}}
}

// enumerate joins items with commas, and the last two with a conjunction.
func enumerate(before string, items [][]api.SentencePart, conjunction, after string) []api.SentencePart {
	parts := []api.SentencePart{{Text: before}}
	for i, item := range items {
		switch i {
		case 0:
		case len(items) - 1:
			parts = append(parts, api.SentencePart{Text: conjunction})
		default:
			parts = append(parts, api.SentencePart{Text: ", "})
		}
		parts = append(parts, item...)
	}
	return append(parts, api.SentencePart{Text: after})
}
