package account

import (
	"context"
	"errors"
	"net/netip"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/store"
)

const password = "seven boats at anchor"

func open(t *testing.T, dir string) *Accounts {
	t.Helper()
	db, err := store.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	a, now := New(db), time.Now()
	a.Cost.Memory, a.Cost.Iterations = 64, 1
	a.Now = func() time.Time { return now }
	return a
}

func add(t *testing.T, a *Accounts, name string) store.User {
	t.Helper()
	user, err := a.Add(t.Context(), name, store.Admin, password)
	if err != nil {
		t.Fatal(err)
	}
	return user
}

func TestNamesMatchHoweverTyped(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"Seán Ó Sé", " SEA\u0301N  o\u0301\u00a0sé ", true},
		{"O'Neill", "o’neill", true},
		{"Strauß", "STRAUSS", true},
		{"Ａnn", "ann", true},
		{"Seán", "Sean", false},
		{"Ann Marie", "Annmarie", false},
	} {
		if same := nameKey(c.a) == nameKey(c.b); same != c.same {
			t.Errorf("%q and %q match: %v", c.a, c.b, same)
		}
	}
}

func TestLimitsOfNamesAndPasswords(t *testing.T) {
	for name, allowed := range map[string]bool{
		"𠮷田": true, "علی\u200cرضا": true, "ann@example.org": true, strings.Repeat("á", 100): true,
		strings.Repeat("á", 101): false, " ": false, "\u200d": false, "a\x00b": false, "a\u202eb": false, "a\xffb": false,
	} {
		if err := CheckName(name); (err == nil) != allowed {
			t.Errorf("name %q: %v", name, err)
		}
	}
	for length, allowed := range map[int]bool{7: false, 8: true, 1000: true, 1001: false} {
		if err := CheckPassword(strings.Repeat("a\u0301", length)); (err == nil) != allowed {
			t.Errorf("password of %d characters: %v", length, err)
		}
	}
}

func TestPasswordOutlivesAChangeOfCostOrKeyboard(t *testing.T) {
	a := open(t, t.TempDir())
	if _, err := a.Add(t.Context(), "Nóra", store.Viewer, "báid mhóna"); err != nil {
		t.Fatal(err)
	}
	a.Cost.Memory *= 2
	if _, err := a.Authenticate(t.Context(), Attempt{Name: "Nóra", Password: "ba\u0301id mho\u0301na"}); err != nil {
		t.Error(err)
	}
}

func TestNoSignInByAPasswordChangedMeanwhile(t *testing.T) {
	a := open(t, t.TempDir())
	checked := add(t, a, "Nóra")
	if _, err := a.SetPassword(t.Context(), checked, "another password"); err != nil {
		t.Fatal(err)
	}
	if _, err := a.SignIn(t.Context(), checked); !errors.Is(err, ErrWrongPassword) {
		t.Errorf("got %v", err)
	}
}

func TestTwoProcessesCannotRemoveBothAdministrators(t *testing.T) {
	dir := t.TempDir()
	server, command := open(t, dir), open(t, dir)
	staying := add(t, server, "first")
	for round := range 20 {
		other := add(t, server, strconv.Itoa(round))
		var removed, demoted error
		var race sync.WaitGroup
		race.Go(func() { removed = server.Remove(t.Context(), staying) })
		race.Go(func() { demoted = command.SetRole(t.Context(), other, store.Viewer) })
		race.Wait()
		if (removed == nil) == (demoted == nil) {
			t.Fatalf("want one refusal, got %v and %v", removed, demoted)
		}
		if removed == nil {
			staying = other
		}
	}
}

// countOutcomes runs work many times at once, and counts the results that are want.
func countOutcomes(times int, want error, work func() error) (count int) {
	results := make(chan error)
	for range times {
		go func() { results <- work() }()
	}
	for range times {
		if errors.Is(<-results, want) {
			count++
		}
	}
	return count
}

func TestLinkUsedTwiceAtOnceWorksOnce(t *testing.T) {
	a := open(t, t.TempDir())
	link, _, err := a.FirstLink(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	refused := countOutcomes(10, ErrLinkSpent, func() error {
		_, err := a.UseLink(t.Context(), link.Token, "Nóra", password)
		return err
	})
	if refused != 9 {
		t.Errorf("%d of 10 refused", refused)
	}
}

func TestStrangersGuessesAreSlowedAndLockNobodyOut(t *testing.T) {
	a := open(t, t.TempDir())
	add(t, a, "Nóra")
	checked := countOutcomes(50, ErrWrongPassword, func() error {
		_, err := a.Authenticate(t.Context(), Attempt{"Nóra", "guess", netip.MustParseAddr("192.0.2.1")})
		return err
	})
	if checked < freeGuessesPerName || checked >= freeGuessesPerName+concurrentHashes {
		t.Errorf("%d guesses sent at once were checked", checked)
	}
	if _, err := a.Authenticate(t.Context(), Attempt{"Nóra", password, netip.MustParseAddr("192.0.2.2")}); err != nil {
		t.Error(err)
	}
}

func TestHashesQueue(t *testing.T) {
	a := open(t, t.TempDir())
	for range concurrentHashes {
		a.hashSlots <- struct{}{}
	}
	gaveUp, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := a.hashNewPassword(gaveUp, password); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v with no slot free", err)
	}
}
