package dense

import (
	"syscall"
	"unsafe"
)

// useLargePages asks Linux to back a big table with large pages. Each row otherwise lies in a page of its own, and
// first touching those pages takes longer than filling them.
func useLargePages(product []uint16) {
	const page, largePage = 1 << 12, 1 << 21
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(product))), 2*len(product))
	if len(bytes) >= largePage/2 {
		_ = syscall.Madvise(bytes[:len(bytes)/page*page], syscall.MADV_HUGEPAGE) // It is only advice.
	}
}
