package kit

import (
	"strconv"

	"groupscope/core/api"
)

// AllSubgroupsKey is the URL's key that asks for all subgroups where they are listed only on request.
const AllSubgroupsKey = "sub.all"

// SubgroupsAwaitRequest reports whether listing all the subgroups may take minutes, and the reader has not asked for it.
// A link to a labelled subgroup asks. Above order 2³¹ the engine refuses at once.
func SubgroupsAwaitRequest() bool {
	const quickOrder = 2_000_000
	s := Ask(api.SummaryRequest{Group: Input()}).Result
	if s == nil || s.Solvable || Param(AllSubgroupsKey) != "" || Selected() != "" && Selected()[0] <= '9' {
		return false
	}
	order, err := strconv.Atoi(string(s.Order))
	return err == nil && quickOrder < order && order < 1<<31
}
