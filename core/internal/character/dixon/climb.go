package dixon

import (
	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// step takes the model of N to that of ⟨N, g⟩, in which N has the prime index p. By Clifford's theory, a block that g
// keeps has p extensions, and p blocks that g permutes join into one induced representation.
type step struct {
	from, to *model
	level, p int
	// By old block: where its first point goes, and for one that g keeps, how far apart its p copies are.
	start, stride []uint32
}

// climb returns the next model. The generator g has the number level, power holds the exponents of gᵖ, and conjugates
// those of g's conjugate by each higher generator. aboveDerived tells whether N holds the derived subgroup.
func (m *model) climb(meter *work.Meter, p int, power []int, conjugates [][]int, aboveDerived bool) *model {
	s := &step{from: m, to: &model{exponent: m.exponent, matrices: make([]monomial, len(m.matrices))}, level: len(power), p: p}
	s.layOut(aboveDerived)
	for i, matrix := range m.matrices {
		s.to.matrices[i] = s.spread(matrix)
		meter.Step(len(s.to.blockOf))
	}
	s.fitPower(power)
	for i, conjugate := range conjugates {
		s.fitConjugate(s.to.matrices[s.level+1+i], conjugate)
		meter.Step(len(s.to.blocks) * len(conjugate))
	}
	return s.to
}

// next returns the old block to which g takes one.
func (s *step) next(b int32) int32 {
	return s.from.blockOf[s.from.matrices[s.level][s.from.blocks[b].start].point]
}

// layOut places the new blocks. The parts of an induced one follow each other as g permutes them.
func (s *step) layOut(aboveDerived bool) {
	count, size := len(s.from.blocks), uint32(0)
	s.start, s.stride = make([]uint32, count), make([]uint32, count)
	open := func(degree uint32, kind int) {
		if !aboveDerived {
			kind = len(s.to.blocks)
		}
		for range degree {
			s.to.blockOf = append(s.to.blockOf, int32(len(s.to.blocks)))
		}
		s.to.blocks, size = append(s.to.blocks, block{size, degree, kind}), size+degree
	}
	placed := make([]bool, count)
	for i, old := range s.from.blocks {
		switch b := int32(i); {
		case placed[b]:
		case s.next(b) == b:
			s.start[b], s.stride[b] = size, old.degree
			for range s.p {
				open(old.degree, old.kind)
			}
		default:
			degree, kind := uint32(0), old.kind
			for ; !placed[b]; b = s.next(b) {
				placed[b], s.start[b] = true, size+degree
				degree, kind = degree+old.degree, min(kind, s.from.blocks[b].kind)
			}
			open(degree, kind)
		}
	}
}

// spread returns an old matrix on the new points. It takes each copy of a block to the like copy of its image.
func (s *step) spread(old monomial) monomial {
	matrix := make(monomial, len(s.to.blockOf))
	for b, source := range s.from.blocks {
		rays := old[source.start : source.start+source.degree]
		target, copies := s.from.blockOf[rays[0].point], 1
		if s.stride[b] > 0 {
			copies = s.p
		}
		for c := range uint32(copies) {
			part := matrix[s.start[b]+c*source.degree:][:source.degree]
			copy(part, rays)
			s.to.adjust(part, s.start[target]+c*source.degree-s.from.blocks[target].start, 0)
		}
	}
	return matrix
}

// adjust shifts the points of some rays, modulo 2³², and turns them.
func (m *model) adjust(rays []ray, shift, turn uint32) {
	for i, r := range rays {
		rays[i] = ray{r.point + shift, m.add(r.turn, turn)}
	}
}

// fitPower scales g's matrix so that its p-th power is that of gᵖ: on the copies of a block by the p roots of the
// scalar that is missing, and on the last part of an induced block by the scalar itself.
func (s *step) fitPower(power []int) {
	m, g, p := s.to, s.to.matrices[s.level], uint32(s.p)
	for b, old := range s.from.blocks {
		first := ray{point: s.start[b]}
		whole := m.blocks[m.blockOf[first.point]]
		if whole.start != first.point {
			continue
		}
		missing := m.sub(m.image(first, power).turn, m.power(first, g, s.p).turn)
		if s.stride[b] == 0 {
			m.adjust(g[whole.start+whole.degree-old.degree:][:old.degree], 0, missing)
			continue
		}
		// Some element of gN keeps a line of the block, so the roots are among those of the exponent.
		for c := range p {
			m.adjust(g[first.point+c*old.degree:][:old.degree], 0, missing/p+c*(m.exponent/p))
		}
	}
}

// fitConjugate mends the matrix y of a higher generator, so that gy = y·g^y. A copy of a block must go to the right copy
// of its image, and each part of an induced block takes its scalar from the part before.
func (s *step) fitConjugate(y monomial, conjugate []int) {
	m, g := s.to, s.to.matrices[s.level]
	// excess compares the two sides on a point, which they take to one line.
	excess := func(point uint32) uint32 {
		return m.sub(m.image(y[point], conjugate).turn, m.power(g[point], y, 1).turn)
	}
	inverse := arith.InvMod(conjugate[s.level], s.p)
	for b, old := range s.from.blocks {
		first, d := s.start[b], old.degree
		if s.stride[b] > 0 {
			// With g^y in gᵃN, copy c goes to the copy t for which a·t + excess = c, in p-th roots of unity.
			offset := int(excess(first) / (m.exponent / uint32(s.p)))
			for c := range s.p {
				m.adjust(y[first+uint32(c)*d:][:d], uint32(arith.Mod((c-offset)*inverse, s.p)-c)*d, 0)
			}
		} else if whole := m.blocks[m.blockOf[first]]; whole.start == first {
			for part := first; part+d < first+whole.degree; part += d {
				m.adjust(y[part+d:][:d], 0, excess(part))
			}
		}
	}
}
