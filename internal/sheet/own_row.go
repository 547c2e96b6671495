package sheet

import (
	"iter"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// Row is a record to be written. Its attached files, and whether it is published, stay in the catalogue.
type Row struct {
	Record dc.Record
	Origin Origin
}

// texts yields all that the row says, but for the order of its values.
func (r Row) texts() iter.Seq2[place, string] {
	return func(yield func(place, string) bool) {
		more := true
		emit := func(at place, text string) {
			if more && text != "" {
				more = yield(at, text)
			}
		}
		emit(place{use: Number}, formatCount(r.Record.Number))
		emit(place{use: Revision}, formatCount(r.Origin.Revision))
		if !r.Origin.Created.IsZero() {
			emit(place{use: Created}, r.Origin.Created.UTC().Format(time.RFC3339Nano))
		}
		emit(place{use: Profile}, r.Record.Profile)
		emit(place{use: Collection}, r.Record.Collection)
		emit(place{use: Unavailable}, formatTerms(r.Record.Unavailable))
		counts := map[dc.Term]int{}
		for _, v := range r.Record.Values {
			counts[v.Term]++
			for _, part := range [...]struct {
				use  Use
				text string
			}{{Values, v.Text}, {Language, v.Lang}, {Scheme, v.Scheme}, {URI, v.URI}, {Private, formatMark(v.Private)}, {Was, string(v.Was)}} {
				emit(place{v.Term, counts[v.Term], part.use}, part.text)
			}
		}
	}
}

func (r Row) order() string {
	terms := make([]dc.Term, len(r.Record.Values))
	for i, v := range r.Record.Values {
		terms[i] = v.Term
	}
	return formatTerms(terms)
}

func formatCount(count int64) string {
	if count == 0 {
		return ""
	}
	return strconv.FormatInt(count, 10)
}

func formatMark(marked bool) string {
	if marked {
		return "yes"
	}
	return ""
}

func formatTerms(terms []dc.Term) string {
	names := make([]string, len(terms))
	for i, term := range terms {
		names[i] = dcsv.Escape(string(term))
	}
	return strings.Join(names, "; ")
}

// cutMark marks both sides of a cut in a long text, so that trimming a cell cannot take a space from the middle of it.
const cutMark = "…"

// cut divides a text among cells. It counts bytes, which are never fewer than what a workbook counts.
func cut(text string) (cells []string) {
	const cellBytes = 32_000
	for start := ""; ; start = cutMark {
		if len(text) <= cellBytes {
			return append(cells, start+text)
		}
		end := cellBytes
		for end > cellBytes-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		cells = append(cells, start+text[:end]+cutMark)
		text = text[end:]
	}
}

func rejoin(start, rest string) string {
	return strings.TrimSuffix(start, cutMark) + strings.TrimPrefix(rest, cutMark)
}
