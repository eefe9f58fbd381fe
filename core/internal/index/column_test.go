package index

import (
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func checkRoundTrip(t rapid.TB, values []string) {
	file, err := NewColumn(values).Encode()
	if err != nil {
		t.Fatal(err)
	}
	c, err := DecodeColumn(file, len(values))
	if err != nil {
		t.Fatal(err)
	}
	for position, value := range values {
		if c.Value(position) != value {
			t.Fatalf("value %d came back as %q, not %q", position, c.Value(position), value)
		}
	}
	if _, err := DecodeColumn(file, len(values)+1); err == nil {
		t.Error("a column was taken for another catalogue's")
	}
	if _, err := DecodeColumn(file[:len(file)-1], len(values)); err == nil {
		t.Error("a cut file was read")
	}
}

func TestColumnsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkRoundTrip(t, rapid.SliceOfN(rapid.SampledFrom([]string{Unknown, "-1", "7", "10", "24.12", "[2,4]", "yes"}), 1, 50).Draw(t, "values"))
	})
	for _, distinct := range []int{256, 257, 65537} { // where another plane of bytes starts
		values := make([]string, distinct)
		for i := range values {
			values[i] = strconv.Itoa(distinct - i)
		}
		checkRoundTrip(t, values)
	}
}

func TestCompareOrdersNumbers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := func() *big.Int {
			n := new(big.Int).Lsh(big.NewInt(rapid.Int64Min(0).Draw(t, "n")), rapid.UintMax(20).Draw(t, "shift"))
			return n.Sub(n, big.NewInt(1))
		}
		a, b := number(), number()
		if got := min(max(Compare(a.String(), b.String()), -1), 1); got != a.Cmp(b) {
			t.Errorf("%v against %v gives %d", a, b, got)
		}
	})
}

func TestPositionsAndFamiliesRoundTrip(t *testing.T) {
	positions := []int{0, 1, 128, 257_935}
	if got := DecodePositions(EncodePositions(positions)); !slices.Equal(got, positions) {
		t.Errorf("got %v", got)
	}
	families := []Family{{Key: "C", Title: "cyclic"}, {"S", "the symmetric", []Member{{0, "S1"}, {9, "C2 wr C2"}}}}
	file, err := EncodeFamilies(families)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := decodeFamilies(file, 10); err != nil || !reflect.DeepEqual(got, families) {
		t.Errorf("got %v, %v", got, err)
	}
}
