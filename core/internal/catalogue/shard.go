package catalogue

import (
	"fmt"
	"os"
	"path/filepath"

	"groupscope/core/internal/library"
)

// WriteShard stores one shard of a column in the data folder. The file appears whole or not at all.
func WriteShard(folder string, column library.Column, shard int, records [][]byte) error {
	file, err := library.EncodeShard(records)
	if err != nil {
		return fmt.Errorf("encoding %s: %w", column.Path(shard), err)
	}
	path := filepath.Join(folder, column.Path(shard))
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	if err := os.WriteFile(path+".part", file, 0o644); err != nil {
		return err
	}
	return os.Rename(path+".part", path)
}
