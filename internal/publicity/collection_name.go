package publicity

import (
	"claru/internal/dc"
	"claru/internal/vocab"
)

const longestCollectionName = 200 // characters

// CollectionName is what strangers call a collection, wherever they meet it.
type CollectionName struct {
	Label  string     // the staff's name for it
	titles []dc.Value // of the record that describes it
}

// NameCollection takes the record that describes a collection as strangers get it, or else the zero record.
func NameCollection(label string, description dc.Record) CollectionName {
	name := CollectionName{Label: label}
	first, _ := description.First(dc.Title)
	for _, v := range description.Values {
		if v.Term == first.Term && v.Text != "" {
			name.titles = append(name.titles, v)
		}
	}
	return name
}

// In returns the title that is marked with a language, or else the label.
func (n CollectionName) In(lang string) dc.Value {
	for _, title := range n.titles {
		if IsIn(lang, title) {
			title.Text = dc.Excerpt(title.Text, longestCollectionName)
			return title
		}
	}
	return dc.Value{Term: dc.Title, Text: n.Label}
}

// IsIn reports whether a value is marked with one of the site's languages, in any spelling or for any region.
func IsIn(lang string, v dc.Value) bool {
	return v.Lang != "" && vocab.LanguageOf(v.Lang) == lang
}
