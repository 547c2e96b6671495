package form

import (
	"cmp"

	"github.com/labstack/echo/v4"

	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	formview "claru/views/form"
	"claru/web/internal/visit"
)

// findings compares a form's record with the rest of the catalogue, and with its files. A failure must not cost the form.
func (h *viewer) findings(c echo.Context, f *editor.Form, record dc.Record) []compare.Finding {
	findings, err := h.comparer.Compare(c.Request().Context(), record, f.ComparedWith(), visit.SiteAddress(c))
	if err != nil {
		visit.LogFailure(c, "comparing with the catalogue", err)
	}
	return append(findings, h.comparer.FindLeftovers(record, f.RemovedFiles())...)
}

// remarks returns what the rest of the catalogue says of the form's record. An untouched form gets none.
func (h *viewer) remarks(c echo.Context, f *editor.Form, record dc.Record) []formview.Remark {
	if f.Untouched() {
		return nil
	}
	return remarksOn(visit.Locale(c), f, h.findings(c, f, record))
}

func remarksOn(l *msg.Locale, f *editor.Form, findings []compare.Finding) (remarks []formview.Remark) {
	if len(findings) == 0 {
		return nil
	}
	rows := f.FilledRows()
	for _, finding := range findings {
		row, v := rows[finding.Position], finding.Value
		remark := formview.Remark{Other: finding.Other, Advice: profile.Advice{
			Problem: dc.Problem{Code: finding.Code, Severity: dc.Check, Field: row.Field.ID, Position: finding.Position},
			Text:    l.Format("remark."+finding.Code, findingArgs(l, finding)),
		}}
		switch finding.Code {
		case compare.VariantCode:
			remark.Button = l.Format("fix.use", msg.Args{Detail: dc.Excerpt(v.Text, 60)})
			if v.Private {
				remark.Button += " (" + l.Text("value.private") + ")"
			}
			remark.Action = editor.Offer{Text: v.Text, Scheme: v.Scheme, URI: v.URI, Private: v.Private}.Action(row)
		case compare.TermCode:
			offer := termOffer(row.Field, finding.Term.Term)
			remark.Severity, remark.Button, remark.Action = dc.WouldHelp, l.Text("remark.term.use"), offer.Action(row)
			if offer.Place != nil {
				remark.Button = l.Text("remark.term.place") + " (" + offer.Hint + ")"
			}
		case compare.HalfPrivateCode:
			remark.Button, remark.Action = l.Text("remark.half-private.fix"), editor.ChangeRow{Verb: editor.MakePrivate, Row: row.Key}.Action()
		case compare.LeftoverCode, compare.OrphanCode:
			remark.Button, remark.Action = l.Text("row.remove.tip"), editor.ChangeRow{Verb: editor.Remove, Row: row.Key}.Action()
		case compare.InverseCode:
			remark.Severity = dc.WouldHelp
			remark.Button = l.Format("remark.inverse.add", msg.Args{Field: f.Profile.LabelOf(l.Lang(), v.Term), Number: finding.Other})
			remark.Action = editor.AddInverse{Row: row.Key}.Action()
		}
		remarks = append(remarks, remark)
	}
	return remarks
}

func findingArgs(l *msg.Locale, finding compare.Finding) msg.Args {
	quoted := cmp.Or(finding.Title, l.Text("record.untitled"))
	if finding.Other == 0 {
		quoted = finding.Value.Text
	}
	args := msg.Args{Text: dc.Excerpt(quoted, 60), Number: finding.Other, Count: finding.Uses}
	if finding.Term != nil {
		args.Name = finding.Term.Vocabulary.Name
	}
	return args
}
