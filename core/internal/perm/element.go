package perm

import (
	"encoding/binary"
	"unsafe"

	"groupscope/core/internal/group"
)

// An element lists its images in one, two or four bytes each, as the degree requires. The three ranges of lengths
// do not overlap, so an element tells its own degree.
const (
	oneByteDegree = 1 << 8
	twoByteDegree = 1 << 16
)

// Element returns p in the form that group.Group takes.
func (p Perm) Element() group.Element {
	var data []byte
	switch {
	case len(p) <= oneByteDegree:
		data = make([]byte, len(p))
		for i, image := range p {
			data[i] = byte(image)
		}
	case len(p) <= twoByteDegree:
		data = make([]byte, 2*len(p))
		for i, image := range p {
			binary.LittleEndian.PutUint16(data[2*i:], uint16(image))
		}
	default:
		data = make([]byte, 4*len(p))
		for i, image := range p {
			binary.LittleEndian.PutUint32(data[4*i:], uint32(image))
		}
	}
	return freeze(data)
}

// freeze makes an element, without a copy, of bytes that nothing else holds.
func freeze(data []byte) group.Element {
	return group.Element(unsafe.String(unsafe.SliceData(data), len(data)))
}

// FromElement returns the permutation that an element of a Group stands for.
func FromElement(x group.Element) Perm {
	if len(x) <= oneByteDegree {
		p := make(Perm, len(x))
		for i := range p {
			p[i] = int32(x[i])
		}
		return p
	}
	degree := len(x) / 2
	if degree > twoByteDegree {
		degree /= 2
	}
	p := make(Perm, degree)
	for i := range p {
		p[i] = imageUnder(x, int32(i))
	}
	return p
}

// imageUnder returns the image of one point under an element.
func imageUnder(x group.Element, point int32) int32 {
	switch {
	case len(x) <= oneByteDegree:
		return int32(x[point])
	case len(x) <= 2*twoByteDegree:
		return int32(x[2*point]) | int32(x[2*point+1])<<8
	}
	return int32(x[4*point]) | int32(x[4*point+1])<<8 | int32(x[4*point+2])<<16 | int32(x[4*point+3])<<24
}

func fromElements(elements []group.Element) []Perm {
	perms := make([]Perm, len(elements))
	for i, x := range elements {
		perms[i] = FromElement(x)
	}
	return perms
}

// Identity implements group.Group.
func (f *family) Identity() group.Element { return f.identity }

// Mul implements group.Group.
func (f *family) Mul(x, y group.Element) group.Element {
	if f.degree > twoByteDegree {
		return FromElement(x).Mul(FromElement(y)).Element()
	}
	product := make([]byte, len(x))
	if f.degree <= oneByteDegree {
		for i := range product {
			product[i] = y[x[i]]
		}
		return freeze(product)
	}
	for i := 0; i+1 < len(product); i += 2 {
		at := 2 * (int(x[i]) | int(x[i+1])<<8)
		product[i], product[i+1] = y[at], y[at+1]
	}
	return freeze(product)
}

// Inv implements group.Group.
func (f *family) Inv(x group.Element) group.Element {
	if f.degree > oneByteDegree {
		return FromElement(x).Inv().Element()
	}
	inverse := make([]byte, len(x))
	for i := range inverse {
		inverse[x[i]] = byte(i)
	}
	return freeze(inverse)
}

// ElementOrder implements group.Group.
func (f *family) ElementOrder(x group.Element) int { return FromElement(x).Order() }
