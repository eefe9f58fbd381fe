package repack

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/library"
)

// presentation has for each generator its power and then the later generators' commutators with it, as numbers.
type presentation struct {
	orders    []int
	relations [][]int
}

func (p presentation) fields() []int {
	return slices.Concat([]int{library.PolycyclicRecord, len(p.orders)}, p.orders, slices.Concat(p.relations...))
}

// takeRelations reads the relations of d generators: all powers but the last, and then the commutators.
func (c code) takeRelations(d, radix int) [][]int {
	values := c.takeSparse(d*(d+1)/2-1, radix)
	powers, commutators := slices.Concat(values[:d-1], []int{0}), values[d-1:]
	relations := make([][]int, d)
	for i := range relations {
		relations[i], commutators = append([]int{powers[i]}, commutators[:d-1-i]...), commutators[d-1-i:]
	}
	return relations
}

// decodePresentation reads the code of a group whose order is not a prime power.
func decodePresentation(n *big.Int, order int) presentation {
	c, factors := newCode(n), arith.Factor(order)
	orders := c.takeAll(factors.Omega(), factors[len(factors)-1].Prime-1)
	for i := range orders {
		orders[i] += 2
	}
	return presentation{orders, c.takeRelations(len(orders), order)}
}

func (p *packer) addWholes(order int) {
	for _, w := range p.tables.Whole[order] {
		if w.Code != nil {
			p.addWhole(decodePresentation(w.Code, order).fields())
			continue
		}
		head := []int{library.PermutationRecord, len(w.Permutations), len(w.Permutations[0])}
		p.addWhole(append(head, slices.Concat(w.Permutations...)...))
	}
}

// addAutomorphism adds the extension of a 2-group by an automorphism of prime order. Its code has a digit for each
// generator: one more than the number of its image.
func (p *packer) addAutomorphism(base library.Label, prime int, n *big.Int) {
	fields := p.baseFields(base)
	d, table := fields[1], library.FromPolycyclic(nil, fields).Table()
	top := []int{0}
	for i, digit := range newCode(n).takeAll(d, base.Order+1) {
		top = append(top, table.Mul(table.Inv(1<<(d-1-i)), digit-1))
	}
	p.addWhole(slices.Concat([]int{library.PolycyclicRecord, d + 1, prime}, fields[2:2+d], top, fields[2+d:]))
}

// frattiniQuotients holds, for each list of tails of order 1536, the order and the code of the quotient that they extend.
var frattiniQuotients = []struct {
	order int
	code  string
}{
	{24, "344690052"},
	{48, "119617407496"},
	{96, "120610198669328"},
	{96, "158205782074846042128"},
	{192, "245098184274223136"},
	{192, "2586624666415978127728672"},
	{384, "1000019230708240252992"},
	{384, "84680442828248436973715619904"},
	{384, "4794912616867297042748271370442211392"},
	{768, "8176195339728967459537024"},
	{768, "5547135398087278890074879559860352"},
	{768, "2512773859449297932074560631469666592227456"},
}

// addTails adds the groups of order 1536 that are stored as a quotient and the rest of each relation.
func (p *packer) addTails() {
	const order, d = 1536, 10
	for i, f := range frattiniQuotients {
		n, _ := new(big.Int).SetString(f.code, 10)
		quotient, size := decodePresentation(n, f.order), order/f.order
		orders := slices.Concat(quotient.orders, slices.Repeat([]int{2}, d-len(quotient.orders)))
		for _, tails := range p.tables.Tails1536[i] {
			relations := newCode(tails).takeRelations(d, size)
			for j, row := range quotient.relations {
				for k, right := range row {
					relations[j][k] += right * size
				}
			}
			p.addWhole(presentation{orders, relations}.fields())
		}
	}
}
