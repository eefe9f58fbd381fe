package kit

import (
	"slices"
	"strconv"
	"strings"
)

// version starts every fragment that the page writes. What a v1 link means may never change.
const version = "v1"

// fragment is the state in a URL: #v1/ROUTE?KEY=VALUE&... Its keys are distinct and its values are not empty.
type fragment struct {
	route  string
	params []param
}

type param struct{ key, value string }

// parseFragment reads the text after #. Text without a version is a group, so that #S4 opens S4; a version that
// this release does not know stays in the route, which then matches no view.
func parseFragment(text string) fragment {
	path, query, _ := strings.Cut(text, "?")
	first, route, versioned := strings.Cut(path, "/")
	if _, err := strconv.Atoi(strings.TrimPrefix(first, "v")); err != nil || !versioned || first[0] != 'v' {
		if text == "" {
			return fragment{}
		}
		return fragment{route: "group"}.with("g", unescape(text))
	}
	f := fragment{route: route}
	if first != version {
		f.route = path
	}
	for pair := range strings.SplitSeq(query, "&") {
		key, value, _ := strings.Cut(strings.ReplaceAll(pair, "+", " "), "=")
		f = f.with(unescape(key), unescape(value))
	}
	return f
}

func (f fragment) get(key string) string {
	for _, p := range f.params {
		if p.key == key {
			return p.value
		}
	}
	return ""
}

// with returns a copy with keys set to values, given in turn. An empty value removes its key.
func (f fragment) with(pairs ...string) fragment {
	f.params = slices.Clone(f.params)
	for pair := range slices.Chunk(pairs, 2) {
		if i := slices.IndexFunc(f.params, func(p param) bool { return p.key == pair[0] }); i >= 0 {
			f.params[i].value = pair[1]
		} else {
			f.params = append(f.params, param{pair[0], pair[1]})
		}
	}
	f.params = slices.DeleteFunc(f.params, func(p param) bool { return p.value == "" })
	return f
}

func (f fragment) href() string {
	text := []byte("#" + version + "/" + f.route)
	separator := byte('?')
	for _, p := range f.params {
		text = appendEscaped(append(appendEscaped(append(text, separator), p.key), '='), p.value)
		separator = '&'
	}
	return string(text)
}

// appendEscaped leaves alone the marks that a fragment allows, so that links stay readable.
func appendEscaped(text []byte, value string) []byte {
	const hex = "0123456789ABCDEF"
	for _, b := range []byte(value) {
		switch {
		case 'a' <= b|0x20 && b|0x20 <= 'z', '0' <= b && b <= '9', strings.IndexByte("-._~(),:/*", b) >= 0:
			text = append(text, b)
		case b == ' ':
			text = append(text, '+')
		default:
			text = append(text, '%', hex[b>>4], hex[b&15])
		}
	}
	return text
}

// unescape decodes %XX, and keeps a % that starts no such code.
func unescape(text string) string {
	var decoded []byte
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b, i = byte(code), i+2
			}
		}
		decoded = append(decoded, b)
	}
	return strings.ToValidUTF8(string(decoded), "\uFFFD")
}
