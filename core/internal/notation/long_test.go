package notation

import (
	"strings"
	"testing"
)

// BenchmarkLongTexts reads texts near the limit on length, which must take time in proportion to it.
func BenchmarkLongTexts(b *testing.B) {
	for name, text := range map[string]string{
		"word":    "<a,b | " + strings.Repeat("ab", 450_000) + ", a^2, b^2>",
		"product": strings.Repeat("D8 x ", 9000) + "C2",
		"cycles":  strings.Repeat("(1,2)", 190_000),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Read(text, env)
			}
		})
	}
}
