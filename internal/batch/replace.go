package batch

import (
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/msg"
	"claru/internal/search"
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
			if e.Action == Replace && e.Reach != Part && search.Fold(text) != search.Fold(v.Text) {
				v = withoutOrigin(v)
			}
			v = withText(e.profile.FieldOf(v.Term), v, text)
			if !v.Blank() {
				out.put(v)
			}
		}
	}
	values, repeated := out.withoutRepeats()
	if repeated != "" {
		return msg.New("batch.cannot.twice", msg.Args{Text: quoted(repeated)})
	}
	e.record.Values = values
	return nil
}

func (e edit) replacementOf(v dc.Value) (string, error) {
	switch {
	case e.Reach != Part && e.matches(v):
		return e.Text, nil
	case e.Reach != Part || !e.isInField(v) || v.Text == dc.Null:
		return v.Text, nil
	}
	find := e.Find[0]
	// The length is checked before replacing, which could otherwise grow one value to gigabytes.
	growth := strings.Count(v.Text, find) * (utf8.RuneCountInString(e.Text) - utf8.RuneCountInString(find))
	if utf8.RuneCountInString(v.Text)+growth > dc.MaxValueLength {
		return "", msg.New("batch.cannot.length", msg.Args{Count: dc.MaxValueLength})
	}
	if !hasParts(e.profile.FieldOf(v.Term), v) {
		return clean(strings.ReplaceAll(v.Text, find, e.Text)), nil
	}
	// Only the parts' values are changed, since the cataloguer did not type their keys.
	parts, text := dcsv.Parse(v.Text), v.Text
	for i, part := range parts {
		if part.Key != "scheme" && strings.Contains(part.Value, find) {
			parts[i].Value = clean(strings.ReplaceAll(part.Value, find, e.Text))
			text = parts.String()
		}
	}
	return text, nil
}

// withoutOrigin is for a value that is given other words. Its address and its file were those of the old ones.
func withoutOrigin(v dc.Value) dc.Value {
	if v.URI != "" {
		v.URI, v.Scheme = "", ""
	}
	v.File = ""
	return v
}
