package profile_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"claru/internal/citation"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

// withHouseValues adds values that would draw advice in any other field, and that claim to have been titles.
func withHouseValues(record dc.Record) dc.Record {
	record = record.Clone()
	for _, field := range profile.HouseFields() {
		v := dc.Value{Term: field.Term, Text: "<b>Secret</b>; more.", Lang: "no such language", Was: dc.Title}
		record.Values = append(record.Values, v, v)
	}
	return record
}

func TestHouseValuesChangeNoAdviceFileOrCitation(t *testing.T) {
	e := engine.Default()
	for _, p := range e.Profiles {
		plain := sample.Complete(p)
		housed := withHouseValues(plain)
		if got, want := e.Check(housed), e.Check(plain); len(got) != len(want) {
			t.Errorf("%s: the problems are %v, want %v", p.ID, got, want)
		}
		for _, f := range slices.DeleteFunc(slices.Clone(format.All()), func(f format.Format) bool { return f.Lossless || f.Packing != format.Unpacked }) {
			got, want := e.Export(housed, f), e.Export(plain, f)
			if !bytes.Equal(written(t, got), written(t, want)) || len(got.Crosswalk.LeftOut) != len(want.Crosswalk.LeftOut) {
				t.Errorf("%s in %s: %s", p.ID, f.Name, written(t, got))
			}
		}
	}
	if cited := citation.Write(citation.Chicago, withHouseValues(dc.Record{})); strings.Contains(cited, "Secret") {
		t.Errorf("the citation is %q", cited)
	}
}

func TestHouseValuesMoveAsTheyAre(t *testing.T) {
	set := profile.BuiltIn()
	for _, from := range set {
		for _, to := range set {
			record := withHouseValues(dc.Record{Profile: from.ID})
			moved := set.Move(record, to)
			if !moved.Lossless() || !slices.Equal(moved.Record.Values, record.Values) || slices.Contains(set.Withheld(moved.Record), false) {
				t.Errorf("%s to %s: %+v", from.ID, to.ID, moved)
			}
		}
	}
}

func TestNoProfileFileCanTakeAHouseFieldsIDOrTerm(t *testing.T) {
	for _, house := range profile.HouseFields() {
		for _, field := range []string{
			`{id: ` + house.ID + `, term: "dc:source", label: Ours}`,
			`{id: ours, term: "` + string(house.Term) + `", refines: "dc:source", label: Ours}`,
		} {
			if _, err := engine.ReadProfileFile([]byte(`{id: own, name: Own, fields: [` + field + `]}`)); err == nil {
				t.Errorf("%s was accepted", field)
			}
		}
	}
}
