package main

import (
	"os"
	"strings"
	"testing"
)

func TestASimpleArchiveComesBackWithItsFiles(t *testing.T) {
	enterWorkspace(t)
	if err := os.Mkdir("item", 0o700); err != nil {
		t.Fatal(err)
	}
	names := []string{"Báid.csv", "Baid.csv", "notes.xml", "page.html"}
	for _, name := range names {
		putFile(t, "item/"+name, "title\n"+name)
	}
	putFile(t, "item/contents", strings.Join(names, "\n"))
	putFile(t, "item/dublin_core.xml", `<dublin_core><!-- claru {"profile":"dri-qualified"} -->
		<dcvalue element="title" language="en">Quay</dcvalue>
		<dcvalue element="creator" uri="https://example.org/lee">Lee</dcvalue>
		<dcvalue element="date" qualifier="copyright">1916</dcvalue>
		<dcvalue element="coverage">Cork</dcvalue>
		<dcvalue element="rights" qualifier="accessRights">Closed</dcvalue></dublin_core>`)
	succeed(t, "import item")
	succeed(t, "export --to dspace-saf --out items.zip")
	succeed(t, "import items.zip --data data/other")
	before, after := succeed(t, "export --to json"), succeed(t, "export --to json --data data/other")
	wantPassages(t, after, append(names, "dcterms:accessRights", "dcterms:dateCopyrighted", "dc:creator")...)
	if before != after {
		t.Errorf("exported\n%s\nand imported\n%s", before, after)
	}
}
