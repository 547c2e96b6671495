package public

import (
	"fmt"
	"slices"
	"strings"

	"claru/internal/asset"
	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/route"
)

type metaTag struct{ name, content string }

// Each of these says what Google Scholar calls a value: by its scheme, or else its term, or else the term's element.
var (
	scholarNamesOfSchemes = map[string]string{"DOI": "doi", "ISBN": "isbn", "ISSN": "issn", "EISSN": "issn"}
	scholarNamesOfTerms   = map[dc.Term]string{
		"dc:identifier.doi": "doi", "dc:identifier.isbn": "isbn", "dc:identifier.issn": "issn", "dc:identifier.eissn": "issn",
		"dcterms:abstract": "abstract", "dc:description.abstract": "abstract", "marcrel:aut": "author", dc.Publisher: "publisher",
	}
	scholarNamesOfElements = map[dc.Term]string{dc.Creator: "author", dc.Subject: "keywords", dc.Language: "language"}
)

// scholarTags returns the tags that Google Scholar and reference managers read.
func (r RecordPage) scholarTags() (tags []metaTag) {
	add := func(name, content string) {
		if tag := (metaTag{"citation_" + name, content}); name != "" && content != "" && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	title, _ := r.Record.First(dc.Title)
	add("title", title.Text)
	add("publication_date", scholarDate(r.Record))
	for _, v := range r.Record.Values {
		if v.Text != r.Profile.FieldOf(v.Term).Unknown {
			add(scholarName(v), v.Text)
		}
	}
	add("doi", r.DOI)
	add("abstract_html_url", r.Address)
	if i := slices.IndexFunc(r.Record.Files, func(file dc.File) bool { return asset.KindOf(file.MediaType) == asset.PDF }); i >= 0 {
		add("pdf_url", r.Site.Address+route.PublicDocument.Path(r.Record.Number, r.Record.Files[i].SHA256))
	}
	return tags
}

func scholarName(v dc.Value) string {
	if name, found := scholarNamesOfSchemes[strings.ToUpper(v.Scheme)]; found && v.Term.Element() == dc.Identifier {
		return name
	}
	if name, found := scholarNamesOfTerms[v.Term.Plain()]; found {
		return name
	}
	return scholarNamesOfElements[v.Term.Element()]
}

// scholarDate gives the day of issue or making where it is known, and otherwise the first year that it could be.
func scholarDate(record dc.Record) string {
	for _, term := range []dc.Term{dc.Issued, "dc:date.issued", dc.Created, dc.Date} {
		date, _ := record.First(term)
		switch span := dates.Read(date.Text).Span; {
		case span.First.Year < 1:
		case span.First == span.Last:
			return fmt.Sprintf("%d/%d/%d", span.First.Year, span.First.Month, span.First.Day)
		default:
			return fmt.Sprint(span.First.Year)
		}
	}
	return ""
}
