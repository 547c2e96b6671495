package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"claru/internal/catalog"
)

const visitors = 20

func openCatalogue(ctx context.Context, opened *catalog.Catalog) error {
	settings, err := opened.Publisher.Settings(ctx)
	if err != nil {
		return err
	}
	settings.Catalogue = true
	return opened.Publisher.SetSettings(ctx, settings)
}

// publicRows times what strangers ask for, and then a cataloguer's save, alone and among visitors.
func publicRows(c *client, records int) []row {
	p := newPicker(c, records)
	save := p.edited("/records")
	return []row{
		{name: "public home", most: 10, next: get("/public")},
		{name: "public record", most: 10, next: p.anyRecord("/public/%d")},
		{name: "public search that matches 1%", most: 30, next: searching("/public/search", rareWord)},
		{name: "public search that matches 20%", next: searching("/public/search", commonWord)},
		{name: "public search for everything", next: get("/public/search")},
		{name: "public collection", next: get("/public/collections/2")},
		{name: "save, alone", next: save},
		{name: fmt.Sprint("save, with ", visitors, " visitors searching"), next: save, meanwhile: func() func() { return crowd(c.address) }},
	}
}

// crowd has visitors search without a pause, each time for something else, until the function that it returns is called.
func crowd(address string) (disperse func()) {
	var (
		dispersed         atomic.Bool
		answered, refused atomic.Int64
		searching         sync.WaitGroup
	)
	began := time.Now()
	for range visitors {
		searching.Go(func() {
			for c := newClient(address, true); !dispersed.Load(); {
				if _, err := c.time(request{path: "/public/search?" + anySearch().Encode()}); err != nil {
					refused.Add(1)
				} else {
					answered.Add(1)
				}
			}
		})
	}
	return func() {
		dispersed.Store(true)
		searching.Wait()
		fmt.Printf("visitors had %.0f answers a second; %d were refused\n", float64(answered.Load())/time.Since(began).Seconds(), refused.Load())
	}
}

func anySearch() url.Values {
	text, year := word(rand.Uint64N(500)), fmt.Sprint(1850+rand.IntN(170))
	return []url.Values{
		{"q": {text}}, {"q": {rareWord}}, {"q": {commonWord}, "from": {year}}, {"subject": {capital(text)}}, {"type": {"Text"}, "to": {year}},
	}[rand.IntN(5)]
}
