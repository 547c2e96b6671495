package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"claru/internal/testkit/site"
	"claru/store"
)

const stranger store.Role = "stranger"

var forAnyone = []store.Role{stranger, store.Viewer, store.Volunteer, store.Cataloguer, store.Admin}

// readAccessRules reads lines such as "viewers GET /records". They are written out, and not
// derived from the routes, so that each rule is decided twice. HEAD follows GET.
func readAccessRules(t *testing.T) map[string][]store.Role {
	t.Helper()
	allowed := map[string][]store.Role{
		"anyone": forAnyone, "viewers": forAnyone[1:], "volunteers": forAnyone[2:], "cataloguers": forAnyone[3:], "admins": forAnyone[4:],
	}
	rules := map[string][]store.Role{}
	paths, _ := filepath.Glob("testdata/access/*.txt")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			who, route, _ := strings.Cut(line, " ")
			if rules[strings.TrimSpace(route)] = allowed[who]; allowed[who] == nil {
				t.Fatalf("%s: %q is not a rule", path, line)
			}
		}
	}
	return rules
}

var routeParameter = regexp.MustCompile(`:\w+|\*`)

func TestEveryRouteKeepsItsAccessRule(t *testing.T) {
	s, accessRules := site.Start(t), readAccessRules(t)
	for _, route := range s.Handler.(*echo.Echo).Routes() {
		rule := strings.Replace(route.Method, http.MethodHead, http.MethodGet, 1) + " " + route.Path
		allowed, stated := accessRules[rule]
		if !stated {
			t.Errorf("%s has no rule in testdata/access", rule)
			continue
		}
		for _, role := range forAnyone {
			client := s.Stranger()
			if role != stranger {
				client = s.SignIn(string(role), role) // afresh, because one of the routes signs out
			}
			got := requestRoute(client.WithoutRedirects(), route)
			want := refusalFor(role, route.Method)
			turnedAway := got.Status == http.StatusForbidden || got.Doc.Find("#signin-password").Length() > 0 ||
				role == stranger && route.Path != "/signout" && strings.HasPrefix(got.Header.Get("Location"), "/signin")
			switch {
			case !slices.Contains(allowed, role) && (!turnedAway || got.Status != want):
				t.Errorf("%s %s as %s: status %d, want a refusal with %d", route.Method, route.Path, role, got.Status, want)
			case slices.Contains(allowed, role) && (turnedAway || got.Status >= http.StatusInternalServerError):
				t.Errorf("%s %s as %s: status %d, want it let through", route.Method, route.Path, role, got.Status)
			}
		}
	}
}

func TestEveryAccessRuleHasItsRoute(t *testing.T) {
	routes := site.Start(t).Handler.(*echo.Echo).Routes()
	for rule := range readAccessRules(t) {
		if !slices.ContainsFunc(routes, func(r *echo.Route) bool { return r.Method+" "+r.Path == rule }) {
			t.Errorf("%s is not a route", rule)
		}
	}
}

func requestRoute(client *site.Client, route *echo.Route) site.Response {
	path := routeParameter.ReplaceAllString(route.Path, "999")
	switch route.Method {
	case http.MethodGet:
		return client.Get(path)
	case http.MethodHead:
		return client.Head(path)
	}
	return client.Post(path, nil)
}

func refusalFor(role store.Role, method string) int {
	switch {
	case role != stranger:
		return http.StatusForbidden
	case method == http.MethodPost:
		return http.StatusUnauthorized
	}
	return http.StatusSeeOther
}
