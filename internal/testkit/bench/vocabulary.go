package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log"
	"math/rand/v2"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

const (
	recordsBesideLabels = 1000
	labelsOfConcept     = 5
)

// runWithLabels times a server's suggestions from a thesaurus, and compares its memory with that of one that has none.
func runWithLabels() error {
	folder, err := os.MkdirTemp("", "claru-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	*data = filepath.Join(folder, "data")
	if err := fill(context.Background(), *data, recordsBesideLabels); err != nil {
		return err
	}
	file := filepath.Join(folder, "invented.ttl")
	if err := writeThesaurus(file); err != nil {
		return err
	}
	if err := serveAndTime("no labels", suggestionRows); err != nil {
		return err
	}
	log.Printf("Loading %d labels.", *labels)
	began := time.Now()
	if said, err := exec.Command(*program, "vocabulary", "add", file, "--field", "dc:subject", "--data", *data).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, said)
	}
	fmt.Printf("loading took %s\n", time.Since(began).Round(time.Second))
	return serveAndTime(fmt.Sprint(*labels, " labels"), suggestionRows)
}

// writeThesaurus invents concepts with preferred labels in three languages, two other labels, a note and a broader term.
func writeThesaurus(path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out, g := bufio.NewWriter(file), newGenerator()
	label := func() string { return g.words(1 + g.IntN(4)) }
	fmt.Fprintln(out, "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <https://example.org/> .")
	for n := range *labels / labelsOfConcept {
		fmt.Fprintf(out, ":c%d a s:Concept; s:prefLabel %q@en, %q@ga, %q@fr; s:altLabel %q@en, %q@ga; s:scopeNote %q@en; s:broader :c%d .\n",
			n, label(), label(), label(), label(), label(), g.words(15), n/10)
	}
	return errors.Join(out.Flush(), file.Close())
}

// suggestionRows asks for words as often as the labels have them, so the usual query is one that matches very many.
func suggestionRows(*client) []row {
	g := newGenerator()
	begun := func(letters int) string {
		text := []rune(g.words(1))
		return string(text[:min(letters, len(text))])
	}
	typing := func(name string, typed func() string) row {
		return row{name: name, most: 10, next: func() (request, error) {
			query := url.Values{"profile": {"dri-qualified"}, "field": {"subject"}, "q": {typed()}}
			return request{path: "/lookup/vocabulary?" + query.Encode()}, nil
		}}
	}
	return []row{
		typing("one letter", func() string { return begun(1) }),
		typing("two letters", func() string { return begun(2) }),
		typing("four letters", func() string { return begun(4) }),
		typing("a whole word", func() string { return g.words(1) }),
		typing("a word and two letters", func() string { return g.words(1) + " " + begun(2) }),
		typing("a misspelt word", func() string { return strings.Replace(word(1000+rand.Uint64N(20_000)), "a", "u", 1) + "e" }),
	}
}
