package repack

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"

	"groupscope/core/internal/catalogue"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// runsPerRecord keeps a file of runs to a few kilobytes.
const runsPerRecord = 8192

// packer gathers the records of the new columns.
type packer struct {
	tables    tables
	library   *library.Library
	groups512 []library.Bits
	records   map[library.Column][][]byte
	// places finds a record that is stored only once.
	places map[library.Column]map[string]int
	// segments belongs to the order being packed.
	segments []int
	// runs is the open record of Runs, list the actions of its last run, and next the 2-group after that run.
	runs, list []int
	next       library.Label
}

// Pack stores the output of build/export/smallgroups-rest.g in a data folder that already holds the catalogue.
func Pack(export io.Reader, folder string) error {
	p := &packer{
		library: library.New(os.DirFS(folder), nil),
		records: map[library.Column][][]byte{},
		places:  map[library.Column]map[string]int{library.Actions: {}, library.ActionLists: {}},
	}
	err := json.NewDecoder(export).Decode(&p.tables)
	if err != nil {
		return fmt.Errorf("reading the export: %w", err)
	}
	for order := 0; order <= library.MaxOrder; order += 128 {
		if failure := work.Run(func() { err = p.addOrder(order) }); failure != nil {
			err = failure
		}
		if err != nil {
			return fmt.Errorf("order %d: %w", order, err)
		}
		count := 0
		for segment := range slices.Chunk(p.segments, 3) {
			count += segment[0]
		}
		if want := at(p.tables.Counts, order/128, 0); count != want {
			return fmt.Errorf("order %d: the export has %d groups, not %d", order, count, want)
		}
		p.add(library.Segments, p.segments...)
		p.segments = nil
	}
	for column, records := range p.records {
		for shard, part := range slices.Collect(slices.Chunk(records, column.ShardLen)) {
			if err := catalogue.WriteShard(folder, column, shard, part); err != nil {
				return err
			}
		}
	}
	return nil
}

// addOrder adds an order's groups in the library's sequence.
func (p *packer) addOrder(order int) error {
	switch order {
	case 512:
		return p.add512()
	case 768, 1280, 1792:
		p.addPrimeTimes(256, order/256)
	case 1408, 1664:
		p.addPrimeTimes(128, order/128)
	case 1152:
		p.addProducts(128, 2, 3, 3, 1)
		p.addProducts(128, 2, 3, 3)
		p.addOperations(order)
	case 1920:
		p.addProducts(128, 2, 3, 5)
		p.addOperations(order)
	case 1536:
		p.addProducts(512, 1, 3)
		p.addSignRuns()
		table, base, place := p.tables.Automorphisms1536, 0, 0
		for i := range max(len(table.Bases), len(table.CodeOf)) {
			base, place = at(table.Bases, i, base), at(table.CodeOf, i, place)
			p.addAutomorphism(library.Label{Order: 512, Number: base}, 3, table.Codes[place-1])
		}
		p.addTails()
	}
	p.addWholes(order)
	return nil
}

// addPrimeTimes adds the groups of order 2ⁿ·prime that have a normal Sylow subgroup. No prime here is 1 modulo 8.
func (p *packer) addPrimeTimes(baseOrder, prime int) {
	p.addProducts(baseOrder, 1, prime)
	for level := 1; (prime-1)%(1<<level) == 0; level++ {
		p.addCharacters(baseOrder, prime, level)
	}
	table := p.tables.Automorphisms[baseOrder*prime]
	for i, base := range table.Bases {
		p.addAutomorphism(library.Label{Order: baseOrder, Number: base}, prime, table.Codes[i])
	}
}

// addProducts adds the direct products of the 2-groups of an order with the group of a trivial action.
func (p *packer) addProducts(baseOrder int, action ...int) {
	count := p.library.Count(baseOrder)
	if baseOrder == 512 {
		count = len(p.groups512)
	}
	p.beginRuns(baseOrder)
	p.addRun(count, []int{p.action(action)})
	p.endRuns()
}

func (p *packer) baseFields(base library.Label) []int {
	if base.Order == 512 {
		return p.groups512[base.Number-1].Fields()
	}
	return p.library.Fields(base)
}

// add appends a record to a column and returns its position.
func (p *packer) add(column library.Column, integers ...int) int {
	p.records[column] = append(p.records[column], library.EncodeIntegers(integers...))
	return len(p.records[column]) - 1
}

// addOnce is add, unless the column has the record.
func (p *packer) addOnce(column library.Column, integers []int) int {
	record := string(library.EncodeIntegers(integers...))
	place, known := p.places[column][record]
	if !known {
		place = p.add(column, integers...)
		p.places[column][record] = place
	}
	return place
}

func (p *packer) action(action []int) int {
	for action[len(action)-1] == 0 {
		action = action[:len(action)-1]
	}
	return p.addOnce(library.Actions, action)
}

func (p *packer) addWhole(fields []int) {
	position := p.add(library.Wholes, fields...)
	if n := len(p.segments); n == 0 || p.segments[n-2] != library.WholeSource {
		p.segments = append(p.segments, 0, library.WholeSource, position)
	}
	p.segments[len(p.segments)-3]++
}

func (p *packer) beginRuns(baseOrder int) { p.next = library.Label{Order: baseOrder, Number: 1} }

// addRun adds the groups in which each of the next few 2-groups has each of a list of actions.
func (p *packer) addRun(bases int, list []int) {
	if p.runs != nil && slices.Equal(list, p.list) {
		p.runs[len(p.runs)-3] += bases
	} else {
		if len(p.runs) > 3*runsPerRecord {
			p.endRuns()
		}
		if p.runs == nil {
			p.runs = []int{p.next.Order, p.next.Number}
		}
		p.runs, p.list = append(p.runs, bases, len(list), p.addOnce(library.ActionLists, list)), list
	}
	p.next.Number += bases
}

func (p *packer) endRuns() {
	count := 0
	for run := range slices.Chunk(p.runs[2:], 3) {
		count += run[0] * run[1]
	}
	p.segments, p.runs = append(p.segments, count, library.RunSource, p.add(library.Runs, p.runs...)), nil
}
