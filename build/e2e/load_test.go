package e2e

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"net/http/httptest"
	"path"
	"strconv"
	"sync"
	"testing"
)

// load is what it took to show a first group, with nothing in the browser's cache.
type load struct {
	gzipped      map[string]int // bytes, by file
	milliseconds float64        // from the start of the navigation until every section is drawn
}

func (l load) bytes() (total int) {
	for _, size := range l.gzipped {
		total += size
	}
	return total
}

func coldLoad(t testing.TB, group string) load {
	var mutex sync.Mutex
	bodies := map[string][]byte{}
	site := siteHandler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		recorder := &recordingWriter{ResponseWriter: w}
		site.ServeHTTP(recorder, r)
		mutex.Lock()
		defer mutex.Unlock()
		bodies[r.URL.Path] = append(bodies[r.URL.Path], recorder.body.Bytes()...)
	}))
	p := blankTab(t, desktop)
	p.MustEvalOnNewDocument(`window.settledAt = new Promise(resolve => new MutationObserver(() => {
		if (document.documentElement.dataset.state === "settled") requestAnimationFrame(() => resolve(performance.now()));
	}).observe(document, { subtree: true, attributeFilter: ["data-state"] }));`)
	p.MustNavigate(server.URL + "/course/groups/#" + groupFragment(group))
	result := load{gzipped: map[string]int{}, milliseconds: p.MustEval(`() => settledAt`).Num()}
	p.find("#subgroups svg")
	p.MustClose()
	server.Close()
	for name, body := range bodies {
		result.gzipped[path.Base(name)] += min(len(body), gzippedSize(body))
	}
	return result
}

type recordingWriter struct {
	http.ResponseWriter
	body bytes.Buffer
}

func (w *recordingWriter) Write(chunk []byte) (int, error) {
	w.body.Write(chunk)
	return w.ResponseWriter.Write(chunk)
}

func gzippedSize(content []byte) int {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	_, _ = writer.Write(content) // a buffer takes everything
	_ = writer.Close()
	return compressed.Len()
}

func TestTheFirstGroupFitsItsBudget(t *testing.T) {
	const budget = 3_000_000
	if l := coldLoad(t, "S4"); l.bytes() > budget {
		t.Errorf("S4 takes %d gzipped bytes, and the budget is %d: %v", l.bytes(), budget, l.gzipped)
	}
}

func TestTheCatalogueFollowsOnceItIsWanted(t *testing.T) {
	p := open(t, groupFragment("S4"))
	fetched := func(part string) int {
		return p.MustEval(`part => performance.getEntriesByType("resource").filter(file => file.name.includes(part)).length`, part).Int()
	}
	order := func(label string) string {
		return p.MustEval(`group => groupscope.query({ op: "summary", group })`, label).Get("result.order").Str()
	}
	if fetched("second.pack") != 0 {
		t.Error("the page of S4 fetched all the presentations")
	}
	order("480.60")
	p.MustWait(`() => performance.getEntriesByType("resource").some(file => file.name.includes("second.pack"))`)
	// The pack is on its way to the worker. Once it is there, a group from a new shard needs no file.
	for number := 2048; ; number += 1024 {
		before := fetched("/groups/v")
		if got := order("256." + strconv.Itoa(number)); got != "256" {
			t.Fatalf("256.%d has order %q", number, got)
		}
		if p.settle(); fetched("/groups/v") == before {
			break
		}
	}
}

func BenchmarkColdLoadOfS4(b *testing.B) {
	var times []float64
	var last load
	for b.Loop() {
		last = coldLoad(b, "S4")
		times = append(times, last.milliseconds)
	}
	b.Log("gzipped bytes by file:", last.gzipped)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(percentile(times, 50), "ms-median")
	b.ReportMetric(float64(last.bytes()), "gzipped-bytes")
}
