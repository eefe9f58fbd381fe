package repack

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/library"
)

// rank returns how many generators of a stored 2-group occur in no relation's right side. They come first.
func rank(fields []int) int {
	d, occurring := fields[1], 0
	for _, right := range fields[2+d:] {
		occurring |= right
	}
	return d - big.NewInt(int64(occurring)).BitLen()
}

// raising returns the action on a group of prime order in which generator i raises to the power unit^exponents[i].
func (p *packer) raising(prime, unit int, exponents []int) int {
	action := []int{1, prime, 0}
	for _, e := range exponents {
		action = append(action, arith.PowMod(unit, e, prime)-1)
	}
	return p.action(action)
}

// signs returns the actions by inversion that some numbers stand for. Each has a binary digit for each of the first
// generators.
func (p *packer) signs(prime, rank int, numbers []int) (actions []int) {
	for _, n := range numbers {
		actions = append(actions, p.raising(prime, -1, newCode(big.NewInt(int64(n))).takeAll(rank, 2)))
	}
	return actions
}

// lists returns for each of a count of 2-groups the numbers in its entry, or nil for a hole.
func (t characterTable) lists(count int) [][]int {
	places := make([]int, 0, len(t.Entries))
	for _, place := range t.Places {
		if place > 0 {
			places = append(places, place)
		}
		for places[len(places)-1] < -place {
			places = append(places, places[len(places)-1]+1)
		}
	}
	lists := make([][]int, count+1)
	for i, e := range t.Entries {
		place := i + 1
		if t.Places != nil {
			place = places[i]
		}
		switch {
		case e.number == nil:
			lists[place] = e.list
		case e.number.Sign() < 0:
			lists[place] = lists[-e.number.Int64()]
		default:
			lists[place] = members(e.number)
		}
	}
	return lists[1:]
}

// addCharacters adds the groups of order 2ⁿ·prime in which the 2-group acts on the other through a group of order 2^level.
func (p *packer) addCharacters(baseOrder, prime, level int) {
	p.beginRuns(baseOrder)
	var previous []int
	for i, numbers := range p.tables.Characters[baseOrder][level-1].lists(p.library.Count(baseOrder)) {
		fields := p.baseFields(library.Label{Order: baseOrder, Number: i + 1})
		if level > 1 {
			p.addRun(1, p.characters(fields, prime, 1<<level, numbers))
			continue
		}
		if numbers != nil {
			previous = numbers
		}
		p.addRun(1, p.signs(prime, rank(fields), previous))
	}
	p.endRuns()
}

// characters returns the actions through a cyclic group of order n that some numbers stand for. Each has a digit for
// each of the first generators, and a negative one stands for that power of the last that is positive.
func (p *packer) characters(fields []int, prime, n int, numbers []int) (actions []int) {
	var exponents []int
	for _, number := range numbers {
		unit := arith.PowMod(arith.PrimitiveRoot(prime), (prime-1)/n, prime)
		if number < 0 {
			unit = arith.PowMod(unit, -number, prime)
		} else {
			exponents = onAllGenerators(fields, newCode(big.NewInt(int64(number))).takeAll(rank(fields), n), n)
		}
		actions = append(actions, p.raising(prime, unit, exponents))
	}
	return actions
}

// onAllGenerators extends a homomorphism to Z/n from the first generators of a 2-group, which generate it.
func onAllGenerators(fields, images []int, n int) []int {
	d, table := fields[1], library.FromPolycyclic(nil, fields).Table()
	values, reached := slices.Repeat([]int{-1}, table.Len()), []int{0}
	values[0] = 0
	for i := 0; i < len(reached); i++ {
		for k, image := range images {
			if y := table.Mul(reached[i], 1<<(d-1-k)); values[y] < 0 {
				values[y], reached = (values[reached[i]]+image)%n, append(reached, y)
			}
		}
	}
	all := make([]int, d)
	for k := range all {
		all[k] = values[1<<(d-1-k)]
	}
	return all
}

// addOperations adds the groups in which one of order 128 acts on one of order 9 or 15, but not trivially.
func (p *packer) addOperations(order int) {
	const d = 7
	size, table := order/128, p.tables.Operations[order]
	actions := make([]int, len(table.Codes))
	for i, n := range table.Codes {
		if size == 9 {
			actions[i] = p.action(append([]int{2, 3, 3}, newCode(n).takeSparse(1+2*d, size)...))
		} else {
			actions[i] = p.action(append([]int{2, 3, 5, 0}, newCode(n).takeSparse(2*d, size)...))
		}
	}
	p.beginRuns(128)
	for _, place := range table.ListOf {
		var list []int
		for _, k := range table.Lists[place-1] {
			list = append(list, actions[k-1])
		}
		p.addRun(1, list)
	}
	p.endRuns()
}

// addSignRuns adds the groups in which one of order 512 inverts one of order 3. A run with no length has one group,
// and one with no set has that of the run before last.
func (p *packer) addSignRuns() {
	const perTable = 100_000
	type kind struct{ set, rank int }
	known, done := map[kind][]int{}, 0
	p.beginRuns(512)
	for _, table := range p.tables.SignRuns {
		var last, beforeLast int
		for i, end := 0, min(done+perTable, len(p.groups512)); done < end; i++ {
			last, beforeLast = at(table.Sets, i, beforeLast), last
			for range at(table.Lengths, i, 1) {
				k := kind{last, slices.IndexFunc(p.groups512[done][:], func(word uint64) bool { return word != 0 })}
				if k.rank < 0 {
					k.rank = len(library.Bits{})
				}
				if known[k] == nil {
					known[k] = p.signs(3, k.rank, members(p.tables.SignSets[last-1]))
				}
				p.addRun(1, known[k])
				done++
			}
		}
	}
	p.endRuns()
}

// at returns a table's value, or a default for a hole or a place past its end.
func at(table []int, i, otherwise int) int {
	if i < len(table) && table[i] != 0 {
		return table[i]
	}
	return otherwise
}
