package syntax

import (
	"testing"

	"groupscope/core"
	"groupscope/core/api"
	"groupscope/static"
)

func TestExamplesHaveTheirOrders(t *testing.T) {
	engine := core.New(static.Data())
	for _, topic := range topics {
		for _, example := range topic.examples {
			summary, err := core.Ask(t.Context(), engine, api.SummaryRequest{Group: example.input})
			if err != nil {
				t.Errorf("%s: %v", example.input, err)
			} else if summary.Order != example.order {
				t.Errorf("%s has order %s, not %s", example.input, summary.Order, example.order)
			}
		}
	}
}
