package main

import (
	"runtime"
	"syscall"
)

// reserveLargePages has Linux back the start of the heap with large pages, which Go does not ask for. In a virtual machine,
// first touching small ones can take half the time of a short request. The heap keeps the advice when the block is freed.
// The largest tables do not fit in it, and so get new memory, which several threads can touch at once.
func reserveLargePages() {
	_ = syscall.Madvise(make([]byte, 48<<20), syscall.MADV_HUGEPAGE) // It is only advice.
	runtime.GC()
}
