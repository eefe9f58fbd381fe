package perm

import "slices"

// tracker is a chain that carries a value of some other group along with each element. It starts from the chain of a
// subgroup whose elements carry nothing, and so evaluates words in the elements that were added to that.
type tracker[T any] struct {
	*chain
	mul func(x, y T) T
	inv func(T) T
	// inverses holds the values of labels' inverses, by the address of a label's images; nil stands for the identity.
	inverses map[*int32]*T
}

func newTracker[T any](start *chain, mul func(x, y T) T, inv func(T) T) *tracker[T] {
	return &tracker[T]{start.clone(), mul, inv, map[*int32]*T{}}
}

func (t *tracker[T]) inverseOf(l *level, k int32) *T {
	key := &l.labels[k].forward[0]
	value, known := t.inverses[key]
	if !known {
		for _, factor := range slices.Backward(l.labels[k].factors) {
			switch next := t.inverseOf(l, factor); {
			case value == nil:
				value = next
			case next != nil:
				value = new(t.mul(*value, *next))
			}
		}
		t.inverses[key] = value
	}
	return value
}

// divide strips x and its value alike. It returns what is left of both, and the level at which it stopped.
func (t *tracker[T]) divide(x Perm, value T) (Perm, T, int) {
	x = slices.Clone(x)
	for i, l := range t.levels {
		index := l.index(x[l.point])
		if index < 0 {
			return x, value, i
		}
		l.backward(index, x)
		for ; index > 0; index = l.nodes[index].parent {
			if inverse := t.inverseOf(l, l.nodes[index].label); inverse != nil {
				value = t.mul(value, *inverse)
			}
		}
	}
	return x, value, len(t.levels)
}

// extend adds what divide left of an element, which is not the identity, with its value.
func (t *tracker[T]) extend(residue Perm, value T, i int) {
	if i == len(t.levels) {
		t.insertLevel(i, residue.firstMoved())
	}
	t.inverses[&residue[0]] = new(t.inv(value))
	t.adjoin(i, residue)
}
