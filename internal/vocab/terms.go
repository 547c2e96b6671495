package vocab

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/dc"
)

// TermNameIn names a term for which a profile has no label: one of Dublin Core's, a role, or one that
// an import made from a column's heading. Any other term stands for itself.
func TermNameIn(lang string, term dc.Term) string {
	switch {
	case term.IsStandard():
		names := termNames[term.Name()]
		return translated(lang, names.english, names.irish)
	case term.IsRole():
		return RoleNameIn(lang, term)
	case term.Prefix() == "local" && term.Name() != "":
		first, size := utf8.DecodeRuneInString(term.Name())
		return string(unicode.ToUpper(first)) + strings.ReplaceAll(term.Name()[size:], "-", " ")
	}
	return string(term)
}

var termNames = map[string]struct{ english, irish string }{
	"abstract":              {"Abstract", "Achoimre"},
	"accessRights":          {"Access rights", "Cearta rochtana"},
	"accrualMethod":         {"Accrual method", "Modh breisithe"},
	"accrualPeriodicity":    {"Accrual periodicity", "Minicíocht bhreisithe"},
	"accrualPolicy":         {"Accrual policy", "Beartas breisithe"},
	"alternative":           {"Alternative title", "Teideal malartach"},
	"audience":              {"Audience", "Spriocphobal"},
	"available":             {"Date available", "Dáta ar fáil"},
	"bibliographicCitation": {"Bibliographic citation", "Lua bibleagrafach"},
	"conformsTo":            {"Conforms to", "Cloíonn sé le"},
	"contributor":           {"Contributor", "Rannchuiditheoir"},
	"coverage":              {"Coverage", "Cumhdach"},
	"created":               {"Date created", "Dáta cruthaithe"},
	"creator":               {"Creator", "Cruthaitheoir"},
	"date":                  {"Date", "Dáta"},
	"dateAccepted":          {"Date accepted", "Dáta glactha"},
	"dateCopyrighted":       {"Date copyrighted", "Dáta cóipchirt"},
	"dateSubmitted":         {"Date submitted", "Dáta curtha isteach"},
	"description":           {"Description", "Cur síos"},
	"educationLevel":        {"Education level", "Leibhéal oideachais"},
	"extent":                {"Extent", "Méid"},
	"format":                {"Format", "Formáid"},
	"hasFormat":             {"Has format", "Tá formáid aige"},
	"hasPart":               {"Has part", "Tá cuid aige"},
	"hasVersion":            {"Has version", "Tá leagan aige"},
	"identifier":            {"Identifier", "Aitheantóir"},
	"instructionalMethod":   {"Instructional method", "Modh teagaisc"},
	"isFormatOf":            {"Is format of", "Is formáid de"},
	"isPartOf":              {"Is part of", "Is cuid de"},
	"isReferencedBy":        {"Is referenced by", "Tagraítear dó in"},
	"isReplacedBy":          {"Is replaced by", "Tá sé seo ina áit"},
	"isRequiredBy":          {"Is required by", "Tá sé de dhíth ar"},
	"isVersionOf":           {"Is version of", "Is leagan de"},
	"issued":                {"Date issued", "Dáta eisiúna"},
	"language":              {"Language", "Teanga"},
	"license":               {"Licence", "Ceadúnas"},
	"mediator":              {"Mediator", "Idirghabhálaí"},
	"medium":                {"Medium", "Meán"},
	"modified":              {"Date modified", "Dáta athraithe"},
	"provenance":            {"Provenance", "Bunáitíocht"},
	"publisher":             {"Publisher", "Foilsitheoir"},
	"references":            {"References", "Tagraíonn sé do"},
	"relation":              {"Relation", "Gaol"},
	"replaces":              {"Replaces", "Tagann sé in áit"},
	"requires":              {"Requires", "Tá gá aige le"},
	"rights":                {"Rights", "Cearta"},
	"rightsHolder":          {"Rights holder", "Sealbhóir cearta"},
	"source":                {"Source", "Foinse"},
	"spatial":               {"Place", "Áit"},
	"subject":               {"Subject", "Ábhar"},
	"tableOfContents":       {"Table of contents", "Clár an ábhair"},
	"temporal":              {"Time period", "Tréimhse ama"},
	"title":                 {"Title", "Teideal"},
	"type":                  {"Type", "Cineál"},
	"valid":                 {"Date valid", "Dáta bailíochta"},
}
