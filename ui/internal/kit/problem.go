package kit

import "groupscope/core/api"

// Problem shows why a text opens no group: the message, the place in the text, and links to what may be meant.
type Problem struct {
	Of Work
	// Key is the URL's key that holds the text, and that the links replace. It is g if empty.
	Key string

	task *Task
}

// Compute runs before each build.
func (c *Problem) Compute() {
	if c.task = c.Of.task(); c.Key == "" {
		c.Key = "g"
	}
}

// aboutInput reports whether the text itself is at fault, so that asking again cannot help.
func (c *Problem) aboutInput() bool {
	if c.task.Error == nil {
		return false
	}
	code := c.task.Error.Code
	return code != api.Cancelled && code != api.Unavailable && code != api.Internal
}

func (c *Problem) candidateHref(ref api.GroupRef) string {
	if ref.Input == "" {
		return HrefWith(c.Key, ref.Label)
	}
	return HrefWith(c.Key, ref.Input)
}

// excerpt is the text round a fault.
type excerpt struct{ before, at, after string }

// excerptAt cuts text at a position in code points, and keeps only what is near.
func excerptAt(text string, position int) excerpt {
	const reach = 40
	runes := []rune(text)
	at := min(max(position, 0), len(runes))
	end := min(at+1, len(runes))
	from, to := max(at-reach, 0), min(end+reach, len(runes))
	e := excerpt{string(runes[from:at]), string(runes[at:end]), string(runes[end:to])}
	if from > 0 {
		e.before = "…" + e.before
	}
	if e.at == "" {
		e.at = " "
	}
	if to < len(runes) {
		e.after += "…"
	}
	return e
}

func (c *Problem) excerpt() excerpt { return excerptAt(Param(c.Key), *c.task.Error.Position) }
