package collections

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/serial"
	"claru/internal/vocab"
	"claru/store"
	"claru/views"
)

// readCollection returns the form as it was typed, with its problems, and puts what it says into the collection.
func readCollection(l *msg.Locale, engine *catalog.Engine, posted url.Values, collection *store.Collection) views.CollectionForm {
	form := views.CollectionForm{
		ID: collection.ID, Name: collection.Name, Profile: engine.Profiles.Of(posted.Get("profile")),
		Pattern: posted.Get("pattern"), Next: posted.Get("next"), NextAsOpened: posted.Get("next-as-opened"),
	}
	var err error
	if collection.ID == 0 {
		form.Name = posted.Get("name")
		collection.Name, err = catalog.ReadCollectionName(form.Name)
		form.NameProblem, _ = l.Explain(err)
	}
	pattern, _ := dc.Clean(form.Pattern)
	collection.Pattern, err = serial.Parse(pattern)
	form.PatternProblem, _ = l.Explain(err)
	next, err := strconv.ParseInt(strings.TrimSpace(form.Next), 10, 64)
	if err != nil || next < 1 || next > serial.MaxNumber {
		form.NextProblem, collection.Pattern = l.Text("collection.next.range"), serial.Pattern{}
	}
	collection.Counter = next - 1

	shown := engine.Profiles.Of(posted.Get("shown-profile"))
	collection.Defaults = dc.Record{Profile: shown.ID, Values: readDefaults(shown, posted)}
	if shown != form.Profile {
		collection.Defaults = engine.Profiles.Convert(collection.Defaults, form.Profile).Record
	}
	form.Defaults = collection.Defaults.Values
	form.DefaultsProblem, _ = l.Explain(engine.CheckLimits(l, collection.Defaults))
	return form
}

// readDefaults leaves out the boxes that are empty.
func readDefaults(p *profile.Profile, posted url.Values) (values []dc.Value) {
	for _, key := range posted["default"] {
		part := func(name string) string { return posted.Get(key + "-" + name) }
		v, _ := dc.Value{Term: dc.Term(part("term")), Text: part("text"), Lang: part("lang"), Was: dc.Term(part("was"))}.Clean()
		if v.Text == "" || v.Term == "" {
			continue
		}
		if v.Text == part("stored") { // a change of profile may have given it these
			v.Scheme, v.URI = part("scheme"), part("uri")
		} else if entry, listed := listedDefault(p.FieldOf(v.Term), v.Text); listed {
			v.Text, v.Scheme, v.URI = entry.Text, p.FieldOf(v.Term).ListScheme, entry.URI
		}
		v, _ = v.Clean()
		values = append(values, v)
	}
	return values
}

// listedDefault also takes a language by its name, since the list holds codes that few people know.
func listedDefault(field *profile.Field, text string) (vocab.Entry, bool) {
	list := field.List()
	if entry, listed := list.Find(text); listed || !field.ListsLanguages() {
		return entry, listed
	}
	named := func(entry vocab.Entry) bool {
		return strings.EqualFold(entry.Label, text) || entry.Irish != "" && strings.EqualFold(entry.Irish, text)
	}
	if i := slices.IndexFunc(list, named); i >= 0 {
		return list[i], true
	}
	return vocab.Entry{}, false
}
