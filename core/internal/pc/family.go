package pc

import (
	"math"
	"math/bits"
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// family is a consistent presentation with prime relative orders, and what its subgroups share.
type family struct {
	*Collector
	// layers covers the generators, from the first. It is nil only in a family that Realize is about to replace.
	layers []layer
	widths []int // of each exponent in an Element, in bytes
	whole  *Group
}

// layer is a run of generators. Those from its start generate a normal subgroup, as do those from its end, and the
// quotient of the two is a vector space over GF(prime).
type layer struct{ start, end, prime int }

func newFamily(meter *work.Meter, p *Presentation) *family {
	f := &family{Collector: NewCollector(meter, p), layers: findLayers(p)}
	generators := make([]Vector, p.Len())
	for i, order := range p.Orders {
		generators[i], f.widths = p.Generator(i), append(f.widths, (bits.Len(uint(order-1))+7)/8)
	}
	f.whole = &Group{family: f, sequence: generators}
	return f
}

// findLayers cuts the generators wherever the rest generate a normal subgroup. It returns nil if a factor is then
// not elementary abelian.
func findLayers(p *Presentation) []layer {
	layers, reach := []layer{}, p.Len()
	for end, j := p.Len(), p.Len()-1; j >= 0; j-- {
		reach = min(reach, j)
		for i := range j {
			if conjugate := p.Conjugates[i][j]; conjugate != nil {
				reach = min(reach, conjugate.Depth())
			}
		}
		if reach == j {
			layers, end = append(layers, layer{j, end, p.Orders[j]}), j
		}
	}
	slices.Reverse(layers)
	for _, l := range layers {
		for i := l.start; i < l.end; i++ {
			if p.Orders[i] != l.prime || p.Right(i, i).Depth() < l.end {
				return nil
			}
			for j := i + 1; j < l.end; j++ {
				if !slices.Equal(p.Right(i, j)[:l.end], p.Generator(j)[:l.end]) {
					return nil
				}
			}
		}
	}
	return layers
}

func (f *family) encode(v Vector) group.Element {
	bytes := make([]byte, 0, 32)
	for i, e := range v {
		for shift := 8 * (f.widths[i] - 1); shift >= 0; shift -= 8 {
			bytes = append(bytes, byte(e>>shift))
		}
	}
	return group.Element(bytes)
}

func (f *family) decode(x group.Element) Vector {
	v := f.Identity()
	for i, width := range f.widths {
		for k := range width {
			v[i] = v[i]<<8 | int(x[k])
		}
		x = x[width:]
	}
	return v
}

func (f *family) decodeAll(elements []group.Element) []Vector {
	vectors := make([]Vector, len(elements))
	for i, x := range elements {
		vectors[i] = f.decode(x)
	}
	return vectors
}

// orderPrimes returns the primes whose product is the order of x.
func (f *family) orderPrimes(x Vector) (primes []int) {
	for !x.IsIdentity() {
		p := f.Orders[x.Depth()]
		primes, x = append(primes, p), f.Power(x, p)
	}
	return primes
}

func (f *family) order(x Vector) int {
	order := 1
	for _, p := range f.orderPrimes(x) {
		if order > math.MaxInt/p {
			work.Limit("an element's order is past the limit of 2^63")
		}
		order *= p
	}
	return order
}

// primaryPart returns a power of x that has the same depth, and whose order is a power of that depth's prime.
func (f *family) primaryPart(x Vector) Vector {
	primes := f.orderPrimes(x)
	for _, p := range primes {
		if p != primes[0] {
			x = f.Power(x, p)
		}
	}
	return x
}

// centralizes reports whether x commutes with each of some elements, modulo the generators from end.
func (f *family) centralizes(x Vector, elements []Vector, end int) bool {
	return !slices.ContainsFunc(elements, func(y Vector) bool {
		return !f.plainlyCommute(x, y) && !slices.Equal(f.Mul(x, y)[:end], f.Mul(y, x)[:end])
	})
}

// basis returns a layer's generators.
func (f *family) basis(l layer) []Vector { return f.whole.sequence[l.start:l.end] }
