// Package work bounds, cancels and reports on computations.
//
// The mathematics is deeply recursive and nearly any step can meet a limit, so a computation that cannot go on
// unwinds by a panic that holds an *api.Error. Run turns it back into a value. A cache must therefore be written
// only once its value is whole. Limits are on sizes and step counts, never on time, so that a request has the same
// answer on every machine.
package work

import (
	"context"
	"fmt"
	"runtime/debug"

	"groupscope/core/api"
)

// Fail abandons the computation.
func Fail(code api.Code, format string, args ...any) {
	panic(Errorf(code, format, args...))
}

// Errorf returns the error that Fail would panic with, for a caller that adds to it first.
func Errorf(code api.Code, format string, args ...any) *api.Error {
	return &api.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// Limit abandons the computation at a limit. The message names the limit and its value, and reads on from
// "Not computed, because".
func Limit(format string, args ...any) { Fail(api.Limit, format, args...) }

// Run calls compute and returns why it was abandoned, or nil.
func Run(compute func()) (failure *api.Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *api.Error:
			failure = cause
		default:
			failure = Errorf(api.Internal, "%v\n%s", cause, debug.Stack())
		}
	}()
	compute()
	return nil
}

// Attempt calls compute and returns the limit that it met, or nil. Any other failure goes on unwinding.
func Attempt(compute func()) *api.Error {
	failure := Run(compute)
	if failure != nil && failure.Code != api.Limit {
		panic(failure)
	}
	return failure
}

// stepsPerCheck is a few milliseconds of work.
const stepsPerCheck = 1 << 20

// Meter links long loops to the request being served. Groups keep their engine's Meter for life, and the engine
// points it at each request in turn. A nil Meter never cancels.
type Meter struct {
	cancelled <-chan struct{}
	report    func(api.Progress)
	progress  api.Progress
	steps     int
}

// Begin points the meter at a request. The report function may be nil.
func (m *Meter) Begin(ctx context.Context, report func(api.Progress)) {
	*m = Meter{cancelled: ctx.Done(), report: report}
}

// Step accounts for about n machine operations. Every so often it reports progress and stops a cancelled request.
func (m *Meter) Step(n int) {
	if m == nil {
		return
	}
	if m.steps += n; m.steps >= stepsPerCheck {
		m.check()
	}
}

// Progress records how far a task has got, for Step to report. Total is 0 when the end is not known.
func (m *Meter) Progress(task string, done, total int) {
	if m != nil {
		m.progress = api.Progress{Task: task, Done: done, Total: total}
	}
}

func (m *Meter) check() {
	m.steps = 0
	select {
	case <-m.cancelled:
		Fail(api.Cancelled, "the request was cancelled")
	default:
	}
	if m.report != nil && m.progress.Task != "" {
		m.report(m.progress)
	}
}
