package main

import (
	"bytes"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// The first pack is the counts and all that is stored about the first 8192 groups, which include every order below 256.
// The second is the other presentations, and where the descendants of order 512 are.
var (
	firstPack  = regexp.MustCompile(`^data/(counts/.*|groups/.*/00[0-7]|(fingerprints|names)/.*/00[01])\.bin$`)
	secondPack = regexp.MustCompile(`^data/(groups|library/descendants)/`)
)

// addPacks adds the files that static/js/ahead.js fetches.
func (s site) addPacks() {
	s["first.pack"] = s.pack(firstPack.MatchString)
	s["second.pack"] = s.pack(func(name string) bool { return secondPack.MatchString(name) && !firstPack.MatchString(name) })
}

// pack joins some data files: a line of JSON with each one's path and length, and then their contents.
func (s site) pack(holds func(name string) bool) []byte {
	var entries []string
	var contents [][]byte
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if holds(name) {
			entries = append(entries, fmt.Sprintf("[%q,%d]", strings.TrimPrefix(name, "data/"), len(s[name])))
			contents = append(contents, s[name])
		}
	}
	return fmt.Appendf(nil, "[%s]\n%s", strings.Join(entries, ","), bytes.Join(contents, nil))
}
