//go:build first

package core

import "groupscope/core/internal/edition"

// OnMissingPart sets what the site's first download does when a request needs a part that it leaves out.
// The function does not return. No other build has this.
func OnMissingPart(handOver func()) { edition.OnNeed = handOver }
