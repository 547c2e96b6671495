package editor

import (
	"cmp"
	"errors"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// The names of the inputs that belong to the whole form.
const (
	TokenInput             = "token"
	FirstFormInput         = "first-form"
	ContinuesInput         = "continues"
	ContinuesChecksumInput = "continues-checksum"
	ProfileInput           = "profile"
	CollectionInput        = "collection"
	CollectionIDInput      = "collection-id"
	DescribesInput         = "describes"
	NumberInput            = "number"
	BaseInput              = "base"
	UnavailableInput       = "unavailable"
	PinInput               = "pin"
	StartInput             = "start"
	RecheckInput           = "recheck"
	RowInput               = "row" // repeated: the rows' keys, in order
	ActionInput            = "action"
	SeenInput              = "seen"    // the other person's revision that a clash showed
	ChoicePrefix           = "choice-" // with a field's id: how its clash is settled
)

// What follows [ChoicePrefix] for the questions that are not about a field. No field's id starts with a colon.
const (
	CollectionChoice        = ":collection"
	ProfileChoice           = ":profile"
	RemovedCollectionChoice = ":removed-collection"
)

// errNotAForm means that a post did not come from the cataloguing form.
var errNotAForm = errors.New("not a cataloguing form")

var validKey = regexp.MustCompile(`^[a-zA-Z0-9]{1,64}$`)

// Decode reads a posted form. It refuses nothing that a person can type.
func Decode(post url.Values, profiles profile.Set, options Options) (*Form, error) {
	number, numberErr := strconv.ParseInt(post.Get(NumberInput), 10, 64)
	base, baseErr := strconv.ParseInt(post.Get(BaseInput), 10, 64)
	token := post.Get(TokenInput)
	if numberErr != nil || baseErr != nil || !validKey.MatchString(token) {
		return nil, errNotAForm
	}
	id, _ := dc.Clean(post.Get(ProfileInput))
	f := &Form{
		Profile: profiles.Of(id), Options: options, Token: token, Base: base,
		Pinned: post[PinInput], Start: post.Get(StartInput), Recheck: post.Has(RecheckInput),
		record: dc.Record{Number: number, Profile: cmp.Or(id, profiles.Default().ID)},
		rows:   map[*profile.Field][]*Row{},
	}
	f.record.Collection, _ = dc.Clean(post.Get(CollectionInput))
	f.Earlier = Earlier{First: post.Get(FirstFormInput), Token: post.Get(ContinuesInput), Checksum: post.Get(ContinuesChecksumInput)}
	f.CollectionID, f.Describes = decodeNumber(post.Get(CollectionIDInput)), decodeNumber(post.Get(DescribesInput))
	for _, term := range post[UnavailableInput] {
		term, _ = dc.Clean(term)
		f.record.Unavailable = append(f.record.Unavailable, dc.Term(term))
	}
	seen, parts := map[string]bool{}, postedParts(post)
	for _, key := range post[RowInput] {
		if !validKey.MatchString(key) || seen[key] {
			return nil, errNotAForm
		}
		seen[key] = true
		row := f.decodeRow(key, post, parts[key])
		f.rows[row.Field] = append(f.rows[row.Field], row)
	}
	f.showCommonFields()
	return f, f.decodeFiles(post)
}

// rowReader reads one row's controls from a post.
type rowReader struct {
	*Row
	post url.Values
}

// get returns a control's cleaned text, and marks the row as repaired if a character had to go.
func (r rowReader) get(control Control) string {
	text, repaired := dc.Clean(r.post.Get(r.ID(control)))
	r.Repaired = r.Repaired || repaired
	return text
}

func (r rowReader) has(control Control) bool { return r.post.Has(r.ID(control)) }

func (f *Form) decodeRow(key string, post url.Values, parts []string) *Row {
	r := rowReader{&Row{Key: key}, post}
	r.Field = f.Profile.Field(r.get(FieldControl))
	r.Builder = r.Field.Builder(r.get(BuilderControl))
	r.Removed = r.get(RemovedControl) != ""
	r.Point = r.get(PointControl)
	r.Value = dc.Value{
		Term: r.term(), Text: r.get(TextControl), Lang: r.lang(),
		Scheme: r.get(SchemeControl), URI: r.get(URIControl), Private: r.has(PrivateControl),
	}
	// The term from before a change of profile is forgotten once the cataloguer picks another.
	if r.Value.Term == dc.Term(r.get(WasAsControl)) {
		r.Value.Was = dc.Term(r.get(WasControl))
	}
	stored := r.get(StoredControl)
	r.Value.Text = r.Field.FromWords(r.Value.Text, stored)
	if r.has(FromControl) {
		r.Value.Text = dates.FromWords(r.Value.Text, dateWording(stored))
	}
	if len(parts) == 0 {
		r.unlinkIfRetyped(stored)
	}
	// The posted controls decide, since the profile may have been replaced or removed after the form was opened.
	switch {
	case r.has(FromControl):
		r.readDate(stored, f.Options.WidenYears)
	case len(parts) > 0:
		r.readParts(stored, parts)
	case r.Value.Text != stored:
		r.linkListEntry(stored)
		r.readCoordinates()
	}
	r.readSource(stored)
	return r.Row
}

func (r rowReader) term() dc.Term {
	term := cmp.Or(dc.Term(r.get(TermControl)), r.Field.Term)
	role := r.get(RoleControl)
	switch {
	case !r.has(RoleControl) || role == strings.TrimSpace(ForInput(vocab.RoleName(term))):
		return term
	case role == "":
		return r.Field.Term
	default:
		return vocab.RoleTerm(role)
	}
}

// lang keeps words that name no language, so that checking can ask about them.
func (r rowReader) lang() string {
	if r.post.Get(r.ID(LangControl)) != OtherLanguage {
		return r.get(LangControl)
	}
	typed := r.get(OtherLangControl)
	if tag, known := vocab.LanguageTag(typed); known {
		return tag
	}
	return typed
}

// linkListEntry clears the URI and the scheme that the stored text had from a pick list, and sets those of the new text.
func (r *Row) linkListEntry(stored string) {
	v := &r.Value
	if was, listed := r.Field.List().Find(stored); listed {
		v.URI, v.Scheme = clearIfEqual(v.URI, was.URI), clearIfEqual(v.Scheme, r.Field.ListScheme)
	}
	if now, listed := r.Field.List().Find(v.Text); listed {
		v.URI, v.Scheme = cmp.Or(v.URI, now.URI), cmp.Or(v.Scheme, r.Field.ListScheme)
	}
}

func clearIfEqual(text, unwanted string) string {
	if text == unwanted {
		return ""
	}
	return text
}
