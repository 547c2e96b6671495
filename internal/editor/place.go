package editor

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Place is what comes with a name from a gazetteer, in rows of its own.
type Place struct {
	OtherName, OtherLang string
	Point                string // in DCSV
}

// addPoint adds a row after a chosen place, with the coordinates that its authority gave.
func (f *Form) addPoint(row *Row, index int) {
	if row.Point == "" {
		return
	}
	point := rowOf(newKey(), row.Field, row.pointValue(row.Point))
	f.rows[row.Field] = slices.Insert(f.rows[row.Field], index+1, point)
	row.Point, f.Focus = "", point.FirstControl()
}

func (r *Row) pointValue(point string) dc.Value {
	return dc.Value{Term: r.Value.Term, Text: point, Scheme: profile.PointScheme, Private: r.Value.Private}
}

// addPlace puts a place's other name and its Point after the row that holds its name, and as private as that.
// It adds nothing that the field has already, and nothing at all if the name has been typed over meanwhile.
func (f *Form) addPlace(c AddPlace) []*profile.Field {
	row, index := f.find(c.Row)
	if row == nil || row.Removed || c.Offer.Place == nil || row.Value.Text != c.Offer.Text {
		return nil
	}
	otherName := dc.Value{Term: row.Value.Term, Text: c.Offer.Place.OtherName, Scheme: row.Value.Scheme, URI: row.Value.URI, Private: row.Value.Private}
	if row.HasLanguage() {
		otherName.Lang = c.Offer.Place.OtherLang
	}
	var added []*Row
	for _, v := range []dc.Value{otherName, row.pointValue(c.Offer.Place.Point)} {
		if v.Text != "" && !slices.ContainsFunc(f.rows[row.Field], func(r *Row) bool { return !r.Removed && r.Value.Text == v.Text }) {
			added = append(added, rowOf(newKey(), row.Field, v))
		}
	}
	f.rows[row.Field] = slices.Insert(f.rows[row.Field], index+1, added...)
	f.Focus = row.FirstControl()
	return []*profile.Field{row.Field}
}
