package kit

import (
	"strconv"
	"strings"

	"groupscope/core/api"
)

// Status shows why an answer has no result: it is pending, cancelled, or not computed. With a result it is hidden.
type Status struct {
	Of Work
	// Inline makes it small enough for a table's cell.
	Inline bool

	task *Task
}

// Compute runs before each build.
func (c *Status) Compute() { c.task = c.Of.task() }

func (c *Status) class() string {
	class := "status"
	if c.Inline {
		class += " status-inline"
	}
	if c.task.Pending() {
		class += " status-pending"
	}
	return class
}

func (c *Status) activity() string {
	p := c.task.Progress
	switch {
	case p.Task == "":
		return "Computing…"
	case p.Total == 0 && p.Done > 0:
		return Capitalize(p.Task) + ": " + strconv.Itoa(p.Done) + "…"
	}
	return Capitalize(p.Task) + "…"
}

func (c *Status) canRetry() bool {
	code := c.task.Error.Code
	return code == api.Cancelled || code == api.Unavailable || code == api.Internal
}

// Explain words an error as a sentence.
func Explain(failure *api.Error) string {
	message, _, _ := strings.Cut(failure.Message, "\n")
	if !strings.HasSuffix(message, "?") {
		message = strings.TrimSuffix(message, ".") + "."
	}
	switch failure.Code {
	case api.Cancelled:
		return "Cancelled."
	case api.Limit, api.Unavailable:
		return "Not computed, because " + message
	case api.Internal:
		return "Not computed, because of a fault in Groupscope: " + message
	}
	return Capitalize(message)
}

// Capitalize raises the first letter of a sentence, unless its first word may be notation.
func Capitalize(sentence string) string {
	word, rest, _ := strings.Cut(sentence, " ")
	variable := len(word) == 1 && (word != "a" || strings.HasPrefix(rest, "is ") || strings.HasPrefix(rest, "and "))
	if word == "" || variable || strings.TrimLeft(strings.TrimRight(word, ".,:"), "abcdefghijklmnopqrstuvwxyz") != "" {
		return sentence
	}
	return strings.ToUpper(sentence[:1]) + sentence[1:]
}
