package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"

	"claru/internal/account"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/summary"
	"claru/internal/testkit/site"
	"claru/store"
)

// One record in a hundred has the first word, and one in five the second: in its title for a quarter of those.
const (
	rareWord   = "currach"
	commonWord = "harbour"
	userName   = "Bench"
)

// fill makes a catalogue of invented records, the same each time.
func fill(ctx context.Context, dir string, count int) error {
	opened, err := catalog.Open(ctx, dir)
	if err != nil {
		return err
	}
	defer opened.Close()
	if _, err := account.New(opened.Store).Add(ctx, userName, store.Cataloguer, site.Password); err != nil {
		return err
	}
	if err := addCollections(ctx, opened.Store, count); err != nil {
		return err
	}
	if *public {
		if err := openCatalogue(ctx, opened); err != nil {
			return err
		}
	}
	generator := newGenerator()
	var changes []store.Change
	for n := 1; n <= count; n++ {
		record := generator.record(n)
		changes = append(changes, store.Change{Record: record, Summary: summary.Of(opened.Setup.Engine(), record), Action: store.Imported})
		if n%2000 == 0 || n == count {
			if _, err := opened.Store.Save(ctx, changes...); err != nil {
				return err
			}
			changes = nil
		}
	}
	return nil
}

const recordsInCollection = 5000

func collectionOf(record int) string { return capital(word(uint64(record / recordsInCollection))) }

// addCollections puts the records' collections inside the first, which therefore takes in every record.
func addCollections(ctx context.Context, db *store.Store, records int) error {
	top, err := db.AddCollection(ctx, store.Collection{Name: "Everything"})
	if err != nil {
		return err
	}
	for n := 0; n <= records; n += recordsInCollection {
		id, err := db.AddCollection(ctx, store.Collection{Name: collectionOf(n)})
		if err != nil {
			return err
		}
		if err := db.Arrangement().Place(ctx, id, store.Placing{ParentID: top}); err != nil {
			return err
		}
	}
	return nil
}

type generator struct {
	*rand.Rand
	ranks *rand.Zipf // a few words, names and subjects are common, and most are rare
}

func newGenerator() generator {
	random := rand.New(rand.NewPCG(1916, 1922))
	return generator{random, rand.NewZipf(random, 1.1, 8, 30_000)}
}

var syllables = strings.Fields("ba bhá cai clo dún da fe gal in kil le lough mór mac ná or pa ros sea ti tor va wa ster ing ton")

func word(rank uint64) (text string) {
	for rank += uint64(len(syllables)); rank > 0; rank /= uint64(len(syllables)) {
		text += syllables[rank%uint64(len(syllables))]
	}
	return text
}

func (i generator) words(count int) string {
	words := make([]string, count)
	for n := range words {
		words[n] = word(i.ranks.Uint64())
	}
	return capital(strings.Join(words, " "))
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func (i generator) name() string {
	rank := i.ranks.Uint64()
	if *distinct {
		rank = i.Uint64N(rarest)
	}
	return capital(word(rank)) + ", " + capital(word(rank%300))
}

// rarest is so high a rank that few of 100,000 records share a name or a subject of a rank below it.
const rarest = 10_000_000

func (i generator) subjects() (subjects []string) {
	if *distinct {
		for range 5 {
			subjects = append(subjects, i.words(1)+" "+word(i.Uint64N(rarest)))
		}
		return subjects
	}
	for range 1 + i.IntN(5) {
		subjects = append(subjects, i.words(1))
	}
	return subjects
}

func (i generator) date() string {
	year := 1850 + i.IntN(170)
	return []string{
		fmt.Sprint(year), fmt.Sprint("ca ", year), fmt.Sprintf("%d-%02d-%02d", year, 1+i.IntN(12), 1+i.IntN(28)),
		fmt.Sprintf("%d0s", year/10), fmt.Sprintf("%d July %d", 1+i.IntN(28), year),
	}[i.IntN(5)]
}

func (i generator) record(n int) dc.Record {
	title, description := i.words(2+i.IntN(6)), i.words(15+i.IntN(50))+"."
	for text, oneIn := range map[string]int{rareWord: 100, commonWord: 5} {
		if n%(4*oneIn) == 0 {
			title += " " + text
		} else if n%oneIn == 0 {
			description += " " + text
		}
	}
	values := []dc.Value{
		{Term: dc.Title, Text: title, Lang: "en"},
		{Term: dc.Creator, Text: i.name()},
		{Term: "marcrel:pht", Text: i.name()},
		{Term: dc.Created, Text: i.date()},
		{Term: dc.Description, Text: description, Lang: "en"},
		{Term: dc.Type, Text: []string{"StillImage", "Text", "Sound", "PhysicalObject"}[i.IntN(4)]},
		{Term: dc.Spatial, Text: i.words(1)},
		{Term: dc.Language, Text: []string{"en", "ga"}[i.IntN(2)]},
		{Term: dc.Identifier, Text: fmt.Sprintf("PH-%07d", n)},
		{Term: dc.Publisher, Text: capital(word(i.Uint64N(40))) + " County Library"},
		{Term: "dcterms:extent", Text: fmt.Sprintf("%d x %d cm", 5+i.IntN(20), 5+i.IntN(20))},
	}
	if i.IntN(10) > 0 || *public { // without rights it is not ready, and so not in public
		values = append(values, dc.Value{Term: dc.Rights, Text: "Public Domain Mark 1.0"})
	}
	for _, subject := range i.subjects() {
		values = append(values, dc.Value{Term: dc.Subject, Text: subject, Lang: "en"})
	}
	return dc.Record{Profile: "dri-qualified", Collection: collectionOf(n), Values: values, Published: *public}
}
