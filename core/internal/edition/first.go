//go:build first

package edition

// Whole reports whether this build has all of the engine.
const Whole = false
