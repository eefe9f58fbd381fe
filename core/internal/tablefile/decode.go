package tablefile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"groupscope/core/api"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/work"
)

// Decode returns a file's text, with \n for every line end. The note is empty unless the encoding is a guess.
func Decode(file []byte) (text, note string) {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	if len(file) > api.MaxFileBytes {
		work.Limit("a file may have at most %d MB", api.MaxFileBytes>>20)
	}
	has := func(start string) bool { return bytes.HasPrefix(file, []byte(start)) }
	// Without a byte-order mark, UTF-16 shows in the zero bytes of its separators and digits.
	var zeros [2]int
	for i, b := range file {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case has("PK\x03\x04") || has("\xd0\xcf\x11\xe0"):
		work.Fail(api.Invalid, "this is a workbook or an archive; save the table as CSV, or copy its cells and paste them")
	case has("\x1f\x8b"):
		work.Fail(api.Invalid, "this file is compressed; unpack it first")
	case has("\xff\xfe\x00\x00"):
		text = decodeWide(file, 4, binary.LittleEndian)
	case has("\x00\x00\xfe\xff"):
		text = decodeWide(file, 4, binary.BigEndian)
	case has("\xff\xfe") || !has("\xfe\xff") && 8*zeros[1] > len(file) && zeros[1] > zeros[0]:
		text = decodeWide(file, 2, binary.LittleEndian)
	case has("\xfe\xff") || 8*zeros[0] > len(file):
		text = decodeWide(file, 2, binary.BigEndian)
	case utf8.Valid(file):
		text = string(file)
	default:
		var decoded strings.Builder
		for _, b := range bytes.TrimPrefix(file, []byte("\ufeff")) {
			if c := charmap.Windows1252.DecodeByte(b); c == utf8.RuneError {
				decoded.WriteRune(0x100 + rune(b)) // keeps the five unassigned bytes apart
			} else {
				decoded.WriteRune(c)
			}
		}
		text, note = decoded.String(), "The file is not in Unicode, so it is read as Windows-1252. If the elements' names look wrong, save it as UTF-8."
	}
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(strings.TrimRight(text, "\x00\x1a"))
	if strings.ContainsFunc(text, func(c rune) bool { return c < ' ' && !unicode.IsSpace(c) }) {
		work.Fail(api.Invalid, "this is not a text file; a table is read from CSV, TSV or Group Explorer's .group")
	}
	return text, note
}

func decodeWide(file []byte, width int, order binary.ByteOrder) string {
	var chars []rune
	var units []uint16
	for ; len(file) >= width; file = file[width:] {
		if width == 4 {
			chars = append(chars, rune(order.Uint32(file)))
		} else {
			units = append(units, order.Uint16(file))
		}
	}
	return string(append(chars, utf16.Decode(units)...))
}
