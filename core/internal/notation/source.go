package notation

import (
	"slices"
	"strings"
	"unicode"
)

// source is a text in the parser's alphabet, in which each sign has one spelling: \times, ⊕ and × are all ×, and
// S₄ is S_4. Prompts, comments and LaTeX's spacing are gone.
type source struct {
	original []rune
	chars    []rune
	// origin[i] is the place in original that gave chars[i]. It has one more entry, for the end.
	origin []int32
	// prompt is the prompt with which the text starts, if any.
	prompt string
}

const (
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ˣ"
	scripted     = "0123456789+-×"
)

// lookalikes lists, after each sign of the alphabet, the characters that stand for it.
var lookalikes = []string{
	"×⊕⨯✕✖⨉", "·⋅∙•∘", "<⟨〈〈‹⟪", ">⟩〉〉›⟫", "|∣│", "-−–—‐‑", "*∗⋆", "→↦⟼⟶", "/∕⁄", ":∶", "'’‘′", "\"“”",
	"Zℤ", "Qℚ", "Cℂ", "Rℝ", "Nℕ", "hℎ", "^ˆ", "\n\r\u2028\u2029", "Σ∑", "ΩΩ",
}

var prompts = []string{"gap>", "sage:", "....:", ">>>", "magma>", ">"}

func newSource(text string) *source {
	s := &source{original: []rune(text)}
	for _, prompt := range prompts {
		if s.prompt == "" && strings.HasPrefix(strings.TrimSpace(text), prompt) {
			s.prompt = prompt
		}
	}
	var latex latexState
	quoted := false
	for i := 0; i < len(s.original); {
		if s.prompt != "" && (i == 0 || s.original[i-1] == '\n') {
			if i = s.skipPrompt(i); i == len(s.original) {
				break
			}
		}
		c := s.original[i]
		switch {
		case quoted && c == '\\' && i+1 < len(s.original):
			s.emit(i, string(s.original[i:i+2]))
			i += 2
		case quoted || c == '"':
			quoted = quoted != (c == '"')
			s.emit(i, string(c))
			i++
		default:
			i = s.convert(i, &latex)
		}
	}
	s.origin = append(s.origin, int32(len(s.original)))
	return s
}

// convert emits what starts at i, and returns where that ends.
func (s *source) convert(i int, latex *latexState) int {
	c := s.original[i]
	switch {
	case strings.ContainsRune(`\{}$&~`, c):
		return s.convertLaTeX(i, latex)
	case s.has(i, "->"):
		s.emit(i, "→")
		return i + 2
	case s.has(i, "|->"):
		return i + 1
	case s.has(i, "**"):
		s.emit(i, "^")
		return i + 2
	case (c == '#' || s.has(i, "//")) && (i == 0 || unicode.IsSpace(s.original[i-1]) || s.original[i-1] == ';'):
		return s.lineEnd(i)
	case c < unicode.MaxASCII && c >= ' ':
		s.emit(i, string(c))
	case strings.ContainsRune(subscripts, c):
		return s.convertScript(i, "_", subscripts)
	case strings.ContainsRune(superscripts, c):
		return s.convertScript(i, "^", superscripts)
	case unicode.Is(unicode.Cf, c) || unicode.Is(unicode.Variation_Selector, c):
	default:
		s.emit(i, string(plain(c)))
	}
	return i + 1
}

// convertScript writes a run of raised or lowered characters after ^ or _.
func (s *source) convertScript(i int, mark, alphabet string) int {
	s.emit(i, mark)
	for ; i < len(s.original); i++ {
		k := slices.Index([]rune(alphabet), s.original[i])
		if k < 0 {
			break
		}
		s.emit(i, string([]rune(scripted)[k]))
	}
	return i
}

// plain returns the alphabet's spelling of a character.
func plain(c rune) rune {
	for _, class := range lookalikes {
		if strings.ContainsRune(class, c) {
			return []rune(class)[0]
		}
	}
	switch {
	case unicode.IsSpace(c):
		return ' '
	case '！' <= c && c <= '～':
		return c - '！' + '!'
	case '𝐀' <= c && c <= '𝚣': // bold, italic, fraktur and the like: A-Z and a-z, over and over
		if k := (c - '𝐀') % 52; k >= 26 {
			return 'a' + k - 26
		}
		return 'A' + (c-'𝐀')%52
	case '𝟎' <= c && c <= '𝟿':
		return '0' + (c-'𝟎')%10
	}
	return c
}

// skipPrompt passes the prompt at the start of a line of a transcript. A line without one is output, and is passed
// whole.
func (s *source) skipPrompt(i int) int {
	for i < len(s.original) {
		for i < len(s.original) && unicode.IsSpace(s.original[i]) {
			i++
		}
		for _, prompt := range prompts {
			if s.has(i, prompt) {
				return i + len(prompt)
			}
		}
		i = s.lineEnd(i)
	}
	return i
}

func (s *source) lineEnd(i int) int {
	for i < len(s.original) && s.original[i] != '\n' {
		i++
	}
	return i
}

func (s *source) has(i int, text string) bool { return hasPrefix(s.original[i:], text) }

func (s *source) emit(origin int, text string) {
	for _, c := range text {
		s.chars = append(s.chars, c)
		s.origin = append(s.origin, int32(origin))
	}
}

// replace returns the original text with what gave chars[from:to] replaced.
func (s *source) replace(from, to int, text string) string {
	if strings.TrimSpace(string(s.chars[:from])+string(s.chars[to:])) == "" {
		return text
	}
	before, after := string(s.original[:s.origin[from]]), string(s.original[s.origin[to]:])
	// A name may start inside a font's braces, as in \mathrm{D}_8.
	removed := string(s.original[s.origin[from]:s.origin[to]])
	return strings.TrimSpace(before + text + strings.Repeat("}", max(0, strings.Count(removed, "}")-strings.Count(removed, "{"))) + after)
}

func hasPrefix(chars []rune, text string) bool {
	i := 0
	for _, c := range text {
		if i == len(chars) || chars[i] != c {
			return false
		}
		i++
	}
	return true
}
