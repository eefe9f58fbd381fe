package notation

import (
	"slices"
	"strings"
	"unicode"
)

// latexState is what the conversion of LaTeX remembers.
type latexState struct {
	// closers holds what to write for the } of each open brace.
	closers []string
	// closer is set by a command that takes the next brace as its argument.
	closer *string
	// matrices counts the open matrix environments.
	matrices int
}

// latexCommands pairs commands with their spelling in the alphabet.
const latexCommands = `times × oplus × rtimes ⋊ ltimes ⋉ wr ≀ cdot · circ · ast * star * langle < rangle > lt < gt > ` +
	`mid | vert | colon : to → mapsto → rightarrow → infty ∞ lbrace { rbrace } lbrack [ rbrack ] Z Z ZZ Z F F FF F ` +
	`Q Q Gamma Γ Sigma Σ Omega Ω alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ ` +
	`iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω`

// latexSilent lists the commands that only set size or spacing.
const latexSilent = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr bigm quad qquad displaystyle rm bf it sf"

// latexFonts lists the commands whose argument stands for itself.
const latexFonts = "mathbb mathbf mathrm mathit mathsf mathcal mathfrak mathscr Bbb bm boldsymbol operatorname " +
	"text textrm textit textbf mbox mathbin mathop overline bar"

// convertLaTeX emits the LaTeX that starts at i, and returns where it ends.
func (s *source) convertLaTeX(i int, state *latexState) int {
	switch s.original[i] {
	case '\\':
		return s.convertCommand(i, state)
	case '{':
		switch {
		case state.closer != nil:
			state.closers, state.closer = append(state.closers, *state.closer), nil
		case s.has(i, "{\\rm") || s.has(i, "{\\bf") || s.has(i, "{\\mathbb") || s.has(i, "{:}") || s.has(i, "{}^"):
			state.closers = append(state.closers, "")
		default:
			state.closers = append(state.closers, "}")
			s.emit(i, "{")
		}
	case '}':
		closer := "}"
		if n := len(state.closers); n > 0 {
			closer, state.closers = state.closers[n-1], state.closers[:n-1]
		}
		s.emit(i, closer)
	case '&':
		s.emit(i, ",")
	case '~':
		s.emit(i, " ")
	}
	return i + 1
}

func (s *source) convertCommand(i int, state *latexState) int {
	end := i + 1
	for end < len(s.original) && s.original[end] < unicode.MaxASCII && unicode.IsLetter(s.original[end]) {
		end++
	}
	command := string(s.original[i+1 : end])
	if command == "" {
		return s.convertEscape(i, state)
	}
	takesBrace := func(closer string) {
		for end < len(s.original) && s.original[end] == ' ' {
			end++
		}
		if s.has(end, "{") {
			state.closer = &closer
		}
	}
	commands := strings.Fields(latexCommands)
	for k := 0; k < len(commands); k += 2 {
		if commands[k] == command {
			s.emit(i, commands[k+1])
			// The space in P\Gamma L only ends the command.
			if strings.Contains("ΓΣ", commands[k+1]) && s.has(end, " ") {
				end++
			}
			return end
		}
	}
	switch {
	case slices.Contains(strings.Fields(latexSilent), command):
	case slices.Contains(strings.Fields(latexFonts), command):
		takesBrace("")
	case command == "pmod" || command == "bmod" || command == "mod":
		s.emit(i, " mod ")
		takesBrace("")
	case command == "begin" || command == "end":
		return s.convertEnvironment(i, end, command == "begin", state)
	default: // an author's own \GL or \Aut
		s.emit(i, command)
	}
	return end
}

// convertEscape handles a backslash before something other than a letter.
func (s *source) convertEscape(i int, state *latexState) int {
	if i+1 == len(s.original) {
		return i + 1
	}
	switch c := s.original[i+1]; {
	case c == '\\' && state.matrices > 0:
		s.emit(i, ";")
	case c == '\\':
		s.emit(i, "\n")
	case strings.ContainsRune("{}_|", c):
		s.emit(i, string(c))
	case strings.ContainsRune(",;: ", c):
		s.emit(i, " ")
	case !strings.ContainsRune("()[]!\n", c):
		s.emit(i, `\`)
		return i + 1
	}
	return i + 2
}

// convertEnvironment writes a matrix environment as [a, b; c, d], and drops any other.
func (s *source) convertEnvironment(i, end int, begins bool, state *latexState) int {
	argument := func() string {
		if length := slices.Index(s.original[end:min(end+40, len(s.original))], '}'); s.has(end, "{") && length > 0 {
			end += length + 1
			return string(s.original[end-length : end-1])
		}
		return ""
	}
	name := argument()
	switch {
	case !strings.Contains(name, "matrix") && name != "array":
	case begins:
		if name == "array" {
			argument()
		}
		state.matrices++
		s.emit(i, "[")
	default:
		state.matrices = max(0, state.matrices-1)
		s.emit(i, "]")
	}
	return end
}
