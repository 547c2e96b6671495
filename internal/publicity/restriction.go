package publicity

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Each wording comes with its codes in the OpenAIRE, COAR and EU vocabularies of access.
var (
	closingCodes = regexp.MustCompile(`(?i)semantics/(closed|restricted)Access|access_right/c_(16ec|14cb)|access-right/(restricted|non_public|confidential|sensitive)`)
	embargoCodes = regexp.MustCompile(`(?i)semantics/embargoedAccess|access_right/c_f1cf`)
	closingWords = regexp.MustCompile(`(?i)\b(` + strings.Join([]string{
		`restri[cn]|closed|closure|confidential|private\b|sealed|sensitive|withh[eo]ld|suppressed`,
		`no (public )?access|non-?public|unavailable|inaccessible|^(draft|unpublished|hidden|internal|staff|secret)\W*$`,
		`not (yet |currently |normally )?(for |to be |open to the |available to the )?(public|publish|open|available|accessible|produc|releas|issued|consult|shown|view)`,
		`(do not|cannot be|may not be|must not be|unfit for) (publish|produc|releas|issue|consult|show|view|access)`,
		`(staff|campus|internal|members|family|researchers|permission|reading room|search ?room|on-?site)( use| access)? only`,
		`exempt under|personal data|under review|must apply|n[ií] ceadmhach`,
		`(by|with|needs?|requires?|subject to)( [\pL'’]+){0,3} (permission|consent)|(permission|consent)( \pL+){0,5} (required|needed)`,
		`no (permission|consent)|(permission|consent)( \pL+){0,3} (refused|denied|not given)|part(ly|ially) open|open in part`,
		`(until|go dt[ií]|opens|open after) (\S+ ){0,2}\S*2[01]\d\d|(open|available) (in |from (\S+ ){0,2})?2(0[3-9]|1\d)\d|open after|^(for )?\d+ years`,
		`srian|d[uú]nta|iata\b|faoi (r[uú]n|shrian|ghlas)|r[uú]nda|pr[ií]obh[aá]ideach|le cead|cead (ag teastáil|de dhíth|riachtanach)`,
		`(gan|n[ií]l( aon)?) rochtain|n[ií]l (s[eé] |s[ií] )?(ar f[aá]il|oscailte)|foireann amh[aá]in|don fhoireann amh[aá]in`,
	}, "|") + `)`)
	// This closes even in a statement of copyright.
	closedOutright = regexp.MustCompile(`(?i)^\W*(closed|d[uú]nta)(\W*$| (until|till|to the public|go dt[ií])\b)`)
	embargoWords   = regexp.MustCompile(`(?i)\bembargo`)
	// How long an embargo lasts is left to its date.
	embargoTerms = regexp.MustCompile(`(?i)(\d+[ -]years? )?embargo\w*( (until (\S+ ){0,2}\S*\d{4}|(for|of) \d+ years?))?`)
	// These hold the same words and close nothing.
	harmlessWords = regexp.MustCompile(`(?i)\b(no|not|non|without|free (of|from))[ -]((known|any|access|longer|under|subject to|an) )*` +
		`(restrict\w*|closed|embargo\w*|confidential)( or (restrict|embargo)\w*)?|(restrictions?|embargo): none|` +
		`(gan|n[ií]l)( aon)? sh?rian\pL*|no (permission|consent)( is)? (required|needed)|not sensitive|` +
		`permission (is )?(required|needed) (to|for) (publish|publication|reproduc|cop[yi]|quot|reuse)|` +
		`(reproduc\w+|cop(y|ies|ied|ying)|reused?|quoted) (only |is )?(by|with|needs?|requires?|subject to)\b|` +
		`embargo (has )?(ended|expired|lifted)|private (study|research|use)|closed[ -]caption`)
)

// restriction returns what the record says that keeps it out of public. A private value counts like any other.
// An embargo with a date is left to that date.
func restriction(e *engine.Engine, record dc.Record, embargoDated bool) error {
	own := e.ProfileOf(record)
	for _, field := range own.Fields {
		if len(field.PublicIf) > 0 && !permits(field, own.ByField(record)[field]) {
			return msg.New("publish.obstacle.permission", msg.Args{
				Field: field.Label.In(msg.English().Lang()), Text: strings.Join(field.PublicIf, " / "),
			})
		}
	}
	for _, v := range record.Values {
		closed, embargoed := accessStatedBy(own, v)
		quoted := msg.Args{Text: dc.Excerpt(cmp.Or(v.Text, v.URI), engine.LongestShown)}
		if closed || closesElsewhere(e, own, v) {
			return msg.New("publish.obstacle.restricted", quoted)
		}
		if embargoed && !embargoDated {
			return msg.New("publish.obstacle.embargo", quoted)
		}
	}
	return nil
}

func permits(field *profile.Field, values []dc.Value) bool {
	return len(values) > 0 && !slices.ContainsFunc(values, func(v dc.Value) bool { return !opens(field, v.Text) })
}

func opens(field *profile.Field, text string) bool {
	return slices.ContainsFunc(field.PublicIf, func(open string) bool { return strings.EqualFold(open, text) })
}

// closesElsewhere finds a value that closed the record in another profile, so that a change of profile opens nothing.
func closesElsewhere(e *engine.Engine, own *profile.Profile, v dc.Value) bool {
	term := cmp.Or(v.Was, v.Term)
	if v.Was == "" && term.IsStandard() && own.Knows(term) {
		return false
	}
	for _, p := range e.Profiles {
		field := p.FieldOf(term)
		if len(field.PublicIf) == 0 {
			continue
		}
		if closes(v.Text) {
			return true
		}
		for _, choice := range field.Choices {
			if !opens(field, choice.Value) && strings.HasPrefix(strings.ToLower(v.Text), strings.ToLower(choice.Value)) {
				return true
			}
		}
	}
	return false
}

// accessStatedBy reads words only in a statement of access: in one of copyright, "restricted" is about reuse.
func accessStatedBy(own *profile.Profile, v dc.Value) (closed, embargoed bool) {
	aboutAccess := statesAccess(own, v)
	if !aboutAccess && v.Term.Element() != dc.Rights {
		return false, false
	}
	codes := v.Text + " " + v.URI
	closed, embargoed = closingCodes.MatchString(codes), embargoCodes.MatchString(codes)
	closed = closed || closedOutright.MatchString(v.Text)
	if aboutAccess {
		closed, embargoed = closed || closes(v.Text), embargoed || embargoWords.MatchString(tellingWords(v.Text))
	}
	return closed, embargoed
}

// statesAccess reports whether a value is a free statement of who may see the record.
func statesAccess(own *profile.Profile, v dc.Value) bool {
	field := own.FieldOf(v.Term)
	return len(field.PublicIf) == 0 && (field.Refines == dc.AccessRights || namesAccess(v.Term) || namesAccess(v.Was))
}

func closes(statement string) bool {
	return closingWords.MatchString(embargoTerms.ReplaceAllString(tellingWords(statement), ""))
}

func tellingWords(statement string) string {
	return harmlessWords.ReplaceAllString(strings.Join(strings.Fields(statement), " "), "")
}

// HeedsAccessIn reports whether a condition such as "closed", or the end of an embargo, keeps a record out of public when it is in a term.
func HeedsAccessIn(own *profile.Profile, term dc.Term) bool {
	field := own.FieldOf(term)
	return len(field.PublicIf) > 0 || field.Refines == dc.AccessRights || namesAccess(term) || endsEmbargo(own, dc.Value{Term: term})
}

// namesAccess also knows DSpace's names, such as dc:rights.accessRights and dc:rights.access.
func namesAccess(term dc.Term) bool {
	return term == dc.AccessRights || strings.HasPrefix(strings.ToLower(string(term)), "dc:rights.access")
}
