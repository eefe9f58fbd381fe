package identify

import (
	"encoding/binary"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/library"
)

// The records of library.Fingerprints for one order are a hash table, so that a group is looked up in one file.
// A fingerprint's high bits pick a record, which lists the low half and the number of each group that falls there.

func bucket(fingerprint uint32, count int) int { return int(uint64(fingerprint) * uint64(count) >> 32) }

// Records returns what library.Fingerprints stores for an order, given the fingerprints of all its groups in turn.
func Records(fingerprints []uint32) [][]byte {
	records := make([][]byte, len(fingerprints))
	for i, fingerprint := range fingerprints {
		record := &records[bucket(fingerprint, len(records))]
		*record = binary.AppendUvarint(binary.LittleEndian.AppendUint16(*record, uint16(fingerprint)), uint64(i+1))
	}
	return records
}

// Candidates returns the catalogue groups of c's order, which the catalogue covers, that its fingerprint leaves.
// Since the catalogue is complete, c is one of them.
func (id *Identifier) Candidates(c *aut.Coloured) (labels []library.Label) {
	order, fingerprint := c.Group.Len(), c.Fingerprint()
	place := library.Label{Order: order, Number: 1 + bucket(fingerprint, id.library.Count(order))}
	for record := id.library.Record(library.Fingerprints, place); len(record) > 0; {
		number, width := binary.Uvarint(record[2:])
		if binary.LittleEndian.Uint16(record) == uint16(fingerprint) {
			labels = append(labels, library.Label{Order: order, Number: int(number)})
		}
		record = record[2+width:]
	}
	return labels
}
