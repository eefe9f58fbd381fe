package library_test

import (
	"bytes"
	"io/fs"
	"slices"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
	"groupscope/static"
)

// The counts are from Besche, Eick and O'Brien's table.
func TestCounts(t *testing.T) {
	l := grouptest.Library
	for order, want := range map[int]int{0: 0, 1: 1, 16: 14, 256: 56092, 384: 20169, 512: 0, 640: 0, 1728: 47937, 2000: 963, 2001: 0} {
		if got := l.Count(order); got != want {
			t.Errorf("%d groups of order %d, want %d", got, order, want)
		}
	}
	if l.Total() != 257936 {
		t.Errorf("%d groups in all", l.Total())
	}
	for position := range l.Total() {
		if l.Position(l.At(position)) != position {
			t.Fatalf("position %d gives %s", position, l.At(position))
		}
	}
}

func TestShardsRoundTrip(t *testing.T) {
	grouptest.Check(t, 50, func(t *rapid.T) {
		records := rapid.SliceOf(rapid.SliceOfN(rapid.Byte(), 0, 300)).Draw(t, "records")
		file, err := library.EncodeShard(records)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := library.DecodeShard(file); err != nil || !slices.EqualFunc(got, records, bytes.Equal) {
			t.Fatalf("got %v, %v", got, err)
		}
	})
}

func TestAnInflatedShardIsRead(t *testing.T) {
	if got, err := library.DecodeShard([]byte("GSC0\x02ab\x00\x01c")); err != nil || string(bytes.Join(got, []byte("|"))) != "ab||c" {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := library.DecodeShard([]byte("GSC0\x03ab")); err == nil {
		t.Error("a record that is cut short is accepted")
	}
}

func TestDamagedDataIsUnavailable(t *testing.T) {
	read := func(column library.Column) []byte {
		file, err := fs.ReadFile(static.Data(), column.Path(0))
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	good := read(library.Presentations)
	flipped := slices.Clone(good)
	flipped[len(flipped)/2] ^= 1
	for name, file := range map[string][]byte{
		"missing": nil, "empty": {}, "a web page": []byte("<!doctype html>"), "cut short": good[:len(good)-1], "one bit wrong": flipped,
	} {
		data := fstest.MapFS{library.Counts.Path(0): {Data: read(library.Counts)}}
		if file != nil {
			data[library.Presentations.Path(0)] = &fstest.MapFile{Data: file}
		}
		failure := work.Run(func() { library.New(data, nil).Group(library.Label{Order: 24, Number: 12}) })
		if failure == nil || failure.Code != api.Unavailable {
			t.Errorf("%s: got %v", name, failure)
		}
	}
}
