package batch

import (
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/msg"
)

func (e edit) replace() error {
	var out rewrite
	for _, v := range e.record.Values {
		text, err := e.replacementOf(v)
		switch {
		case err != nil:
			return err
		case text == v.Text:
			out.keep(v)
		default:
			v = reworded(e.profile.FieldOf(v.Term), v, text)
			if !v.Blank() {
				out.put(v)
			}
		}
	}
	values, twice := out.withoutRepeats()
	if twice != "" {
		return msg.New("batch.cannot.twice", msg.Args{Text: quoted(twice)})
	}
	e.record.Values = values
	return nil
}

func (e edit) replacementOf(v dc.Value) (string, error) {
	switch {
	case e.Reach != Part && e.finds(v):
		return e.Text, nil
	case e.Reach != Part || !e.holds(v) || v.Text == dc.Null:
		return v.Text, nil
	}
	find := e.Find[0]
	// The limit comes before the work, which could otherwise make gigabytes of one value.
	growth := strings.Count(v.Text, find) * (utf8.RuneCountInString(e.Text) - utf8.RuneCountInString(find))
	if utf8.RuneCountInString(v.Text)+growth > dc.MaxValueLength {
		return "", msg.New("batch.cannot.length", msg.Args{Count: dc.MaxValueLength})
	}
	if !hasParts(e.profile.FieldOf(v.Term), v) {
		return clean(strings.ReplaceAll(v.Text, find, e.Text)), nil
	}
	// The names of the parts are not the cataloguer's text.
	parts, text := dcsv.Parse(v.Text), v.Text
	for i, part := range parts {
		if part.Key != "scheme" && strings.Contains(part.Value, find) {
			parts[i].Value = clean(strings.ReplaceAll(part.Value, find, e.Text))
			text = parts.String()
		}
	}
	return text, nil
}
