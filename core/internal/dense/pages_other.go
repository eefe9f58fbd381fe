//go:build !linux

package dense

func useLargePages([]uint16) {}
