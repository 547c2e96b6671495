package main

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strconv"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/account"
	"claru/internal/profile"
	"claru/store"
)

// cataloguer posts forms to a server in another process. It returns its errors, as the server may be dead.
type cataloguer struct {
	name   string
	client *http.Client
}

// addCataloguers makes accounts in the workspace's catalogue, and signs them in. Sign-ins outlast the server.
func addCataloguers(t *testing.T, count int) (staff []cataloguer) {
	t.Helper()
	const password = "seven boats at anchor"
	address, kill := startServer(t)
	defer kill()
	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	accounts := account.New(opened.Store)
	accounts.Cost.Memory, accounts.Cost.Iterations = 64, 1
	for i := range count {
		jar, _ := cookiejar.New(nil)
		c := cataloguer{fmt.Sprint("cataloguer", i), &http.Client{
			Jar:           jar,
			Transport:     &http.Transport{DisableKeepAlives: true},
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		}}
		if _, err := accounts.Add(t.Context(), c.name, store.Cataloguer, password); err != nil {
			t.Fatal(err)
		}
		if got, err := c.post(address+"/signin", url.Values{"name": {c.name}, "password": {password}}); err != nil || got.status != http.StatusSeeOther {
			t.Fatalf("signing in: status %d, %v", got.status, err)
		}
		staff = append(staff, c)
	}
	return staff
}

type reply struct {
	status   int
	location string
	page     *goquery.Document
}

func (c cataloguer) post(address string, form url.Values) (reply, error) {
	answer, err := c.client.PostForm(address, form)
	if err != nil {
		return reply{}, err
	}
	defer answer.Body.Close()
	page, err := goquery.NewDocumentFromReader(answer.Body)
	return reply{answer.StatusCode, answer.Header.Get("Location"), page}, err
}

// savedNumber returns the record that the reply says was saved.
func (r reply) savedNumber() (number int64, err error) {
	if _, err := fmt.Sscanf(r.location, "/records/%d/edit", &number); err != nil {
		return 0, fmt.Errorf("status %d: %s", r.status, r.page.Find("h1, .alert").Text())
	}
	return number, nil
}

// filledForm is a form that was opened at a record's revision, or with zeros for a new record.
func filledForm(number, base int64, title string, subjects ...string) url.Values {
	form := url.Values{
		"token": {rand.Text()}, "profile": {profile.BuiltIn().Default().ID}, "action": {"save"},
		"number": {strconv.FormatInt(number, 10)}, "base": {strconv.FormatInt(base, 10)},
	}
	addRow := func(field, text string) {
		key := fmt.Sprint("row", len(form["row"]))
		form.Add("row", key)
		form.Set(key+"-field", field)
		form.Set(key+"-text", text)
	}
	addRow("title", title)
	for _, subject := range subjects {
		addRow("subject", subject)
	}
	return form
}
