package grouptest

import (
	"cmp"
	"flag"
	"os"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

// Check runs a property a given number of times from a fixed seed, unless RAPID_SEED or rapid's flags say otherwise.
func Check(t *testing.T, checks int, property func(*rapid.T)) {
	t.Helper()
	seed := cmp.Or(os.Getenv("RAPID_SEED"), "1")
	for name, value := range map[string]string{"rapid.seed": seed, "rapid.checks": strconv.Itoa(checks), "rapid.nofailfile": "true"} {
		given := false
		flag.Visit(func(f *flag.Flag) { given = given || f.Name == name })
		if !given {
			if err := flag.Lookup(name).Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}
