package sheet

import (
	"slices"
	"strconv"

	"groupscope/core/api"
)

// AppendJSON appends the JSON of Whole(api.GAPValues) for a complex table. Encoding it by reflection would take longer
// than finding it, and neither labels nor GAP's notation have anything to escape.
func (s *Sheet) AppendJSON(out []byte) []byte {
	frame, values := s.frame(), quotedValues{sheet: s}
	j := jsonText(slices.Grow(out, s.Size*(5*s.Size+150)))
	j.add(`{"primes":[`)
	for _, p := range frame.Primes {
		j.add(strconv.Itoa(p), ",")
	}
	j.closeList(`,"classes":[`)
	for _, c := range frame.Classes {
		j.add(`{"label":"`, c.Label, `","order":"`, string(c.Order), `","size":"`, string(c.Size), `","powers":[`)
		for _, power := range c.Powers {
			j.add(`"`, power, `",`)
		}
		j.closeList("},")
	}
	j.closeList(`,"characters":[`)
	for i, c := range frame.Characters {
		j.add(`{"label":"`, c.Label, `","degree":`, strconv.Itoa(c.Degree), `,"indicator":`, strconv.Itoa(c.Indicator), `,"values":[`)
		j = values.appendRow(j, i)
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

func (j *jsonText) closeList(next string) {
	if last := len(*j) - 1; (*j)[last] == ',' {
		*j = (*j)[:last]
	}
	j.add("]", next)
}

// quotedValues writes each value of a complex table once, as an item of a list. Its keys are small and not negative.
type quotedValues struct {
	sheet *Sheet
	byKey []string
}

func (q *quotedValues) appendRow(j jsonText, i int) jsonText {
	for column := range q.sheet.Size {
		key := q.sheet.cell(i, column)
		if key >= len(q.byKey) || q.byKey[key] == "" {
			q.write(key)
		}
		j = append(j, q.byKey[key]...)
	}
	return j
}

func (q *quotedValues) write(key int) {
	q.byKey = append(q.byKey, make([]string, max(0, key+1-len(q.byKey)))...)
	q.byKey[key] = `"` + q.sheet.value(key, api.GAPValues) + `",`
}
