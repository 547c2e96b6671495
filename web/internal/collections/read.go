package collections

import (
	"cmp"
	"net/url"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/serial"
	"claru/store"
	"claru/views"
)

// readCollection returns the form as it was typed, with its problems, and puts what it says into the collection.
func (h *Handler) readCollection(l *msg.Locale, tree collection.Tree, posted url.Values, chosen *store.Collection) views.CollectionForm {
	e := h.Setup.Engine()
	form := views.CollectionForm{
		ID: chosen.ID, Name: chosen.Name,
		Pattern: posted.Get("pattern"), Next: posted.Get("next"), NextAsOpened: posted.Get("next-as-opened"),
	}
	form.Placing = readPlacing(l, tree, posted, chosen)
	if posted.Get("profile") == "" && chosen.ParentID != 0 {
		chosen.InheritsProfile = true
		form.Profile = e.ProfileOf(h.Collections.Start(*chosen))
	} else {
		// A collection that has left its parent keeps the profile that the form showed.
		chosen.InheritsProfile = false
		form.Profile = e.Profiles.Of(cmp.Or(posted.Get("profile"), posted.Get("shown-profile")))
	}
	var err error
	if chosen.ID == 0 {
		form.Name = posted.Get("name")
		chosen.Name, err = collection.ReadName(form.Name)
		form.NameProblem, _ = l.Explain(err)
	}
	pattern, _ := dc.Clean(form.Pattern)
	chosen.Pattern, err = serial.Parse(pattern)
	form.PatternProblem, _ = l.Explain(err)
	chosen.Counter, err = collection.ReadCounter(form.Next)
	form.NextProblem, _ = l.Explain(err)
	if err != nil {
		chosen.Pattern = serial.Pattern{}
	}

	shown := e.Profiles.Of(posted.Get("shown-profile"))
	chosen.Defaults = dc.Record{Profile: shown.ID, Values: readDefaults(shown, posted)}
	if shown != form.Profile {
		chosen.Defaults = e.Profiles.Convert(chosen.Defaults, form.Profile).Record
	}
	form.Defaults = chosen.Defaults.Values
	form.DefaultsProblem, _ = l.Explain(e.CheckLimits(l, chosen.Defaults))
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
		v.Text = p.FieldOf(v.Term).FromWords(v.Text, part("stored"))
		if v.Text == part("stored") { // a change of profile may have given it these
			v.Scheme, v.URI = part("scheme"), part("uri")
		} else {
			v = collection.ReadDefault(p.FieldOf(v.Term), v)
		}
		v, _ = v.Clean()
		values = append(values, v)
	}
	return values
}
