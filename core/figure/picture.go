package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/figure/internal/rings"
)

// MaxPictureClasses is the most conjugacy classes that Picture draws.
const MaxPictureClasses = 2000

// pictureRadius is the picture's radius in the units of its SVG.
const pictureRadius = 1000

// Picture returns the group's picture as an SVG document, or an error if it has too many classes. Each conjugacy
// class is a disc with an area in proportion to its size, in a band chosen by the number of prime factors of its
// elements' order. A disc's data-class attribute is its index in classes.Classes.
func Picture(classes *api.Classes) (string, error) {
	if n := len(classes.Classes); n > MaxPictureClasses {
		return "", fmt.Errorf("the picture is limited to %d conjugacy classes, and this group has %d", MaxPictureClasses, n)
	}
	discs := make([]rings.Disc, len(classes.Classes))
	orders := make([]uint64, len(discs))
	kinds := map[[2]api.Int]int{}
	largest := 1.0
	for i, class := range classes.Classes {
		size, sizeErr := strconv.ParseFloat(string(class.Size), 64)
		order, orderErr := strconv.ParseUint(string(class.Order), 10, 64)
		if sizeErr != nil || orderErr != nil || size < 1 || order < 1 {
			return "", fmt.Errorf("class %s has a size or an order that cannot be drawn", class.Label)
		}
		kind := [2]api.Int{class.Order, class.Size}
		if _, seen := kinds[kind]; !seen {
			kinds[kind] = len(kinds)
		}
		orders[i] = order
		discs[i] = rings.Disc{Band: primeFactors(order, classes.Primes), Kind: kinds[kind], Radius: math.Sqrt(size)}
		largest = max(largest, discs[i].Radius)
	}
	for i := range discs {
		discs[i].Radius = max(discs[i].Radius, largest/12) // a smaller disc could not be seen or pointed at
	}
	packing := rings.Pack(discs)
	radius := max(packing.Radius, 3) // the trivial group is a dot, not a full moon
	scaled := func(length float64) int { return int(math.Round(length * pictureRadius / radius)) }

	var b strings.Builder
	const half = pictureRadius + 30
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" class="group-picture" viewBox="%d %d %d %d">`,
		-half, -half, 2*half, 2*half)
	for _, ring := range packing.Rings {
		fmt.Fprintf(&b, `<ellipse rx="%d" ry="%[1]d" fill="none" stroke="#dfdbd1" stroke-width="10"/>`, scaled(ring))
	}
	fmt.Fprintf(&b, `<g stroke="#1c2330" stroke-opacity=".45" stroke-width="%d">`, min(max(scaled(largest)/12, 2), 8))
	colours := orderColours(orders)
	for _, i := range packing.Order {
		fmt.Fprintf(&b, `<circle data-class="%d" cx="%d" cy="%d" r="%d" fill="%s"/>`,
			i, scaled(discs[i].X), scaled(discs[i].Y), max(scaled(discs[i].Radius), 1), colours[i])
	}
	b.WriteString("</g></svg>")
	return b.String(), nil
}

// primeFactors counts with multiplicity the prime factors of n, which are among primes.
func primeFactors(n uint64, primes []int) int {
	count := 0
	for _, p := range primes {
		for ; p > 1 && n%uint64(p) == 0; n /= uint64(p) {
			count++
		}
	}
	return count
}

// hues are Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness. The first five
// belong to the odd parts 1, 3, 5, 7 and 9.
var hues = [...][3]int{
	{86, 180, 233}, {230, 159, 0}, {0, 158, 115}, {204, 121, 167}, {213, 94, 0}, {240, 228, 66}, {153, 153, 153},
}

// shades holds how much of its hue, in percent, an element keeps for each factor 2 of its order. Over 100, white is added.
var shades = [...]int{130, 100, 76, 58, 46, 38}

// orderColours colours element orders: the hue follows the odd part, and each factor 2 darkens it. Odd parts over
// 9 take in turn the hues that the group leaves free, and then share.
func orderColours(orders []uint64) []string {
	oddPart := func(n uint64) uint64 { return n / (n & -n) }
	var large []uint64
	free := []int{1, 2, 3, 4, 5, 6}
	for _, order := range orders {
		if odd := oddPart(order); odd <= 9 {
			free = slices.DeleteFunc(free, func(hue int) bool { return hue == int(odd/2) })
		} else if at, found := slices.BinarySearch(large, odd); !found {
			large = slices.Insert(large, at, odd)
		}
	}
	colours := make([]string, len(orders))
	for i, order := range orders {
		odd := oddPart(order)
		hue := int(odd / 2)
		if odd > 9 {
			hue = free[slices.Index(large, odd)%len(free)]
		}
		shade := shades[min(primeFactors(order, []int{2}), len(shades)-1)]
		rgb := 0
		for _, channel := range hues[hue] {
			rgb = rgb<<8 | (channel*min(shade, 200-shade)+255*max(shade-100, 0))/100
		}
		if order == 1 {
			rgb = 0xffffff
		}
		colours[i] = fmt.Sprintf("#%06x", rgb)
	}
	return colours
}
