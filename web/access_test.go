package web_test

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"claru/internal/testkit/site"
	"claru/store"
)

const stranger store.Role = "stranger"

var (
	forAnyone      = []store.Role{stranger, store.Viewer, store.Cataloguer, store.Admin}
	forViewers     = forAnyone[1:]
	forCataloguers = forAnyone[2:]
	forAdmins      = forAnyone[3:]
)

// accessRules is written out, and not derived from the routes, so that each rule is decided twice.
// HEAD follows GET.
var accessRules = map[string][]store.Role{
	"GET /healthz":         forAnyone,
	"GET /static/*":        forAnyone,
	"GET /signin":          forAnyone,
	"POST /signin":         forAnyone,
	"POST /signout":        forAnyone,
	"GET /welcome/:token":  forAnyone,
	"POST /welcome/:token": forAnyone,

	"GET /":                           forViewers,
	"GET /account":                    forViewers,
	"POST /account":                   forViewers,
	"GET /records":                    forViewers,
	"GET /records/:id":                forViewers,
	"GET /records/:id/export/:format": forViewers,
	"GET /records/:id/history":        forViewers,
	"GET /bin":                        forViewers,

	"GET /records/new":            forCataloguers,
	"GET /records/:id/edit":       forCataloguers,
	"POST /records":               forCataloguers,
	"POST /records/live":          forCataloguers,
	"POST /records/examples":      forCataloguers,
	"POST /records/:id/delete":    forCataloguers,
	"POST /records/:id/undelete":  forCataloguers,
	"POST /records/:id/restore":   forCataloguers,
	"GET /drafts/:token":          forCataloguers,
	"POST /drafts/:token/discard": forCataloguers,
	"GET /import":                 forCataloguers,
	"POST /import":                forCataloguers,

	"POST /bin/empty":                   forAdmins,
	"GET /settings":                     forAdmins,
	"POST /settings":                    forAdmins,
	"GET /settings/people":              forAdmins,
	"POST /settings/people":             forAdmins,
	"GET /settings/people/:id":          forAdmins,
	"POST /settings/people/:id/role":    forAdmins,
	"POST /settings/people/:id/link":    forAdmins,
	"POST /settings/people/:id/disable": forAdmins,
	"POST /settings/people/:id/enable":  forAdmins,
	"GET /settings/people/:id/remove":   forAdmins,
	"POST /settings/people/:id/remove":  forAdmins,
	"GET /settings/backups":             forAdmins,
	"GET /settings/backups/fresh":       forAdmins,
	"GET /settings/backups/:name":       forAdmins,
}

var routeParameter = regexp.MustCompile(`:\w+|\*`)

func TestEveryRouteKeepsItsAccessRule(t *testing.T) {
	s := site.Start(t)
	for _, route := range s.Handler.(*echo.Echo).Routes() {
		rule := strings.Replace(route.Method, http.MethodHead, http.MethodGet, 1) + " " + route.Path
		allowed, stated := accessRules[rule]
		if !stated {
			t.Errorf("%s has no rule in accessRules", rule)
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
	for rule := range accessRules {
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
