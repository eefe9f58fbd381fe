package e2e

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
)

const resultRows = ".search-results tbody tr"

func TestSearchFormCountsAsYouType(t *testing.T) {
	p := open(t, "v1/search?nilpotent=yes")
	p.find(`input[name="order"]`).MustInput("36")
	p.MustWait(`() => location.hash.includes("order=36")`)
	p.settle().wantText("#search-count", "4 groups")
	p.click("#search-reverse").wantText(resultRows, "36.14")
	p.click("#search-columns summary").click(`input[name="show-aut_order"]`).wantText(resultRows, "288")
	if got := p.fragment(); got != "v1/search?nilpotent=yes&order=36&sort_dir=op&showcol=aut_order" {
		t.Errorf("the URL is %s", got)
	}
	p.click(".search-conditions a").wantText("#search-count", "14 groups")
}

func TestSearchPagesPlotsAndDraws(t *testing.T) {
	p := open(t, "v1/search?order=64").click(`[aria-label="Next page"]`)
	p.wantText(resultRows, "64.51")
	if p.click("#search-plot").count(".search-plot circle") == 0 {
		t.Error("the plot has no points")
	}
	if got := p.click("#search-random").fragment(); !strings.HasPrefix(got, "v1/group?g=64.") {
		t.Errorf("a random result opened %s", got)
	}
}

func TestSearchSavesAFile(t *testing.T) {
	p := open(t, "v1/search?order=8&abelian=no")
	p.MustEval(`() => { URL.createObjectURL = (blob) => { window.saved = blob; return "#"; }; HTMLAnchorElement.prototype.click = () => {}; }`)
	if text := p.click("#search-gap").MustEval(`() => saved.text()`).Str(); !strings.Contains(text, "[8, 4]") {
		t.Errorf("saved %q", text)
	}
}

func TestSearchMendsMistakes(t *testing.T) {
	p := open(t, "v1/search?order=8&abelain=no")
	p.wantText(".problem", "no parameter")
	p.click(".problem a").wantText("#search-count", "2 groups")
	p.click("#search-more summary").find("#search-address").MustInput("https://www.lmfdb.org/Groups/Abstract/Subgroups?ambient=24.12&normal=yes&hall=")
	p.click("#search-more button").wantText("#search-count", "4 classes of subgroups in 1 group")
	p.click(resultRows + " td:nth-of-type(2) a")
	if !strings.HasPrefix(p.fragment(), "v1/subgroup?g=24.12") {
		t.Errorf("a match opened %s", p.fragment())
	}
}

func TestScansFinishPauseAndStop(t *testing.T) {
	p := open(t, "v1/search-subgroups?ambient_order=96&subgroup=A4&normal=yes")
	p.wantText("#search-count", "in 12 groups")
	p.wantText("#search-progress", "Finished")

	p.visit("v1/search-classes").wantText("#search-count", "so far")
	paused := p.text("#search-progress span")
	p.find("#search-resume").MustClick()
	p.MustWait(`text => document.querySelector("#search-progress span").innerText !== text`, paused)
	p.click("#search-stop").wantText("#search-progress", "as far as")
}

func TestSupergroupsWaitToBeSeen(t *testing.T) {
	p := open(t, groupFragment("S4"))
	if p.MustEval(`() => performance.getEntriesByType("resource").some(entry => /data\/(index|supergroups|extensions)/.test(entry.name))`).Bool() {
		t.Error("the index was loaded with the page")
	}
	p.find("#supergroups").MustScrollIntoView()
	p.MustWait(`() => document.querySelector("#above-aut_group a.group") !== null`)
	p.settle().wantText("#above-aut_group", "Q8")
	count := p.text("#above-maximal_subgroup a")
	p.click("#above-maximal_subgroup a").wantText("#search-count", count)
}

func TestStatisticsLinkToTheirSearches(t *testing.T) {
	p := open(t, "v1/statistics")
	if got := p.count("table.cross"); got != 6 {
		t.Errorf("%d tables", got)
	}
	const cell = "#derived_length tbody tr:nth-child(4) a"
	count := p.text(cell)
	p.click(cell).wantText("#search-count", count+" group")
	p.visit("v1/cross-table?order=8&rows=abelian&columns=exponent").wantText("table.cross tfoot td:last-child", "5")
}

// firstSearchBytes returns what a first search fetches beyond the page itself: data, and the whole engine if it needs that.
func firstSearchBytes(t testing.TB) int64 {
	var moved atomic.Int64
	site := siteHandler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		recorder := &recordingWriter{ResponseWriter: w}
		if site.ServeHTTP(recorder, r); strings.Contains(r.URL.Path, "/data/") || strings.Contains(r.URL.Path, "engine.wasm") {
			moved.Add(int64(recorder.body.Len()))
		}
	}))
	p := blankTab(t, desktop)
	p.MustNavigate(server.URL + "/course/groups/#v1/search?order=256&nilpotency_class=6").MustWaitLoad()
	p.settle().wantText("#search-count", "38 groups")
	p.MustClose()
	server.Close()
	return moved.Load()
}

func TestTheFirstSearchFitsItsBudget(t *testing.T) {
	if moved := firstSearchBytes(t); moved > 1_000_000 {
		t.Errorf("it moves %d bytes", moved)
	}
}

func BenchmarkFirstSearch(b *testing.B) {
	var moved int64
	for b.Loop() {
		moved = firstSearchBytes(b)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(moved), "bytes")
}

// BenchmarkSearchOverAllGroups reports the median time of the slowest of some queries, each asked once before.
func BenchmarkSearchOverAllGroups(b *testing.B) {
	p := open(b, "v1/search")
	timed := func(query string) float64 {
		return p.MustEval(`async query => {
			const began = performance.now();
			const reply = await groupscope.query({ op: "search", query });
			if (reply.error) throw new Error(reply.error.message);
			return performance.now() - began;
		}`, query).Num()
	}
	times := map[string][]float64{
		"sort_order=aut_order&sort_dir=op": nil, "order=256&nilpotency_class=6": nil, "center_label=C2,4&sort_order=rank": nil,
		"order=1-&rank=1-&solvable=yes&number_subgroups=10-&exponent=2-&sort_order=number_conjugacy_classes": nil,
		"order_stats=1,2^3,3^2": nil, "maximal_subgroup=C2^3": nil, "family=any": nil, "hash=1-100": nil, "name=C2^3:S4": nil, "aut_group=S4": nil,
	}
	for query := range times {
		timed(query)
	}
	for b.Loop() {
		for query := range times {
			times[query] = append(times[query], timed(query))
		}
	}
	slowest := 0.0
	for query, each := range times {
		b.Logf("%.0f ms: %s", percentile(each, 50), query)
		slowest = max(slowest, percentile(each, 50))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slowest, "ms-slowest-query")
}
