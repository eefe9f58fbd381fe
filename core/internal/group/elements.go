package group

// Conjugate returns x^y = y⁻¹xy.
func Conjugate(g Group, x, y Element) Element { return g.Mul(g.Mul(g.Inv(y), x), y) }

// Commutator returns [x,y] = x⁻¹y⁻¹xy.
func Commutator(g Group, x, y Element) Element { return g.Mul(g.Inv(g.Mul(y, x)), g.Mul(x, y)) }

// Commute reports whether xy = yx.
func Commute(g Group, x, y Element) bool { return g.Mul(x, y) == g.Mul(y, x) }

// Power returns x^k, for any integer k.
func Power(g Group, x Element, k int) Element {
	if k < 0 {
		x, k = g.Inv(x), -k
	}
	power := g.Identity()
	for ; k > 0; k >>= 1 {
		if k&1 == 1 {
			power = g.Mul(power, x)
		}
		x = g.Mul(x, x)
	}
	return power
}
