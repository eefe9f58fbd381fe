package sheet

import (
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/cyclo"
)

// width returns about how many digits wide a text is set. An exponent stands above the index before it.
func width(text string) int {
	thirds, index := 0, 0
	for _, r := range text {
		switch {
		case r == 'ζ':
			thirds, index = thirds+3, 0
		case r >= '₀' && r <= '₉':
			thirds, index = thirds+2, index+1
		case index > 0 && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r):
			index--
		case strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻(),./-i", r):
			thirds += 2
		case r >= 'A' && r <= 'Z' || strings.ContainsRune("+−√mw", r):
			thirds += 4
		default:
			thirds += 3
		}
	}
	return (thirds + 2) / 3
}

func (s *Sheet) rowWidth() int {
	if s.factors != nil {
		return s.longestCoordinates() + 2
	}
	most := 0
	for i := range s.Size {
		most = max(most, width(s.label(i)))
	}
	return most
}

func (s *Sheet) longestCoordinates() int {
	text := "("
	for _, n := range s.factors {
		text += string(api.NewInt(n-1)) + ","
	}
	return width(text)
}

func (s *Sheet) columnWidths(notation api.ValueNotation) []int {
	if s.factors != nil {
		// The widest value is a root of unity of the greatest order with a long exponent, or a negative degree.
		n := s.factors[len(s.factors)-1]
		widest := write(cyclo.Form{{Coefficient: -1, Order: n, Exponent: -n / 2}}, notation)
		if notation == api.Decimals && n > 2 {
			widest = "−0.000+0.000i"
		}
		if s.Rational {
			widest = writeInteger(-n, notation)
		}
		return []int{max(s.longestCoordinates(), width(widest))}
	}
	if s.widths[notation] == nil {
		widths, widthOf := make([]int, s.Size), map[int]int{}
		for j := range widths {
			heading := s.heading(j)
			for _, text := range append(heading.Powers, heading.Label, string(heading.Size)) {
				widths[j] = max(widths[j], width(text))
			}
			for i := range s.Size {
				key := s.cell(i, j)
				if widthOf[key] == 0 {
					widthOf[key] = width(s.value(key, notation))
				}
				widths[j] = max(widths[j], widthOf[key])
			}
			s.meter.Step(32 * s.Size)
		}
		s.widths[notation] = widths
	}
	return s.widths[notation]
}
