package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"strings"
	"sync/atomic"
	"testing"
)

// faults follows the real worker's script. A request that holds one of its words never ends, or ends the worker.
const faults = `
;{
	const real = onmessage;
	onmessage = (event) => {
		const request = typeof event.data === "string" ? event.data : "";
		if (request.includes("CRASH")) throw new Error("a fault of the test's making");
		if (!request.includes("ENDLESS")) return real(event);
		postMessage({ ready: true });
		postMessage({ progress: { task: "counting cosets", done: 1, total: 4 } });
		for (;;);
	};
	addEventListener("error", (event) => { event.preventDefault(); postMessage({ stopped: event.message }); });
}`

// openFaulty opens a site whose workers have those faults, and whose data is out of reach while offline is set.
func openFaulty(t *testing.T, offline *atomic.Bool) tab {
	script, err := os.ReadFile(path.Join(siteFolder, "worker.js"))
	if err != nil {
		t.Fatal(err)
	}
	site := siteHandler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case path.Base(r.URL.Path) == "worker.js":
			w.Header().Set("Content-Type", "text/javascript")
			_, _ = w.Write([]byte(string(script) + faults))
		case offline.Load() && strings.Contains(r.URL.Path, "/data/"):
			http.Error(w, "offline", http.StatusServiceUnavailable)
		default:
			site.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(server.Close)
	p := blankTab(t, desktop)
	p.MustEvalOnNewDocument(`Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
		window.running = new Set();
		window.Worker = class extends Worker {
			postMessage(message, transfer) {
				if (String(message).includes("ENDLESS")) running.add(this);
				super.postMessage(message, transfer);
			}
			terminate() { running.delete(this); super.terminate(); }
		};`)
	p.MustNavigate(server.URL + "/course/groups/").MustWaitLoad()
	return p.settle()
}

func (p tab) goTo(fragment string) { p.MustEval(`fragment => { location.hash = fragment; }`, fragment) }

func TestQueryAnswersOnAnyPage(t *testing.T) {
	replies := open(t, "v1/compare").MustEval(`() => Promise.all([
		groupscope.query({ op: "summary", group: "480.60" }),
		groupscope.query('{"op": "summary", "group": "(1,2"}'),
		groupscope.query(),
	])`)
	if replies.Get("0.result.order").Str() != "480" || replies.Get("1.error.code").Str() != "syntax" || !replies.Has("2.error") {
		t.Errorf("got %s", replies.JSON("", ""))
	}
}

func TestAQuickRequestPassesEndlessOnes(t *testing.T) {
	replies := openFaulty(t, new(atomic.Bool)).MustEval(`async () => {
		const stop = new AbortController();
		const endless = [1, 2, 3].map(() => groupscope.query({ op: "summary", group: "ENDLESS" }, { signal: stop.signal }));
		const quick = await groupscope.query({ op: "summary", group: "A5" });
		stop.abort();
		return [quick, await endless[0]];
	}`)
	if replies.Get("0.result.order").Str() != "60" || replies.Get("1.error.code").Str() != "cancelled" {
		t.Errorf("got %s", replies.JSON("", ""))
	}
}

func TestLongWorkShowsProgressAndStops(t *testing.T) {
	p := openFaulty(t, new(atomic.Bool))
	p.goTo(groupFragment("ENDLESS"))
	p.MustElement("main .status progress").MustWaitVisible()
	p.wantText("main .status", "Counting cosets")
	p.click("main .status button").wantText("main .status", "Cancelled. Retry")
	p.MustWait(`() => running.size === 0`)

	p.find("main .status button").MustClick()
	p.MustWait(`() => running.size > 0`)
	p.goTo(groupFragment("S3"))
	p.MustWait(`() => running.size === 0`)
	p.settle().wantText("h1", "6.1")
}

func TestAFailedWorkerIsReplaced(t *testing.T) {
	p := openFaulty(t, new(atomic.Bool))
	p.goTo(groupFragment("CRASH"))
	p.settle().wantText("main .status", "the engine stopped")
	p.enter("S3").wantText("h1", "6.1")
}

func TestDataThatFailedToLoadCanBeRetried(t *testing.T) {
	var offline atomic.Bool
	p := openFaulty(t, &offline)
	offline.Store(true)
	p.goTo(groupFragment("480.60"))
	p.settle().wantText("main .status", "Not computed, because")
	offline.Store(false)
	p.click("main .status button").wantText("#row-order", "480")
}
