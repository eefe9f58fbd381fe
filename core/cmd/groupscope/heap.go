package main

import (
	"os"
	"runtime/debug"
)

// prepareHeap returns a ballast, which the caller keeps alive. It is never touched, so it takes no memory, but the
// collector counts it. Without it, a small heap would be collected after every few megabytes. A large heap is collected
// sooner than by default: it is mostly tables, which are not scanned, and used memory is quicker than new.
func prepareHeap() (ballast []byte) {
	ballast = make([]byte, 16<<20) // before any memory is freed, since that would have to be cleared
	reserveLargePages()
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(50)
	}
	return ballast
}
