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
	var p Perm
	switch {
	case len(x) <= oneByteDegree:
		p = make(Perm, len(x))
		for i := range p {
			p[i] = int32(x[i])
		}
	case len(x) <= 2*twoByteDegree:
		p = make(Perm, len(x)/2)
		for i := range p {
			p[i] = int32(x[2*i]) | int32(x[2*i+1])<<8
		}
	default:
		p = make(Perm, len(x)/4)
		for i := range p {
			p[i] = int32(x[4*i]) | int32(x[4*i+1])<<8 | int32(x[4*i+2])<<16 | int32(x[4*i+3])<<24
		}
	}
	return p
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
