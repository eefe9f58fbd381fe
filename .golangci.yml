version: "2"
run:
  timeout: 15m
linters:
  default: standard
  # Not intrange: it would turn a loop over a growing list, as in every orbit algorithm, into one that stops short.
  enable: [errorlint, gocritic, misspell, nolintlint, revive, unconvert, unparam, usestdlibvars]
  settings:
    gocritic:
      disabled-checks: [argOrder] # it takes a search within a constant list of letters for a slip
    misspell:
      ignore-rules: [cancelled, classicals]
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    generated: lax
formatters:
  enable: [gofmt]
  exclusions:
    generated: lax
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
