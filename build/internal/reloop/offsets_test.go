package reloop

import (
	"bytes"
	"slices"
	"testing"
)

func TestStackOffsetsAreFolded(t *testing.T) {
	const load, store, multiply = 0x29, 0x37, 0x7E
	address := func(constant ...byte) []byte {
		return slices.Concat([]byte{opLocalGet, 1, opExtendUnsigned, opI64Const}, constant, []byte{opI64Add, opWrap})
	}
	for name, c := range map[string]struct{ code, want []byte }{
		"load":  {append(address(8), load, 3, 4), []byte{opLocalGet, 1, load, 3, 12}},
		"store": {append(address(0xF8, 0), opLocalGet, 5, store, 3, 16), []byte{opLocalGet, 1, opLocalGet, 5, store, 3, 0x88, 1}},
		"copy": {slices.Concat(address(8), address(24), []byte{load, 3, 0, store, 3, 0}),
			[]byte{opLocalGet, 1, opLocalGet, 1, load, 3, 24, store, 3, 8}},
		"negative constant":     {code: append(address(0x78), load, 3, 0)},
		"address that is kept":  {code: append(address(8), opLocalSet, 4)},
		"address that is saved": {code: slices.Concat([]byte{opLocalGet, 4}, address(8), []byte{opFirstStore, 2, 0})},
		"unknown value":         {code: append(address(8), opLocalGet, 4, opLocalGet, 5, multiply, store, 3, 0)},
	} {
		if c.want == nil {
			c.want = c.code
		}
		if got := foldOffsets(c.code); !bytes.Equal(got, c.want) {
			t.Errorf("%s: got % x, want % x", name, got, c.want)
		}
	}
}
