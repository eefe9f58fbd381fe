package marks

// bottomRight decides the red marks of a red row. It goes from large subgroups to small ones, so that when it comes
// to V the marks of all the overgroups of V are known.
func (e *extension) bottomRight(k int) {
	row := e.Rows[k]
	e.bound(k)
	e.decide(k, e.Weyl(k))
	for i := len(row) - 2; i >= 0; i-- {
		if v := int(row[i].Class); !e.isBlue(v) {
			e.decide(v, e.deduce(k, v))
		}
	}
}

// bound gives each red mark its first bounds. A subgroup fixes no more than its own subgroups do (4.3, 4.6), and K
// holds as many conjugates of V as any of its maximal subgroups (4.5).
func (e *extension) bound(k int) {
	for _, mark := range e.Rows[k] {
		if v := int(mark.Class); !e.isBlue(v) {
			e.low[v], e.high[v] = e.Weyl(k), e.Index(k)
			for _, m := range e.maximal[v] {
				e.high[v] = min(e.high[v], e.high[m])
			}
			e.Group.Meter().Step(len(e.maximal[v]))
		}
	}
	for _, m := range e.maximal[k] {
		index := e.Order(k) / e.Order(m)
		for _, mark := range e.Rows[m] {
			if v := int(mark.Class); !e.isBlue(v) {
				e.low[v] = max(e.low[v], (int(mark.Count)+index-1)/index)
			}
		}
		e.Group.Meter().Step(len(e.Rows[m]))
	}
}

// congruence says of an unknown mark y that the modulus divides factor·y + rest.
type congruence struct{ factor, rest, modulus int }

// deduce returns the mark of V on S/K by the cheapest means that leaves one value.
func (e *extension) deduce(k, v int) int {
	for _, over := range e.Overgroups(v) {
		e.low[v] = max(e.low[v], e.low[over.Class]) // 4.5
	}
	u := e.meet[v]
	known := []congruence{{1, -e.low[u], e.p}} // 4.4
	if y, only := e.candidate(k, v, known); only {
		e.effort.Bounds++
		return y
	}

	// In Dress's congruence for U = V∩A, the red terms are at most p-1 times the blue ones (4.8). Those of the other
	// red classes that meet A in U may still be open.
	var blue, red int
	open, factor := false, At(e.Dress(u), v)
	for _, term := range e.Dress(u) {
		switch h := int(term.Class); {
		case e.isBlue(h):
			blue += int(term.Count) * e.low[h]
		case h != v:
			red, open = red+int(term.Count)*e.low[h], open || e.low[h] != e.high[h]
		}
	}
	if e.high[v] = min(e.high[v], ((e.p-1)*blue-red)/factor); !open {
		known = append(known, congruence{factor, blue + red, e.Weyl(u)})
	}
	y, only := e.candidate(k, v, known)
	if !only {
		own := congruence{1, 0, e.Weyl(v)} // 2.5 for V itself
		for _, term := range e.Dress(v)[1:] {
			own.rest += int(term.Count) * e.low[term.Class]
		}
		y, only = e.candidate(k, v, append(known, own))
	}
	if only {
		e.effort.Congruences++
		return y
	}
	e.effort.Counts++
	return e.Weyl(k) * e.holding(v, k)
}

// candidate returns the least multiple of |N(K):K| within the bounds for V that meets the congruences, and whether it
// is the only one.
func (e *extension) candidate(k, v int, congruences []congruence) (least int, only bool) {
	step := e.Weyl(k)
values:
	for y := (e.low[v] + step - 1) / step * step; y <= e.high[v]; y += step {
		e.Group.Meter().Step(10)
		for _, c := range congruences {
			if (c.factor*y+c.rest)%c.modulus != 0 {
				continue values
			}
		}
		if least > 0 {
			return least, false
		}
		least = y
	}
	return least, least > 0
}
