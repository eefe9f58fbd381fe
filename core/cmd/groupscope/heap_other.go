//go:build !linux

package main

func reserveLargePages() {}
