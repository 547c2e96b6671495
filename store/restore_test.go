package store

import (
	"errors"
	"testing"
)

func TestInstallKeepsAccountsAndEndsTheirTokens(t *testing.T) {
	staging, db := catalogueAt(t, 2)
	db.Close()
	dir := t.TempDir()
	if kept, err := install(t.Context(), staging, dir, false); kept != "" || err != nil {
		t.Fatalf("install gives %q, %v", kept, err)
	}
	columns := columnsOf(t, connectTo(t, databasePath(dir)))
	for name, want := range map[string]int{"users.password_hash": 2, "sign_ins.user": 0, "links.user": 0} {
		if len(columns[name]) != want {
			t.Errorf("%s holds %q, want %d rows", name, columns[name], want)
		}
	}
	if _, err := install(t.Context(), t.TempDir(), dir, false); !errors.Is(err, ErrExists) {
		t.Errorf("a second install gives %v", err)
	}
}
