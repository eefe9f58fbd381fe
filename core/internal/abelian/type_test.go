package abelian_test

import (
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/work"
)

func ofCyclics(orders ...int) abelian.Type {
	var factors []abelian.Type
	for _, order := range orders {
		factors = append(factors, abelian.FromCyclic(order, 1))
	}
	return abelian.Product(factors...)
}

func TestType(t *testing.T) {
	for _, c := range []struct {
		orders                   []int
		name, primary, spec, aut string
	}{
		{nil, "C1", "C1", "ab/1", "1"},
		{[]int{1, 4, 3}, "C12", "C3*C4", "ab/12", "4"},
		{[]int{4, 2, 6}, "C2^2*C12", "C2^2*C3*C4", "ab/2_2.12", "384"},
		{[]int{2, 2, 2, 2}, "C2^4", "C2^4", "ab/2_4", "20160"},
		{[]int{8, 10, 9, 3}, "C6*C360", "C2*C3*C5*C8*C9", "ab/6.360", "6912"},
	} {
		a := ofCyclics(c.orders...)
		got := [4]string{a.Name(), a.PrimaryName(), a.Spec(), a.AutOrder().String()}
		if want := [4]string{c.name, c.primary, c.spec, c.aut}; got != want {
			t.Errorf("%v: got %v, want %v", c.orders, got, want)
		}
	}
}

func TestAbelianization(t *testing.T) {
	for _, c := range []struct {
		order, number int
		name          string
	}{{1, 1, "C1"}, {60, 5, "C1"}, {24, 3, "C3"}, {16, 4, "C2*C4"}, {72, 9, "C2*C36"}, {64, 55, "C4^3"}} {
		if got := abelian.Abelianization(grouptest.Group(c.order, c.number)).Name(); got != c.name {
			t.Errorf("%d.%d: got %s, want %s", c.order, c.number, got, c.name)
		}
	}
}

func TestLimits(t *testing.T) {
	if name := abelian.FromCyclic(2, 1000000).Name(); name != "C2^1000000" {
		t.Errorf("got %s", name)
	}
	for name, compute := range map[string]func(){
		"copies":        func() { abelian.FromCyclic(1<<62, 1<<62) },
		"automorphisms": func() { abelian.FromCyclic(2, 1000000).AutOrder() },
	} {
		if failure := work.Run(compute); failure == nil || failure.Code != api.Limit {
			t.Errorf("%s: got %v, want a limit", name, failure)
		}
	}
}
