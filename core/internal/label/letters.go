// Package label orders and labels classes of elements and of subgroups, in LMFDB's grammar.
//
// Labels appear in links, so the rules here must never change. docs/labels.md states them.
package label

// Letters counts a, b, ..., z, aa, ab, ... from 0, starting from the given first letter, 'a' or 'A'.
func Letters(n int, first byte) string {
	last := string(rune(first + byte(n%26)))
	if n < 26 {
		return last
	}
	return Letters(n/26-1, first) + last
}

// LetterCode writes n in base 26 with a for 0: a, b, ..., z, ba, bb, ...
func LetterCode(n int) string {
	last := "abcdefghijklmnopqrstuvwxyz"[n%26:][:1]
	if n < 26 {
		return last
	}
	return LetterCode(n/26) + last
}
