package main

import (
	"fmt"
	"math/rand/v2"
	"net/url"
	"strings"
	"sync"
)

// row is a kind of request. Each call of next makes another, so that nothing is answered from memory twice running.
type row struct {
	name         string
	most         int // times the floor; zero if no limit is set
	mostWithGzip int // if that differs
	next         func() (request, error)
	// meanwhile, if set, starts other work, which goes on until the function that it returns is called.
	meanwhile func() (stop func())
}

func get(path string) func() (request, error) {
	return func() (request, error) { return request{path: path}, nil }
}

// searching types a word in capitals every other time, since the server remembers the words of its last search.
func searching(path, word string) func() (request, error) {
	spellings := [2]string{word, strings.ToUpper(word)}
	return func() (request, error) {
		spellings[0], spellings[1] = spellings[1], spellings[0]
		return request{path: path + "?q=" + spellings[0]}, nil
	}
}

// picker makes requests about records at random. None comes up twice running, since a second save would clash with the first.
type picker struct {
	client   *client
	shuffled []int
	turn     int
}

func newPicker(c *client, records int) *picker {
	return &picker{client: c, shuffled: rand.Perm(records)}
}

func (p *picker) number() int {
	p.turn++
	return 1 + p.shuffled[p.turn%len(p.shuffled)]
}

func (p *picker) anyRecord(pattern string) func() (request, error) {
	return func() (request, error) { return request{path: fmt.Sprintf(pattern, p.number())}, nil }
}

// edited posts a record's form with a longer title, which is its first row.
func (p *picker) edited(path string) func() (request, error) {
	return func() (request, error) {
		form, err := p.client.form(p.number())
		if err == nil {
			form.Set("token", "bench") // one person with one form open, and so one draft
			form.Set("r1-text", form.Get("r1-text")+" "+word(rand.Uint64N(500)))
		}
		return request{path: path, form: form}, err
	}
}

func rows(c *client, records int) []row {
	p := newPicker(c, records)
	return []row{
		{name: "new form", most: 4, mostWithGzip: 8, next: get("/records/new")},
		{name: "edit form", most: 6, mostWithGzip: 10, next: p.anyRecord("/records/%d/edit")},
		{name: "save, durably", most: 10, next: p.edited("/records")},
		{name: "list: first page", most: 25, next: get("/records")},
		{name: "list: 90% deep", most: 25, next: get(fmt.Sprint("/records?page=", records/25*9/10))},
		{name: "list: by title", most: 25, next: get("/records?sort=title")},
		{name: "search that matches 1%", most: 40, next: searching("/records", rareWord)},
		{name: "search that matches 20%", most: 30, next: searching("/records", commonWord)},
		{name: "one record's XML", most: 5, next: p.anyRecord("/records/%d/export/dri?force=1")},
		{name: "readiness and preview", most: 10, next: p.edited("/records/live")},
		{name: "the same, with no draft to write", next: func() (request, error) {
			form, err := c.form(p.number())
			return request{path: "/records/live", form: form}, err
		}},
		{name: "suggestions", most: 10, next: func() (request, error) {
			query := url.Values{"profile": {"dri-qualified"}, "field": {"subject"}, "q": {word(rand.Uint64N(500))[:2]}}
			return request{path: "/lookup/used?" + query.Encode()}, nil
		}},
		{name: "filter counts: all records", next: get("/records/filters")},
		{name: "filter counts: 20% search", most: 30, next: get("/records/filters?q=" + commonWord)},
		{name: "deposits page", most: 100, next: sync.OnceValues(c.depositsOnceChecked)},
	}
}
