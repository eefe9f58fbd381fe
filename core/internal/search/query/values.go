package query

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/index"
	"groupscope/core/internal/work"
)

// Unknown is the value that asks for the rows that have none.
const Unknown = "unknown"

func (p Pair) bare() string { return strings.Join(strings.Fields(p.Value), "") }

func (p Pair) reject(form string) {
	work.Fail(api.Syntax, "%s cannot be %.60q; it takes %s", p.Key, p.Value, form)
}

// Range holds the integers between two in decimal, which can pass 2^63. An empty end is open.
type Range struct{ Low, High string }

// Integers is a union of ranges.
type Integers []Range

// Has reports whether an integer, written as the index does, is in the set.
func (s Integers) Has(value string) bool {
	for _, r := range s {
		if (r.Low == "" || index.Compare(r.Low, value) <= 0) && (r.High == "" || index.Compare(value, r.High) <= 0) {
			return true
		}
	}
	return false
}

const integersForm = "a number (12), a product (2^2*3), a range (3-5, 3..5 or 100-), or several with commas between"

// Integers reads a list of integers and ranges.
func (p Pair) Integers() (set Integers) {
	for item := range strings.SplitSeq(p.bare(), ",") {
		low, high, isRange := strings.Cut(item, "..")
		if dash := strings.IndexByte(item[min(1, len(item)):], '-') + 1; !isRange && dash > 0 {
			low, high, isRange = item[:dash], item[dash+1:], true
		}
		if !isRange {
			high = low
		}
		if low == "" && high == "" {
			p.reject(integersForm)
		}
		r := Range{p.integer(low), p.integer(high)}
		if r.Low != "" && r.High != "" && index.Compare(r.Low, r.High) > 0 {
			p.reject("a range with its smaller end first")
		}
		set = append(set, r)
	}
	return set
}

// maxBits is far beyond any stored number.
const maxBits = 1000

func (p Pair) integer(text string) string {
	if text == "" || text == "-1" {
		return text
	}
	product := big.NewInt(1)
	for factor := range strings.SplitSeq(text, "*") {
		digits, power, raised := strings.Cut(factor, "^")
		if !raised {
			power = "1"
		}
		if !isNatural(digits) || !isNatural(power) {
			p.reject(integersForm)
		}
		base, _ := new(big.Int).SetString(digits, 10)
		exponent, err := strconv.Atoi(power)
		if err != nil || exponent > maxBits || product.BitLen()+base.BitLen()*exponent > maxBits {
			work.Limit("a number in a query may have at most %d bits", maxBits)
		}
		product.Mul(product, base.Exp(base, big.NewInt(int64(exponent)), nil))
	}
	return product.String()
}

func isNatural(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Boolean reads a truth value as the index writes it, or gives "" for Any.
func (p Pair) Boolean() string {
	switch strings.ToLower(p.bare()) {
	case "yes", "true", "1":
		return "yes"
	case "no", "false", "0", "-1":
		return "no"
	case "any":
	default:
		p.reject("yes, no, unknown or Any")
	}
	return ""
}

// maxEntry bounds the entries of a list.
const maxEntry = 1 << 20

func (p Pair) entry(text, form string) int {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > maxEntry {
		p.reject(form)
	}
	return n
}

// List reads positive integers in brackets, and sorts them.
func (p Pair) List() (list []int) {
	text := p.bare()
	if ends := text[:1] + text[len(text)-1:]; ends == "[]" || ends == "()" {
		text = text[1 : len(text)-1]
	}
	if strings.Count(text, ",") > maxBits {
		work.Limit("a list in a query may have at most %d entries", maxBits)
	}
	if text != "" {
		for item := range strings.SplitSeq(text, ",") {
			list = append(list, p.entry(item, "a list of positive numbers, such as [2,4,12] or []"))
		}
	}
	slices.Sort(list)
	return list
}

// FormatList writes a list as the index does.
func FormatList(list []int) string {
	items := make([]string, len(list))
	for i, n := range list {
		items[i] = strconv.Itoa(n)
	}
	return "[" + strings.Join(items, ",") + "]"
}

// Multiset reads orders with their counts, in any sequence, and writes them as the index does.
func (p Pair) Multiset() string {
	const form = "orders with their counts, such as 1^1,2^3,3^2"
	counts := map[int]int{}
	var orders []int
	for item := range strings.SplitSeq(strings.Trim(p.bare(), "[]"), ",") {
		digits, count, counted := strings.Cut(item, "^")
		if !counted {
			count = "1"
		}
		order := p.entry(digits, form)
		orders, counts[order] = append(orders, order), counts[order]+p.entry(count, form)
	}
	slices.Sort(orders)
	var items []string
	for _, order := range slices.Compact(orders) {
		items = append(items, strconv.Itoa(order)+"^"+strconv.Itoa(counts[order]))
	}
	return strings.Join(items, ",")
}
