package sheet

import (
	"slices"
	"strconv"

	"groupscope/core/api"
)

// AppendJSON appends the JSON of Whole(api.GAPValues) for a complex table. Encoding it by reflection would take longer
// than finding it, and neither labels nor GAP's notation have anything to escape.
func (s *Sheet) AppendJSON(out []byte) []byte {
	frame, text := s.frame(), s.writer(api.GAPValues)
	j := jsonText(slices.Grow(out, s.Size*(5*s.Size+150)))
	j.add(`{"primes":[`)
	for _, p := range frame.Primes {
		j.add(strconv.Itoa(p), ",")
	}
	j.closeList(`,"classes":[`)
	for _, c := range frame.Classes {
		j.add(`{"label":"`, c.Label, `","order":"`, string(c.Order), `","size":"`, string(c.Size), `","powers":[`)
		j.addQuoted(len(c.Powers), func(i int) string { return c.Powers[i] })
		j.closeList("},")
	}
	j.closeList(`,"characters":[`)
	for i, c := range frame.Characters {
		j.add(`{"label":"`, c.Label, `","degree":`, strconv.Itoa(c.Degree), `,"indicator":`, strconv.Itoa(c.Indicator), `,"values":[`)
		j.addQuoted(s.Size, func(column int) string { return text(s.cell(i, column)) })
		j.closeList("},")
		s.meter.Step(16 * s.Size)
	}
	j.closeList("}")
	return j
}

// jsonText is JSON being written, with a comma after every item of an open list.
type jsonText []byte

func (j *jsonText) add(parts ...string) {
	for _, part := range parts {
		*j = append(*j, part...)
	}
}

func (j *jsonText) addQuoted(count int, item func(i int) string) {
	text := *j
	for i := range count {
		text = append(append(append(text, '"'), item(i)...), '"', ',')
	}
	*j = text
}

func (j *jsonText) closeList(next string) {
	if last := len(*j) - 1; (*j)[last] == ',' {
		*j = (*j)[:last]
	}
	j.add("]", next)
}
