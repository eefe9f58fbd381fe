package e2e

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"groupscope/core"
	"groupscope/core/api"
	"groupscope/static"
)

// BenchmarkIdentifyOrder256 times identify in the browser, from the request to the reply, with data fetched on demand.
// Each round takes 40 random groups, given by scrambled permutations.
func BenchmarkIdentifyOrder256(b *testing.B) {
	const groupsOfOrder256 = 56092
	engine := core.New(static.Data())
	random := rand.New(rand.NewPCG(256, 1))
	p := open(b, "")
	var times []float64
	for b.Loop() {
		for range 40 {
			label := fmt.Sprint("256.", 1+random.IntN(groupsOfOrder256))
			known, err := core.Ask(b.Context(), engine, api.ConstructionsRequest{Group: label})
			if err != nil || known.Permutations == nil {
				b.Fatalf("no permutations for %s: %v", label, err)
			}
			reply := p.MustEval(`async group => {
				const start = performance.now();
				const reply = await groupscope.query({ op: "identify", group });
				return { ...reply, milliseconds: performance.now() - start };
			}`, scramble(random, known.Permutations))
			if reply.Get("result.label").Str() != label {
				b.Fatalf("%s is identified as %s", label, reply.JSON("", ""))
			}
			times = append(times, reply.Get("milliseconds").Num())
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(percentile(times, 50), "ms-median")
	b.ReportMetric(percentile(times, 95), "ms-p95")
}

// scramble returns other generators of the same group, by product replacement, on points with other names.
func scramble(random *rand.Rand, group *api.Permutations) string {
	generators := [][]int{images("", group.Degree)}
	for _, cycles := range group.Generators {
		generators = append(generators, images(cycles, group.Degree))
	}
	for range 100 {
		pair := random.Perm(len(generators))
		g, h := generators[pair[0]], generators[pair[1]]
		for point, image := range g {
			g[point] = h[image]
		}
	}
	names := random.Perm(group.Degree)
	var written []string
	for _, g := range generators {
		text := "()"
		for start := range g {
			var cycle []string
			for point := start; g[point] != point; point, g[point] = g[point], point {
				cycle = append(cycle, strconv.Itoa(names[point]+1))
			}
			if cycle != nil {
				text = strings.TrimPrefix(text, "()") + "(" + strings.Join(cycle, ",") + ")"
			}
		}
		written = append(written, text)
	}
	return strings.Join(written, ", ")
}

// images reads disjoint cycles on the points from 1 as a permutation of the points from 0.
func images(cycles string, degree int) []int {
	permutation := make([]int, degree)
	for point := range permutation {
		permutation[point] = point
	}
	for _, cycle := range strings.FieldsFunc(cycles, func(r rune) bool { return r == '(' || r == ')' }) {
		points := strings.Split(cycle, ",")
		for i := range points {
			from, _ := strconv.Atoi(points[i])
			to, _ := strconv.Atoi(points[(i+1)%len(points)])
			permutation[from-1] = to - 1
		}
	}
	return permutation
}
