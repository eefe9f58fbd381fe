package perm

import (
	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// Limits on steps. A thousand million take a few seconds.
const (
	chainSteps  = 3_000_000_000
	searchSteps = 1_000_000_000
)

// budget counts the steps of one task, each about one look-up of a point's image, and stops it at a limit. What a
// task spends never depends on a cache, so it meets its limit always or never.
type budget struct {
	meter *work.Meter
	task  string
	limit int
	spent int
}

func newBudget(meter *work.Meter, task string, limit int) *budget {
	return &budget{meter: meter, task: task, limit: limit}
}

func chainBudget(meter *work.Meter) *budget {
	return newBudget(meter, "a stabilizer chain", chainSteps)
}

func (b *budget) spend(steps int) {
	b.meter.Step(steps)
	if b.spent += steps; b.spent > b.limit {
		work.Limit("%s takes more than the limit of %d million steps", b.task, b.limit/1_000_000)
	}
}

// memo keeps a value, or the limit that computing it met, so that a hopeless task is tried only once.
type memo[T any] struct {
	value T
	limit *api.Error
	done  bool
}

func (m *memo[T]) get(compute func() T) T {
	if !m.done {
		m.limit = work.Attempt(func() { m.value = compute() })
		m.done = true
	}
	if m.limit != nil {
		panic(m.limit)
	}
	return m.value
}
