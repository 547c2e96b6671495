package site

import (
	"context"
	"os"
	"sync"
	"testing"

	"claru/store"
)

// emptyDatabase is made once, since running the migrations takes longer than most tests do.
var emptyDatabase = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "claru-empty-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	db, err := store.Open(context.Background(), dir)
	if err != nil {
		return nil, err
	}
	if err := db.Close(); err != nil {
		return nil, err
	}
	return os.ReadFile(store.Files(dir)[0])
})

// emptyFolder returns a temporary data folder whose catalogue has its tables, and nothing in them.
func emptyFolder(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	database, err := emptyDatabase()
	if err == nil {
		err = os.WriteFile(store.Files(dir)[0], database, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}
