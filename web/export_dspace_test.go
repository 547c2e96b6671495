package web_test

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
)

func TestASimpleArchiveOpensNothingInDSpace(t *testing.T) {
	d := newDesk(t)
	open := readyRecordWith("dcterms:rightsHolder", "The parish")
	open.Values = append(open.Values, dc.Value{Term: dc.Source, Text: "Mrs Lee", Private: true})
	open.Files = []dc.File{d.storedFile("Báid.txt", "text/plain", []byte("a"), true), d.storedFile("contents", "text/plain", []byte("b"), false)}
	d.file(open)
	closed := readyRecordWith("dcterms:accessRights", "Closed until 2040")
	closed.Files = open.Files[:1]
	d.file(withPages(closed, 1))

	files := unzipped(t, d.Get("/export/dspace-saf").Body)
	for name, want := range map[string]string{
		"item_000001/contents":      "Báid.txt\tbundle:ORIGINAL\nfile_contents\tbundle:ORIGINAL\tpermissions:-r 'Administrator'\tdescription:contents\n",
		"item_000001/file_contents": "b",
		"item_000002/contents":      "Báid.txt\tbundle:ORIGINAL\tpermissions:-r 'Administrator'\n",
	} {
		if diff := cmp.Diff(want, files[name]); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
	for _, passage := range []string{"A file that is not public", "This record is closed", "1.tif was not found"} {
		if !strings.Contains(files["left-out.txt"], passage) {
			t.Errorf("no %q in\n%s", passage, files["left-out.txt"])
		}
	}
	if all := strings.Join(slices.Collect(maps.Values(files)), ""); strings.Contains(all, "Mrs Lee") || !strings.Contains(all, "The parish") {
		t.Errorf("the zip holds\n%s", all)
	}
	review := d.Get("/export/dspace-saf/review")
	d.expectPassages(review, "#restricted", "DSpace will show the descriptions")
	d.expectPassages(review, "main", "A file that is not public")
	if one := unzipped(t, d.Get("/records/1/export/dspace-saf").Body); one["item_000001/contents"] != files["item_000001/contents"] {
		t.Errorf("one record gives %q", one)
	}
}

func TestLinkedDataNamesARecordByItsAddress(t *testing.T) {
	d := newDesk(t)
	hidden := readyRecordWith("dc:identifier", "PH-1")
	hidden.Values = append(hidden.Values, dc.Value{Term: dc.Identifier, Text: "https://example.org/staff", Private: true})
	d.file(hidden)
	d.file(published(readyRecordWith()))
	d.file(published(readyRecordWith("dc:identifier", "https://doi.org/10.1000/1")))
	for number, want := range map[string]string{"1": "", "2": d.site.URL + "/public/2", "3": "https://doi.org/10.1000/1"} {
		var got struct {
			ID string `json:"@id"`
		}
		if err := json.Unmarshal([]byte(d.Get("/records/"+number+"/export/jsonld").Body), &got); err != nil || got.ID != want {
			t.Errorf("record %s is %q, want %q: %v", number, got.ID, want, err)
		}
	}
}
