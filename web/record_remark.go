package web

import (
	"cmp"
	"errors"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/store"
	"claru/views/form"
)

// findings compares a form's record with the rest of the catalogue, and with its files. A failure must not cost the form.
func (s *server) findings(c echo.Context, f *editor.Form, record dc.Record) []catalog.Finding {
	findings, err := s.catalog.Compare(c.Request().Context(), record, f.ComparedWith(), s.siteAddress(c))
	if err != nil {
		s.logFailure(c, err)
	}
	return append(findings, s.catalog.FindLeftovers(record, f.RemovedFiles())...)
}

func remarksOn(l *msg.Locale, f *editor.Form, findings []catalog.Finding) (remarks []form.Remark) {
	if len(findings) == 0 {
		return nil
	}
	rows := f.FilledRows()
	for _, finding := range findings {
		row, v := rows[finding.Position], finding.Value
		remark := form.Remark{Other: finding.Other, Advice: profile.Advice{
			Problem: dc.Problem{Code: finding.Code, Severity: dc.Check, Field: row.Field.ID, Position: finding.Position},
			Text:    l.Format("remark."+finding.Code, findingArgs(l, finding)),
		}}
		switch finding.Code {
		case catalog.VariantCode:
			remark.Button = l.Format("fix.use", msg.Args{Detail: dc.Excerpt(v.Text, 60)})
			remark.Action = editor.Offer{Text: v.Text, Scheme: v.Scheme, URI: v.URI}.Action(row)
		case catalog.LeftoverCode:
			remark.Button, remark.Action = l.Text("row.remove.tip"), editor.Action{Verb: editor.Remove, Target: row.Key}
		case catalog.InverseCode:
			remark.Severity = dc.WouldHelp
			remark.Button = l.Format("remark.inverse.add", msg.Args{Field: f.Profile.LabelOf(l.Lang(), v.Term), Number: finding.Other})
			remark.Action = editor.Action{Verb: editor.SaveAndRelate, Target: row.Key}
		}
		remarks = append(remarks, remark)
	}
	return remarks
}

func findingArgs(l *msg.Locale, finding catalog.Finding) msg.Args {
	quoted := cmp.Or(finding.Title, l.Text("record.untitled"))
	if finding.Other == 0 {
		quoted = finding.Value.Text
	}
	return msg.Args{Text: dc.Excerpt(quoted, 60), Number: finding.Other, Count: finding.Uses}
}

// unseenAfter returns the findings that the page after a save will not show. A saved form has forgotten its removed files.
func (s *server) unseenAfter(c echo.Context, f *editor.Form, action editor.Action, saved dc.Record) []catalog.Finding {
	if action.Verb == editor.SaveAndAdd {
		return s.findings(c, f, saved)
	}
	return s.catalog.FindLeftovers(saved, f.RemovedFiles())
}

// partingNotice gives the first of those.
func (s *server) partingNotice(c echo.Context, f *editor.Form, action editor.Action, saved dc.Record) []ui.Notice {
	for _, finding := range s.unseenAfter(c, f, action, saved) {
		if l := localeOf(c); finding.Code != catalog.InverseCode {
			args := msg.Args{
				Number: saved.Number, Field: f.Profile.Places(l, saved)[finding.Position],
				Text: l.Format("remark."+finding.Code, findingArgs(l, finding)),
			}
			return []ui.Notice{{Message: msg.New("remark.parting", args), Warning: true}}
		}
	}
	return nil
}

// addInverse points the record that a row names back at the one just saved, and says how that went.
func (s *server) addInverse(c echo.Context, saved dc.Record, row *editor.Row) ui.Notice {
	var relation dc.Value
	if row != nil && !row.Removed {
		relation = row.Value
	}
	other, err := s.catalog.AddInverse(c.Request().Context(), saved, relation, s.siteAddress(c), viewerOf(c).Name)
	if err == nil {
		return ui.Notice{Message: msg.New("remark.inverse.added", msg.Args{Number: other})}
	}
	reason, explained := localeOf(c).Explain(err)
	if errors.Is(err, store.ErrNotFound) {
		reason = localeOf(c).Text("remark.inverse.gone")
	} else if !explained {
		s.logFailure(c, err)
		reason = localeOf(c).Text("remark.inverse.failed")
	}
	return ui.Notice{Message: msg.New("remark.inverse.not-added", msg.Args{Text: reason}), Warning: true}
}
