// Package edition keeps the site's first download small.
//
// The program that a browser loads first is built with the tag "first", and leaves out the parts of the engine that
// small groups do not need. Each such part starts with
//
//	if !edition.Whole {
//		panic(edition.Fetch())
//	}
//
// so that the compiler drops all that only it reaches. A worker that gets there is replaced by one with the whole
// engine, which answers the request from the start. The two editions therefore never differ in an answer.
package edition

// OnNeed asks the host for the whole engine, and does not return. The first edition's main sets it.
var OnNeed func()

// Fetch hands the request over to the whole engine. It returns only if no host is listening.
func Fetch() string {
	if OnNeed != nil {
		OnNeed()
	}
	return "this build lacks a part of the engine"
}
