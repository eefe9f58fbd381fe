// Package script writes code that builds a group in GAP, Magma, Sage or Oscar, and then prints its facts.
package script

import (
	"fmt"
	"strconv"
	"strings"

	"groupscope/core/api"
)

// Subject is what a script says about a group, apart from how it is built.
type Subject struct {
	Input   string // as the user wrote it
	Name    string
	Summary *api.Summary
}

// maxQuickOrder is the largest order at which the costly commands are left to run.
const maxQuickOrder = 255

// Write returns a script. The construction is one that the system's own methods gave, and binds G.
func (s *System) Write(subject Subject, construction string) string {
	var text strings.Builder
	comment := func(line string) { text.WriteString(s.comment + " " + line + "\n") }
	comment("A finite group for " + s.title + ", from Groupscope.")
	comment("Order: " + abridged(string(subject.Summary.Order)))
	// The user's text starts on the third line, since Python reads the first two for the file's encoding.
	comment("Name: " + quoted(subject.Name))
	comment("Entered as: " + quoted(subject.Input))
	text.WriteString(s.preamble + "\n" + construction + "\n\n")

	for _, f := range quickFacts(subject.Summary) {
		text.WriteString(s.statement(f, ""))
	}
	order, err := strconv.Atoi(string(subject.Summary.Order))
	prefix := ""
	if text.WriteString("\n"); err != nil || order > maxQuickOrder {
		comment("These can take long for a group of this size. Remove the comment signs to run them.")
		prefix = s.comment + " "
	}
	for _, f := range costlyFacts {
		text.WriteString(s.statement(f, prefix))
	}
	return text.String()
}

// statement returns the line that prints a fact, or nothing if no command of the system is known to give it.
func (s *System) statement(f fact, prefix string) string {
	expression := s.expression(f)
	if expression == "" {
		return ""
	}
	if s == gap && f.gap == characterTable { // Print would give only the table's name
		return prefix + "Display(" + expression + ");\n"
	}
	return prefix + fmt.Sprintf(s.print, f.title, expression) + "\n"
}

// quoted makes any text safe in a comment: one line of ASCII that does not end in a backslash.
func quoted(text string) string { return strconv.QuoteToASCII(abridged(text)) }

func abridged(text string) string {
	const longest = 200
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest]) + "..."
	}
	return text
}
