package library

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"sync"
)

// Column is one stored fact about every catalogue group. The groups are taken in the order of their labels and cut
// into shards of equal length, a file each. docs/data.md gives the format.
type Column struct {
	Name     string
	Version  int
	ShardLen int
}

// The columns. Changing the meaning of one's records takes a new version, which is part of its files' paths.
var (
	Presentations = Column{"groups", 1, 1024}
	Fingerprints  = Column{"fingerprints", 2, 4096}
	Names         = Column{"names", 1, 4096}
	// Counts has one record for each order from 1, not for each group: how many groups the catalogue holds.
	Counts = Column{"counts", 1, MaxOrder}
)

// Path returns the file of a shard, relative to the data folder.
func (c Column) Path(shard int) string {
	return fmt.Sprintf("%s/v%d/%03d.bin", c.Name, c.Version, shard)
}

// A shard is stored compressed. A browser hands it over inflated.
const shardMagic, inflatedMagic = "GSC1", "GSC0"

// EncodeShard returns the file that holds the records.
func EncodeShard(records [][]byte) ([]byte, error) {
	var body []byte
	for _, record := range records {
		body = append(binary.AppendUvarint(body, uint64(len(record))), record...)
	}
	file := bytes.NewBufferString(shardMagic)
	compressor, err := zlib.NewWriterLevel(file, zlib.BestCompression)
	if err != nil {
		return nil, err
	}
	if _, err := compressor.Write(body); err != nil {
		return nil, err
	}
	if err := compressor.Close(); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

// DecodeShard undoes EncodeShard.
func DecodeShard(file []byte) ([][]byte, error) {
	body, err := shardBody(file)
	if err != nil {
		return nil, err
	}
	count := 0
	for end := 0; end < len(body); count++ {
		if _, end = recordAt(body, end); end < 0 {
			return nil, errors.New("it is damaged: a record runs past its end")
		}
	}
	return cutRecords(body, count), nil
}

// recordAt returns the bounds of the record whose length is written at a place, or -1 twice if it does not fit.
func recordAt(body []byte, at int) (start, end int) {
	length, width := binary.Uvarint(body[at:])
	if start = at + width; width <= 0 || length > uint64(len(body)-start) {
		return -1, -1
	}
	return start, start + int(length)
}

//go:noinline
func cutRecords(body []byte, count int) [][]byte {
	records, start, end := make([][]byte, count), 0, 0
	for i := range records {
		start, end = recordAt(body, end)
		records[i] = body[start:end]
	}
	return records
}

func shardBody(file []byte) ([]byte, error) {
	if body, isInflated := bytes.CutPrefix(file, []byte(inflatedMagic)); isInflated {
		return body, nil
	}
	compressed, isShard := bytes.CutPrefix(file, []byte(shardMagic))
	if !isShard {
		return nil, errors.New("it is not a catalogue file")
	}
	body, err := inflate(compressed)
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	return body, nil
}

// inflater is kept from one shard to the next, since touching new memory costs more than decompressing does.
type inflater struct {
	reader io.Reader
	buffer bytes.Buffer
}

var inflaters = sync.Pool{New: func() any { return new(inflater) }}

func inflate(compressed []byte) (body []byte, err error) {
	in := inflaters.Get().(*inflater)
	if used, ok := in.reader.(zlib.Resetter); ok {
		err = used.Reset(bytes.NewReader(compressed), nil)
	} else {
		in.reader, err = zlib.NewReader(bytes.NewReader(compressed))
	}
	if err != nil {
		return nil, err
	}
	in.buffer.Reset()
	if _, err := in.buffer.ReadFrom(in.reader); err != nil {
		return nil, err
	}
	defer inflaters.Put(in)
	return bytes.Clone(in.buffer.Bytes()), nil
}

// EncodeIntegers returns a record of natural numbers.
func EncodeIntegers(integers ...int) []byte {
	var record []byte
	for _, n := range integers {
		record = binary.AppendUvarint(record, uint64(n))
	}
	return record
}

// DecodeIntegers undoes EncodeIntegers.
func DecodeIntegers(record []byte) []int {
	integers := make([]int, 0, len(record))
	for n, width := binary.Uvarint(record); width > 0; n, width = binary.Uvarint(record) {
		integers, record = append(integers, int(n)), record[width:]
	}
	return integers
}
