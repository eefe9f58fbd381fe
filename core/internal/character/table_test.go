package character

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/label"
	"groupscope/core/internal/perm"
)

func tableOf(g group.Group) *Table { return New(g, label.NewClasses(g.Classes())) }

func (t *Table) text() string {
	var text strings.Builder
	for i, c := range t.Characters {
		text.WriteString(c.Label + ":")
		for _, class := range t.Classes.Sorted {
			text.WriteString(" " + t.Values[t.Cells(i)[class]].Text(cyclo.Unicode))
		}
		text.WriteString("\n")
	}
	return text.String()
}

func TestTextbookTables(t *testing.T) {
	for id, want := range map[[2]int]string{
		{1, 1}:   "1a: 1\n",
		{4, 1}:   "1a: 1 1 1 1\n1b: 1 1 −1 −1\n1c1: 1 −1 i −i\n1c2: 1 −1 −i i\n",
		{24, 12}: "1a: 1 1 1 1 1\n1b: 1 1 −1 1 −1\n2a: 2 2 0 −1 0\n3a: 3 −1 −1 0 1\n3b: 3 −1 1 0 −1\n",
		{60, 5}:  "1a: 1 1 1 1 1\n3a1: 3 −1 0 (1+√5)/2 (1−√5)/2\n3a2: 3 −1 0 (1−√5)/2 (1+√5)/2\n4a: 4 0 1 −1 −1\n5a: 5 1 −1 0 0\n",
	} {
		if got := tableOf(grouptest.Group(id[0], id[1])).text(); got != want {
			t.Errorf("%v has the table\n%swant\n%s", id, got, want)
		}
	}
}

// Links hold character labels, so this digest of what each label stands for must never change.
func TestLabelsArePinned(t *testing.T) {
	digest := fnv.New64a()
	add := func(g group.Group) {
		table := tableOf(g)
		for i, c := range table.Characters {
			_, _ = fmt.Fprint(digest, c.Label)
			for _, class := range table.Classes.Sorted {
				_, _ = digest.Write([]byte(table.Values[table.Cells(i)[class]].Key()))
			}
		}
	}
	for _, g := range grouptest.UpTo(63) {
		add(g)
	}
	for _, id := range [][2]int{{168, 42}, {243, 9}, {256, 501}, {336, 114}, {480, 60}, {504, 156}, {720, 763}, {819, 6},
		{1080, 260}, {1092, 25}, {1344, 814}, {1728, 47847}} {
		add(grouptest.Group(id[0], id[1]))
	}
	if got := digest.Sum64(); got != 0x92677e4b66fd8767 {
		t.Errorf("the digest is %#x", got)
	}
}

// Orthogonality alone would pass a table with two like columns swapped. This checks the defining relation
// χ(x)χ(y) = χ(1)·mean χ(x'y) over the conjugates x' of x, and that another prime gives the same labelled table.
func TestTablesAreTheGroupsOwn(t *testing.T) {
	grouptest.Check(t, 40, func(r *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(500).Draw(r, "group"))
		table := tableOf(g)
		f, classes := table.Residues.Field, g.Classes()
		residues := reduce(f, table.Values)
		x, y := rapid.IntRange(0, classes.Len()-1).Draw(r, "x"), rapid.IntRange(0, classes.Len()-1).Draw(r, "y")
		for i, c := range table.Characters {
			cells, sum := table.Cells(i), uint32(0)
			for member := range classes.Members(x) {
				sum = f.Add(sum, residues[cells[classes.Of(g.Mul(member, classes.Representative(y)))]])
			}
			if f.Mul(sum, f.Of(c.Degree)) != f.Mul(f.Mul(residues[cells[x]], residues[cells[y]]), f.Of(table.Residues.Sizes[x])) {
				r.Fatalf("%s is no character", c.Label)
			}
		}
		other := &Table{Residues: dixon.Compute(g, f.P/2), Classes: table.Classes}
		if err := other.finish(); err != nil || other.text() != table.text() {
			r.Fatalf("another prime gives another table (%v)", err)
		}
	})
}

func TestTheCheckCatchesAnyWrongCell(t *testing.T) {
	table := tableOf(grouptest.Group(21, 1))
	for _, row := range table.cells {
		for class, right := range row {
			for wrong := range table.Values {
				if row[class] = uint16(wrong); wrong != int(right) && table.verify() == nil {
					t.Fatalf("%v passes in place of %v", table.Values[wrong], table.Values[right])
				}
			}
			row[class] = right
		}
	}
	// A value that is wrong by the prime itself has the right residue.
	table = tableOf(grouptest.Group(6, 1))
	table.Values[slices.IndexFunc(table.Values, func(x cyclo.Number) bool { return x.Height() == 0 })] = cyclo.Int(table.Residues.Field.P)
	if table.verify() == nil {
		t.Error("the prime passes in place of 0")
	}
}

func TestKernelsCentersAndFields(t *testing.T) {
	for _, c := range []struct {
		order, number    int
		character, facts string
	}{
		{24, 12, "2a", "4 4 Q 1"}, {8, 4, "2a", "1 2 Q 1"}, {60, 5, "3a2", "1 1 Q(√5) 5"}, {16, 8, "2b", "1 2 Q(√−2) 8"},
		{14, 1, "2a1", "1 1 Q(ζ₇+ζ₇⁻¹) 7"}, {6, 2, "1d", "1 6 Q(ζ₃) 3"}, {4, 1, "1c", "1 4 Q(i) 4"}, {21, 1, "3a", "1 1 Q(√−7) 7"},
		{30, 2, "2b", "1 3 Q(√−3, √5) 15"}, {39, 1, "3a1", "1 1 Q(ζ₁₃+ζ₁₃³+ζ₁₃⁻⁴) 13"},
	} {
		table := tableOf(grouptest.Group(c.order, c.number))
		i, _ := table.Find(c.character)
		if got := fmt.Sprint(table.Kernel(i).Order(), " ", table.Center(i).Order(), " ", table.Field(i), " ", table.Conductor(i)); got != c.facts {
			t.Errorf("%d.%d.%s has %s, want %s", c.order, c.number, c.character, got, c.facts)
		}
	}
}

func TestDecompositions(t *testing.T) {
	grouptest.Check(t, 40, func(r *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(200).Draw(r, "group"))
		table := tableOf(g)
		degree := func(multiplicities []int) (sum int) {
			for i, m := range multiplicities {
				sum += m * table.Characters[i].Degree
			}
			return sum
		}
		a := len(table.Characters) - 1 - rapid.IntRange(0, len(table.Characters)-1).Draw(r, "character")
		c, symmetric, exterior := table.Characters[a], table.Square(a, 1), table.Square(a, -1)
		if 2*degree(symmetric) != c.Degree*(c.Degree+1) || symmetric[0]-exterior[0] != c.Indicator {
			r.Fatalf("%s has the squares %v and %v", c.Label, symmetric, exterior)
		}
		for i, m := range table.Tensor(a, a) {
			if m != symmetric[i]+exterior[i] {
				r.Fatalf("the squares of %s do not add up", c.Label)
			}
		}
		// The regular character of a subgroup induces that of the group.
		elements := rapid.SliceOfN(rapid.SampledFrom(slices.Collect(g.Elements())), 0, 2).Draw(r, "generators")
		sub, regular := table.Subtable(g.Subgroup(elements...)), make([]int, len(table.Characters))
		for j, theta := range sub.Characters {
			for i, m := range sub.Induce(j) {
				regular[i] += m * theta.Degree
			}
		}
		for i, m := range regular {
			if m != table.Characters[i].Degree {
				r.Fatalf("the induced regular character is %v", regular)
			}
		}
	})
}

func TestFormulaAgreesWithTheTable(t *testing.T) {
	for id, g := range grouptest.UpTo(48) {
		if !group.IsAbelian(g) {
			continue
		}
		f, table := NewFormula(abelian.Abelianization(g)), tableOf(g)
		var got, want []string
		for a := range f.Order {
			got, want = append(got, f.Kernel(a).Name()), append(want, abelian.Abelianization(table.Kernel(a)).Name())
		}
		first, _ := f.Divisions()
		for _, a := range first {
			var sums []int
			for _, b := range first {
				var terms []cyclo.Term
				for u := range f.OrderOf(a) {
					if f.OrderOf(f.Combine(u, a, 0)) == f.OrderOf(a) {
						terms = append(terms, cyclo.Term{Exponent: f.Pairing(f.Combine(u, a, 0), b), Coefficient: 1})
					}
				}
				if sums = append(sums, f.OrbitSum(a, b)); cyclo.Sum(f.Exponent, terms...).Key() != cyclo.Int(f.OrbitSum(a, b)).Key() {
					t.Fatalf("%v: the orbit of %s does not sum to %d", id, f.Label(a), f.OrbitSum(a, b))
				}
			}
			got = append(got, fmt.Sprint(slices.Sorted(slices.Values(sums))))
		}
		for _, orbit := range table.Orbits {
			want = append(want, fmt.Sprint(slices.Sorted(slices.Values(orbit.Sums))))
		}
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("%v has the kernels and rational rows %v by formula, and %v by its table", id, got, want)
		}
	}
}

func TestBackEndsAgree(t *testing.T) {
	for _, id := range [][2]int{{1, 1}, {48, 28}, {63, 1}, {336, 114}, {1092, 25}} {
		g := grouptest.Group(id[0], id[1])
		rows := func(table *Table) (rows []string) {
			for line := range strings.Lines(table.text()) {
				rows = append(rows, fmt.Sprint(slices.Sorted(slices.Values(strings.Fields(line)[1:]))))
			}
			return slices.Sorted(slices.Values(rows))
		}
		action := perm.Faithful(g)
		if got, want := rows(tableOf(perm.New(nil, action.Degree, action.Images(g.Generators())))), rows(tableOf(g)); !slices.Equal(got, want) {
			t.Errorf("%v has the rows %v as permutations, and %v as a table", id, got, want)
		}
	}
}
