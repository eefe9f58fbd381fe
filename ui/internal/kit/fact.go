package kit

import "github.com/vugu/vugu"

// Fact returns a component for a row or a side fact: what show makes of an answer's result, or else its Status.
func Fact[R any](ask func() *Answer[R], show func(*R) vugu.HTML) vugu.Builder {
	return &FactValue{ask: func() (Work, vugu.HTML) {
		answer := ask()
		if answer.Result == nil {
			return answer, ""
		}
		return answer, show(answer.Result)
	}}
}

// FactValue is the component that Fact returns.
type FactValue struct {
	ask     func() (Work, vugu.HTML)
	work    Work
	content vugu.HTML
}

// Compute runs before each build.
func (c *FactValue) Compute() { c.work, c.content = c.ask() }
