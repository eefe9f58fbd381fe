package kit

import (
	"encoding/json"
	"maps"
	"slices"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
)

// Answer is the state of a request. It is pending until one of Result and Error is set. Result is shared: do not
// change it.
type Answer[R any] struct {
	Task
	Result *R
}

// Task is the part of an Answer that does not depend on the result's type.
type Task struct {
	Error    *api.Error
	Progress api.Progress

	request  string
	accept   func(reply []byte)
	stop     func() // set exactly while the engine has the request
	size     int    // of the reply
	lastUsed int    // the last round that asked
}

// Work is any Answer, for Status.
type Work interface{ task() *Task }

func (t *Task) task() *Task { return t }

// Pending reports whether the engine has yet to reply.
func (t *Task) Pending() bool { return t.stop != nil }

// Cancel stops the work, and leaves an error with the code api.Cancelled.
func (t *Task) Cancel() {
	if t.Pending() {
		t.stop()
		t.stop, t.Error = nil, &api.Error{Code: api.Cancelled, Message: "it was cancelled"}
		Render()
	}
}

// Retry asks again after an error.
func (t *Task) Retry() {
	if t.Error != nil {
		t.start()
		Render()
	}
}

func (t *Task) start() {
	t.Error, t.Progress = nil, api.Progress{}
	onProgress, releaseProgress := dom.Func(func(args []dom.Value) {
		p := args[0]
		t.Progress = api.Progress{Task: p.Get("task").String(), Done: p.Get("done").Int(), Total: p.Get("total").Int()}
		Render()
	})
	var releaseReply func()
	onReply, releaseReply := dom.Func(func(args []dom.Value) {
		releaseProgress()
		releaseReply()
		reply := []byte(args[0].String())
		t.stop, t.size = nil, len(reply)
		t.accept(reply)
		showReply()
	})
	job := dom.Window().Get("groupscopeEngine").Call("submit", t.request, onReply, onProgress)
	t.stop = func() {
		job.Call("cancel")
		releaseProgress()
		releaseReply()
	}
}

// Ask returns the answer to a request, starting it if need be. Call it at every render, from Compute or a template:
// equal requests share one Answer, and a pending request that a render does not ask for is cancelled.
func Ask[R any](request api.Request[R]) *Answer[R] {
	line, err := api.Encode(request)
	if err != nil {
		panic(err)
	}
	answer, known := client.answers[string(line)].(*Answer[R])
	if !known {
		answer = &Answer[R]{Task: Task{request: string(line)}}
		answer.accept = func(text []byte) {
			var reply api.Reply[R]
			if err := json.Unmarshal(text, &reply); err != nil {
				reply = api.Reply[R]{Error: &api.Error{Code: api.Internal, Message: err.Error()}}
			}
			answer.Result, answer.Error = reply.Result, reply.Error
		}
		client.answers[answer.request] = answer
		answer.start()
	}
	answer.lastUsed = client.round
	return answer
}

// cache holds the answers by request. A round is one render.
type cache struct {
	answers map[string]Work
	round   int
}

var client = cache{answers: map[string]Work{}}

// cacheBytes bounds the requests and replies that are kept for views no longer shown.
const cacheBytes = 8 << 20

// sweep cancels and forgets what the last render did not ask for, except for recent results.
func (c *cache) sweep() {
	var idle []*Task
	for work := range maps.Values(c.answers) {
		switch t := work.task(); {
		case t.lastUsed == c.round:
		case t.Pending():
			t.stop()
			t.stop = nil
			delete(c.answers, t.request)
		case t.Error != nil:
			delete(c.answers, t.request)
		default:
			idle = append(idle, t)
		}
	}
	slices.SortFunc(idle, func(a, b *Task) int { return b.lastUsed - a.lastUsed })
	kept := 0
	for _, t := range idle {
		if kept += len(t.request) + t.size; kept > cacheBytes {
			delete(c.answers, t.request)
		}
	}
}

// Settled reports whether every request of this render has its reply. It is for a component's Rendered method.
func Settled() bool {
	for work := range maps.Values(client.answers) {
		if t := work.task(); t.lastUsed == client.round && t.Pending() {
			return false
		}
	}
	return true
}
