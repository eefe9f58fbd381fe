package figure_test

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/figure"
)

type disc struct {
	Class int     `xml:"data-class,attr"`
	X     float64 `xml:"cx,attr"`
	Y     float64 `xml:"cy,attr"`
	R     float64 `xml:"r,attr"`
	Fill  string  `xml:"fill,attr"`
}

// discs draws the picture and returns its discs by class.
func discs(t rapid.TB, classes *api.Classes) []disc {
	text, err := figure.Picture(classes)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Discs []disc `xml:"g>circle"`
	}
	if err := xml.Unmarshal([]byte(text), &svg); err != nil || len(svg.Discs) != len(classes.Classes) {
		t.Fatalf("%d discs for %d classes, error %v", len(svg.Discs), len(classes.Classes), err)
	}
	byClass := make([]disc, len(svg.Discs))
	for _, d := range svg.Discs {
		byClass[d.Class] = d
	}
	return byClass
}

func cyclicClasses(n int, primes ...int) *api.Classes {
	classes := &api.Classes{Primes: primes}
	for k := range n {
		order := 1
		for k*order%n != 0 {
			order++
		}
		classes.Classes = append(classes.Classes, api.Class{Order: api.NewInt(order), Size: "1"})
	}
	return classes
}

func TestPictureOfS4(t *testing.T) {
	d := discs(t, &api.Classes{Primes: []int{2, 3}, Classes: []api.Class{
		{Order: "1", Size: "1"}, {Order: "2", Size: "3"}, {Order: "2", Size: "6"}, {Order: "3", Size: "8"}, {Order: "4", Size: "6"},
	}})
	distance := func(i int) float64 { return math.Hypot(d[i].X, d[i].Y) }
	if distance(0) != 0 || math.Abs(distance(1)-distance(3)) > 2 || distance(4) < distance(3)+d[3].R+d[4].R {
		t.Errorf("the bands are not 1; 2, 2, 3; 4: %v", d)
	}
	if area := d[3].R * d[3].R / (d[1].R * d[1].R); math.Abs(area-8.0/3) > 0.1 {
		t.Errorf("classes of 8 and 3 elements have areas in the ratio %v", area)
	}
	if d[1].Fill != d[2].Fill || d[1].Fill == d[3].Fill || d[1].Fill == d[4].Fill {
		t.Errorf("colours do not follow orders: %v", d)
	}
}

func checkApart(t rapid.TB, all []disc) {
	const rounding = 2.5
	for i, a := range all {
		if math.Hypot(a.X, a.Y)+a.R > 1000+rounding {
			t.Fatalf("%v is outside the picture", a)
		}
		for _, b := range all[:i] {
			if dx, dy, reach := a.X-b.X, a.Y-b.Y, a.R+b.R-rounding; dx*dx+dy*dy < reach*reach {
				t.Fatalf("%v overlaps %v", a, b)
			}
		}
	}
}

func TestDiscsNeverOverlap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		classes := cyclicClasses(rapid.SampledFrom([]int{1, 2, 6, 13, 64, 78, 143}).Draw(t, "classes"), 2, 3, 11, 13)
		for i := 1; i < len(classes.Classes); i++ {
			classes.Classes[i].Size = rapid.SampledFrom([]api.Int{"1", "2", "15", "400", "100000000000000000000000"}).Draw(t, "size")
		}
		checkApart(t, discs(t, classes))
	})
}

func TestPictureLimit(t *testing.T) {
	checkApart(t, discs(t, cyclicClasses(figure.MaxPictureClasses, 2, 5)))
	if _, err := figure.Picture(cyclicClasses(2001, 3, 23, 29)); err == nil || !strings.Contains(err.Error(), "2000") {
		t.Errorf("2001 classes gave the error %v", err)
	}
}
