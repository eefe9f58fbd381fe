//go:build slow

package core_test

import (
	"testing"

	"groupscope/core"
	"groupscope/core/api"
	"groupscope/static"
)

// One group twice: by its label, and by a presentation that is past the limit for identification.
func TestAMissingLabelIsNoDifference(t *testing.T) {
	same := api.IsomorphismRequest{Group: "17712719359229.5", Other: "<a,b,c | a^16421=b^32843=c^32843=[b,c]=1, b^a=b^16, c^a=c^4>"}
	if reply, err := core.Ask(t.Context(), core.New(static.Data()), same); err == nil && !reply.Isomorphic {
		t.Errorf("got %+v", reply)
	}
}
