package fp

import (
	"cmp"
	"slices"

	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// Limits on an enumeration.
const (
	// DefaultCosets is the room that an enumeration has unless it is given more, up to MaxCosets.
	DefaultCosets = 1_000_000
	MaxCosets     = 16_000_000
	// bytesPerCoset makes the room smaller when there are many generators.
	bytesPerCoset = 64
	stepsPerCoset = 150
)

// attempt is one way to enumerate.
type attempt struct {
	// h generates the subgroup.
	h Word
	// felsch chooses Felsch's strategy, which draws every consequence of a coset before it defines the next. The
	// other, that of Haselgrove, Leech and Trotter, defines what each relator needs: it is quicker but takes more room.
	felsch bool
}

// enumeration is an attempt under way.
type enumeration struct {
	*table
	meter           *work.Meter
	budget, metered int
}

// enumerate returns the complete table, or nil if it does not fit the room or the steps that go with that.
func enumerate(meter *work.Meter, letters *alphabet, way attempt, room int) *table {
	e := enumeration{table: newTable(letters, room), meter: meter, budget: stepsPerCoset*room*max(1, letters.columns/4) + 8*letters.letters}
	e.tracksDeductions = way.felsch
	if !e.scan(1, letters.spell(way.h), 1, true) {
		return nil
	}
	for coset := int32(1); int(coset) < len(e.merged); {
		switch {
		case !e.goesOn():
			return nil
		case e.completeRow(coset, !way.felsch):
			coset++
		default:
			e.scanAll(coset)
			if coset = e.compact(coset); e.live >= room-room/8 {
				return nil
			}
		}
	}
	// The table is full. It is right once every relator closes at every coset with no coincidence.
	e.budget *= 4
	for before := 0; before != e.live; {
		before = e.live
		if !e.scanAll(1) {
			return nil
		}
	}
	e.compact(1)
	return e.table
}

func (e *enumeration) goesOn() bool {
	e.meter.Progress("Enumerating cosets", e.live, 0)
	e.meter.Step(e.steps - e.metered)
	e.metered = e.steps
	return e.steps < e.budget && !e.overflowed
}

// completeRow fills a coset's row, and reports false if there is no room.
func (e *enumeration) completeRow(coset int32, traceRelators bool) bool {
	for _, relator := range e.relators {
		// Felsch's strategy gains from taking the relators as generators of the subgroup.
		if (traceRelators || coset == 1) && e.isLive(coset) && !e.scan(coset, relator, 0, true) {
			return false
		}
	}
	for column := range int32(e.columns) {
		if e.deduce(); e.isLive(coset) && e.at(coset, column).coset == 0 && !e.define(coset, column) {
			return false
		}
	}
	e.deduce()
	return true
}

// deduce traces every relator through each new entry.
func (e *enumeration) deduce() {
	for len(e.deductions) > 0 && e.goesOn() {
		place := e.deductions[len(e.deductions)-1]
		e.deductions = e.deductions[:len(e.deductions)-1]
		coset, column := int32(place/e.columns), int32(place%e.columns)
		for range 2 {
			for _, word := range e.conjugates[column] {
				if e.isLive(coset) && e.steps < e.budget {
					e.scan(coset, word, 0, false)
				}
			}
			if !e.isLive(coset) || e.at(coset, column).coset == 0 {
				break
			}
			coset, column = e.at(coset, column).coset, e.inverse[column]
		}
	}
}

// scanAll traces the relators at each coset from one on, defining none. It reports false if the steps run out.
func (e *enumeration) scanAll(from int32) bool {
	for coset := from; int(coset) < len(e.merged); coset++ {
		for _, relator := range e.relators {
			if e.isLive(coset) {
				e.scan(coset, relator, 0, false)
			}
		}
		if !e.goesOn() {
			return false
		}
	}
	return true
}

// attempts lists the ways to try, the likeliest first: a subgroup that is known to be large leaves few cosets.
func attempts(p Presentation, orders []int) []attempt {
	type subgroup struct {
		h     Word
		order int
	}
	var subgroups []subgroup
	for generator, order := range orders {
		subgroups = append(subgroups, subgroup{Word{{generator, 1}}, cmp.Or(order, 8)})
	}
	for _, relator := range p.Relators {
		if root := relator[:period(relator)]; len(root) < len(relator) && root.length() <= 2 {
			subgroups = append(subgroups, subgroup{root, len(relator) / len(root)})
		}
	}
	sorting.Stable(subgroups, func(a, b subgroup) int { return cmp.Compare(b.order, a.order) })
	ways := []attempt{{subgroups[0].h, false}, {subgroups[0].h, true}}
	for _, s := range subgroups[1:min(len(subgroups), 4)] {
		ways = append(ways, attempt{s.h, false})
	}
	if len(subgroups) > 1 {
		ways = append(ways, attempt{subgroups[1].h, true})
	}
	// With h trivial no label can overflow.
	return slices.Insert(ways, min(len(ways), 3), attempt{})
}

// search tries each way with more and more room, and returns the first table that completes with its h, or nil.
// Between the first round and the larger ones it calls pause.
func search(meter *work.Meter, p Presentation, orders []int, cosets int, pause func()) (*table, Word) {
	letters := newAlphabet(p, orders)
	ways := attempts(p, orders)
	most := max(2, min(cosets, cosets*bytesPerCoset/(8*letters.columns)))
	for round, room := 0, 1<<11; ; round, room = round+1, room*8 {
		if round == 1 {
			pause()
		}
		if room >= most {
			ways = ways[:min(len(ways), 4)]
		}
		for _, way := range ways {
			if t := enumerate(meter, letters, way, min(room, most)); t != nil {
				return t, way.h
			}
		}
		if room >= most {
			return nil, nil
		}
	}
}
