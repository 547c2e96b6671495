package main

import (
	"fmt"
	"math/rand/v2"
	"net/url"
	"strconv"
	"sync"
)

// row is a kind of request. Each call of next makes another, so that nothing is answered from memory twice running.
type row struct {
	name string
	most int // times the floor; zero if no limit is set
	next func() (request, error)
}

func rows(c *client, records int) []row {
	// No record comes up twice running, since a second save of one would clash with the first.
	shuffled, turn := rand.Perm(records), 0
	anyRecord := func() int {
		turn++
		return 1 + shuffled[turn%records]
	}
	get := func(path string) func() (request, error) {
		return func() (request, error) { return request{path: path}, nil }
	}
	ofAnyRecord := func(rest string) func() (request, error) {
		return func() (request, error) { return request{path: "/records/" + strconv.Itoa(anyRecord()) + rest}, nil }
	}
	// The first row of each form is its title.
	edited := func(path string) func() (request, error) {
		return func() (request, error) {
			form, err := c.form(anyRecord())
			if err == nil {
				form.Set("token", "bench") // one person with one form open, and so one draft
				form.Set("r1-text", form.Get("r1-text")+" "+word(rand.Uint64N(500)))
			}
			return request{path, form}, err
		}
	}
	return []row{
		{"new form", 12, get("/records/new")},
		{"edit form", 12, ofAnyRecord("/edit")},
		{"save, durably", 20, edited("/records")},
		{"list: first page", 25, get("/records")},
		{"list: 90% deep", 25, get(fmt.Sprint("/records?page=", records/25*9/10))},
		{"list: by title", 25, get("/records?sort=title")},
		{"search that matches 1%", 40, get("/records?q=" + rareWord)},
		{"search that matches 20%", 120, get("/records?q=" + commonWord)},
		{"one record's XML", 5, ofAnyRecord("/export/dri?force=1")},
		{"readiness and preview", 10, edited("/records/live")},
		{"the same, with no draft to write", 0, func() (request, error) {
			form, err := c.form(anyRecord())
			return request{"/records/live", form}, err
		}},
		{"suggestions", 10, func() (request, error) {
			query := url.Values{"profile": {"dri-qualified"}, "field": {"subject"}, "q": {word(rand.Uint64N(500))[:2]}}
			return request{path: "/lookup/used?" + query.Encode()}, nil
		}},
		{"filter counts: all records", 0, get("/records/filters")},
		{"filter counts: 20% search", 0, get("/records/filters?q=" + commonWord)},
		{"deposits page", 100, sync.OnceValues(c.depositsOnceChecked)},
	}
}
