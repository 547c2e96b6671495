package format_test

import (
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/format"
)

var cleanText = rapid.Map(hostileText, func(text string) string {
	cleaned, _ := dc.Clean(text)
	return cleaned
})

var attachedFile = rapid.Custom(func(t *rapid.T) dc.File {
	public := rapid.Bool().Draw(t, "public")
	return dc.File{
		Name:      dc.CleanFileName(hostileText.Draw(t, "name") + "a"),
		SHA256:    rapid.StringMatching(`[0-9a-f]{64}`).Draw(t, "checksum"),
		Size:      rapid.Int64Min(0).Draw(t, "size"),
		MediaType: cleanText.Draw(t, "type"),
		Public:    public,

		ViewingOnly: public && rapid.Bool().Draw(t, "viewing only"),
	}
})

func TestJSONLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		record := dc.Record{
			Number:     rapid.Int64Min(0).Draw(t, "number"),
			Profile:    rapid.StringMatching(`[a-z-]*`).Draw(t, "profile"),
			Collection: cleanText.Draw(t, "collection"),
			Published:  rapid.Bool().Draw(t, "published"),
		}
		record.Files = append(record.Files, rapid.SliceOfN(attachedFile, 0, 3).Draw(t, "files")...)
		for _, v := range hostileValues.Draw(t, "values") {
			v.Was = rapid.SampledFrom([]dc.Term{"", dc.Created, "local:shelf"}).Draw(t, "was")
			v, _ = v.Clean()
			record.Values, record.Unavailable = append(record.Values, v), append(record.Unavailable, v.Term)
		}
		entry := readOne(t, write("json", record, defaults))
		want := format.Entry{Record: record, Format: "json", Line: 1}
		if record.Number != 0 {
			want.Version = format.Version(entry.Record)
		}
		if diff := cmp.Diff(want, entry); diff != "" {
			t.Fatalf("(-want +got):\n%s", diff)
		}
	})
}

// This fails when a record, a value or a file gains a field that the reader does not know.
func TestJSONReadsEveryField(t *testing.T) {
	var record dc.Record
	fill(t, reflect.ValueOf(&record).Elem())
	record.Files = append(record.Files, record.Files[0])
	record.Files[0].Public, record.Files[0].ViewingOnly, record.Files[1].PreservationOnly = false, false, false // no file is both
	entry := readOne(t, write("json", record, defaults))
	if diff := cmp.Diff(record, entry.Record); diff != "" || entry.Notes != nil {
		t.Errorf("notes %v, and (-written +read):\n%s", entry.Notes, diff)
	}
}

// fill leaves no part of a value at its zero.
func fill(t *testing.T, v reflect.Value) {
	t.Helper()
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range v.Fields() {
			fill(t, field)
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(t, v.Index(0))
	case reflect.String:
		v.SetString("a")
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int64:
		v.SetInt(1)
	default:
		t.Fatalf("teach this test to fill a %s", v.Type())
	}
}
