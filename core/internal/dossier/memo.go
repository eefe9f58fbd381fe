package dossier

import (
	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// Memo is one part of a dossier: a value that is computed once for each group. A limit that the computation meets
// is remembered too, since limits do not depend on time. Declare a Memo as a package variable; its address is its key.
type Memo[T any] struct {
	_ byte // so that addresses differ
}

type outcome[T any] struct {
	value T
	limit *api.Error
}

// Get returns the value for a dossier, and computes it the first time.
func (m *Memo[T]) Get(d *Dossier, compute func() T) T {
	o, known := d.memos[m].(*outcome[T])
	if !known {
		o = new(outcome[T])
		o.limit = work.Attempt(func() { o.value = compute() })
		if d.memos == nil {
			d.memos = map[memoKey]memoValue{}
		}
		d.memos[m] = o
	}
	if o.limit != nil {
		panic(o.limit)
	}
	return o.value
}

// A dossier's memos map each *Memo[T] to an *outcome[T].
type (
	memoKey   interface{ isMemo() }
	memoValue interface{ isOutcome() }
)

func (*Memo[T]) isMemo()       {}
func (*outcome[T]) isOutcome() {}
