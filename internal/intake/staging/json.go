package staging

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"claru/internal/wholefile"
)

// Load reads what [Save] wrote in an upload's folder, or gives [ErrGone] if there is no such file.
func Load[T any](dir, name string, into *T) error {
	text, err := os.ReadFile(filepath.Join(dir, name))
	if errors.Is(err, fs.ErrNotExist) {
		return ErrGone
	}
	if err == nil {
		err = json.Unmarshal(text, into)
	}
	if err != nil {
		return fmt.Errorf("read the upload's %s: %w", name, err)
	}
	return nil
}

// Save writes a value as JSON in an upload's folder, whole or not at all.
func Save[T any](dir, name string, content *T) error {
	err := wholefile.Write(filepath.Join(dir, name), wholefile.Options{Private: true, Overwrite: true},
		func(w io.Writer) error { return json.NewEncoder(w).Encode(content) })
	if err != nil {
		return fmt.Errorf("save the upload's %s: %w", name, err)
	}
	return nil
}
