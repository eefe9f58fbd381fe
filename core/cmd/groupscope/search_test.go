package main

import (
	"strings"
	"testing"
)

func TestSearch(t *testing.T) {
	for _, c := range []struct {
		command searchCommand
		want    string
	}{
		{searchCommand{Format: "table", Query: []string{"order=36", "nilpotent=yes"}}, "Groups that match: 4."},
		{searchCommand{Format: "gap", Query: []string{"order=8&aut_group=S4"}}, "[8, 4]"},
		{searchCommand{Format: "table", Query: []string{"https://www.lmfdb.org/Groups/Abstract/Subgroups?ambient=24.12"}}, "Matches: 11,"},
		{searchCommand{Format: "table", For: "classes", Slice: 2}, "--cursor 2"},
		{searchCommand{Format: "table", For: "characters", Parameters: true}, "cyclotomic_n"},
		{searchCommand{Format: "table", Query: []string{"ordre=8"}}, "did you mean order=8?"},
	} {
		var out strings.Builder
		if err := c.command.Run(newTerminal(t.Context(), nil, &out)); err != nil {
			out.WriteString(err.Error())
		}
		if !strings.Contains(out.String(), c.want) {
			t.Errorf("%v prints %q, which lacks %q", c.command.Query, out.String(), c.want)
		}
	}
}
