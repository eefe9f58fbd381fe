package main

import (
	"context"
	"fmt"
	"os"

	"groupscope/core"
	"groupscope/core/api"
)

// writeCatalogue stores the engine's table of orders in the home page, which can then be drawn before the engine starts.
func writeCatalogue() error {
	known, err := core.Ask(context.Background(), core.New(os.DirFS("static/data")), api.CatalogueRequest{})
	if err != nil {
		return fmt.Errorf("asking for the table of orders: %w", err)
	}
	code := fmt.Sprintf("%spackage home\n\nimport \"groupscope/core/api\"\n\nvar catalogue = %#v\n", generated, *known)
	return os.WriteFile("ui/internal/home/catalogue_gen.go", []byte(code), 0o644)
}
