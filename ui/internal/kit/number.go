package kit

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
)

// Factors typesets a factorization, such as 2³ · 3.
func Factors(factors []api.PrimePower) vugu.HTML {
	if len(factors) == 0 {
		return "1"
	}
	return Join(factors, "&nbsp;· ", func(f api.PrimePower) vugu.HTML {
		if f.Exponent == 1 {
			return Number(f.Prime)
		}
		return Number(f.Prime) + "<sup>" + Text(strconv.Itoa(f.Exponent)) + "</sup>"
	})
}

// longestNumber is the most digits that are shown in full.
const longestNumber = 24

// Number typesets an integer of any size. A long one shows its ends and its length, and opens in full on a click.
func Number(n api.Int) vugu.HTML {
	if len(n) <= longestNumber {
		return `<span class="number">` + groupDigits(string(n)) + "</span>"
	}
	return `<details class="long-number"><summary>` + Text(Elide(string(n))) + " <small>(" +
		Text(strconv.Itoa(len(strings.TrimPrefix(string(n), "-")))) + "&nbsp;digits)</small></summary>" + Text(string(n)) + "</details>"
}

// groupDigits wraps each three digits of a number over 9999 in a span, which the style sheet spaces. Unlike commas or
// thin spaces, that leaves a copied number fit to paste.
func groupDigits(digits string) vugu.HTML {
	if len(strings.TrimPrefix(digits, "-")) <= 4 {
		return Text(digits)
	}
	var groups vugu.HTML
	for len(strings.TrimPrefix(digits, "-")) > 3 {
		cut := len(digits) - 3
		digits, groups = digits[:cut], "<span>"+Text(digits[cut:])+"</span>"+groups
	}
	return Text(digits) + groups
}

// Elide shortens a long run of digits to its two ends.
func Elide(digits string) string {
	if len(digits) <= longestNumber {
		return digits
	}
	return digits[:6] + "…" + digits[len(digits)-4:]
}

// Factored typesets a number and, unless that adds nothing, its factorization.
func Factored(n api.Int, factors []api.PrimePower) vugu.HTML {
	if len(factors) == 0 || len(factors) == 1 && factors[0].Exponent == 1 {
		return Number(n)
	}
	return Number(n) + ` <span class="muted">=</span>&nbsp;` + Factors(factors)
}

// Approximate typesets a count for a narrow place: past twelve digits, as a power of ten with two leading digits.
func Approximate(count api.Int) vugu.HTML {
	if len(count) <= 12 {
		return Number(count)
	}
	leading, _ := strconv.Atoi(string(count[:3]))
	rounded := strconv.Itoa((leading + 5) / 10)
	exponent := strconv.Itoa(len(count) + len(rounded) - 3)
	return vugu.HTML(`<span class="number">≈ ` + rounded[:1] + "." + rounded[1:2] + " × 10<sup>" + exponent + "</sup></span>")
}
