package main

// prepareHeap returns a ballast, which the caller keeps alive. It is never touched, so it takes no memory, but the
// collector counts it. Without it, a small heap would be collected after every few megabytes.
func prepareHeap() (ballast []byte) {
	reserveLargePages()
	return make([]byte, 8<<20)
}
