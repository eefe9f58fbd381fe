package family

import (
	"encoding/binary"

	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Orbit is a union of orbits of some generators on things of any kind, which it numbers as it meets them.
type Orbit[T any] struct {
	Points []T
	// Generators are the permutations of the points' numbers.
	Generators []perm.Perm

	meter   *work.Meter
	key     func(T) string
	act     func(point T, generator int) T
	numbers map[string]int32
	bytes   int
}

// maxOrbitBytes bounds the keys of an Orbit.
const maxOrbitBytes = 1 << 27

// NewOrbit returns an empty union. Two things are one point when their keys agree.
func NewOrbit[T any](meter *work.Meter, generators int, key func(T) string, act func(point T, generator int) T) *Orbit[T] {
	return &Orbit[T]{Generators: make([]perm.Perm, generators), meter: meter, key: key, act: act, numbers: map[string]int32{}}
}

// Add takes in a point's orbit, and returns the point's number.
func (o *Orbit[T]) Add(seed T) int32 {
	next := len(o.Points)
	number := o.number(seed)
	for ; next < len(o.Points); next++ {
		for i := range o.Generators {
			o.Generators[i] = append(o.Generators[i], o.number(o.act(o.Points[next], i)))
		}
	}
	return number
}

func (o *Orbit[T]) number(point T) int32 {
	key := o.key(point)
	o.meter.Step(64 + 8*len(key))
	number, known := o.numbers[key]
	if !known {
		number = int32(len(o.Points))
		o.Points, o.numbers[key] = append(o.Points, point), number
		if Reserve(len(o.Points), len(o.Generators)); o.bytes > maxOrbitBytes {
			work.Limit("the points on which this group acts take more than the limit of %d MB", maxOrbitBytes>>20)
		}
		o.bytes += len(key)
	}
	return number
}

// Find returns a point's number, or -1.
func (o *Orbit[T]) Find(point T) int32 {
	if number, known := o.numbers[o.key(point)]; known {
		return number
	}
	return -1
}

// Image returns the permutation that a map makes of the points, or nil if it takes one outside them.
func (o *Orbit[T]) Image(act func(T) T) perm.Perm {
	image := make(perm.Perm, len(o.Points))
	for i, point := range o.Points {
		if image[i] = o.Find(act(point)); image[i] < 0 {
			return nil
		}
	}
	return image
}

// TupleKey is a key for tuples of natural numbers.
func TupleKey[T ~[]int32](tuple T) string {
	key := make([]byte, 0, 2*len(tuple))
	for _, n := range tuple {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return string(key)
}
