package profileedit

import (
	"encoding/base64"
	"errors"
	"net/url"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// The inputs of the editor as a whole.
const (
	NameEnglishInput = "name-en"
	NameIrishInput   = "name-ga"
	AddStandardInput = "add.standard"
	AddLabelInput    = "add.local"
	AddRefinesInput  = "add.refines"

	idInput       = "id"
	originalInput = "original"
	fieldInput    = "field"
)

// Setting names something about a field that the editor can change. Its label is the message profile-editor.SETTING.
type Setting string

// The settings.
const (
	LabelEnglish Setting = "label-en"
	LabelIrish   Setting = "label-ga"
	HelpEnglish  Setting = "help-en"
	HelpIrish    Setting = "help-ga"
	Section      Setting = "section"
	Obligation   Setting = "obligation"
	Kind         Setting = "kind"
	Refines      Setting = "refines"
	Choices      Setting = "choices"
	Closed       Setting = "closed"
	Repeatable   Setting = "repeatable"
	Common       Setting = "common"
	StaffOnly    Setting = "staff"
	Hidden       Setting = "hidden"

	termSetting  Setting = "term"
	orderSetting Setting = "order"
)

// Input returns the name of the input for one of the field's settings.
func (f *Field) Input(s Setting) string { return "field." + f.ID + "." + string(s) }

// bound ties a setting to where a field keeps it.
type bound[T comparable] struct {
	Setting
	value *T
}

func (f *Field) texts() []bound[string] {
	return []bound[string]{
		{LabelEnglish, &f.Label.English},
		{LabelIrish, &f.Label.Irish},
		{HelpEnglish, &f.Help.English},
		{HelpIrish, &f.Help.Irish},
		{Section, &f.Section},
		{Obligation, (*string)(&f.Obligation)},
		{Kind, (*string)(&f.Kind)},
		{Refines, (*string)(&f.Refines)},
		{Choices, &f.Choices},
	}
}

func (f *Field) ticks() []bound[bool] {
	return []bound[bool]{{Closed, &f.Closed}, {Repeatable, &f.Repeatable}, {Common, &f.Common}, {StaffOnly, &f.StaffOnly}, {Hidden, &f.Hidden}}
}

// Carried returns what the page must send back beside what it shows. The file is encoded so that no browser changes it.
func (d *Draft) Carried() url.Values {
	carried := url.Values{idInput: {d.ID}, originalInput: {base64.RawURLEncoding.EncodeToString(d.original)}}
	for _, f := range d.Fields {
		carried.Add(fieldInput, f.ID)
		if f.IsNew() {
			carried.Set(f.Input(termSetting), string(f.Term))
		}
	}
	return carried
}

// Read returns the draft that a page has posted. It fails only for a post that no page made.
func Read(post url.Values) (*Draft, error) {
	original, err := base64.RawURLEncoding.DecodeString(post.Get(originalInput))
	if err != nil {
		return nil, err
	}
	d, err := open(post.Get(idInput), original)
	if err != nil {
		return nil, err
	}
	d.Name = oneLine(profile.Text{English: post.Get(NameEnglishInput), Irish: post.Get(NameIrishInput)})
	d.Adding = Addition{dc.Term(post.Get(AddStandardInput)), dc.OneLine(post.Get(AddLabelInput)), dc.Term(post.Get(AddRefinesInput))}

	order := post[fieldInput]
	if len(order) > mostPostedFields {
		return nil, errors.New("the post names too many fields")
	}
	for _, id := range order {
		f := d.Field(id)
		if f == nil {
			f = &Field{ID: id}
			f.Term = dc.Term(post.Get(f.Input(termSetting)))
			d.Fields = append(d.Fields, f)
		}
		f.read(post)
	}
	d.sortAs(order)
	return d, nil
}

// mostPostedFields is far more than a profile may have.
const mostPostedFields = 1000

func (f *Field) read(post url.Values) {
	for _, text := range f.texts() {
		if post.Has(f.Input(text.Setting)) {
			*text.value = clean(post.Get(f.Input(text.Setting)))
		}
	}
	for _, tick := range f.ticks() {
		*tick.value = post.Has(f.Input(tick.Setting))
	}
	var choices []string
	for _, line := range f.choices() {
		if choice := dc.OneLine(line); choice != "" {
			choices = append(choices, choice)
		}
	}
	f.Label, f.Choices = oneLine(f.Label), strings.Join(choices, "\n")
}

// sortAs puts the fields of each section in the order of some ids. Any others go last.
func (d *Draft) sortAs(order []string) {
	ranks := map[string]int{}
	for i, id := range order {
		ranks[id] = i - len(order)
	}
	slices.SortStableFunc(d.Fields, func(a, b *Field) int { return ranks[a.ID] - ranks[b.ID] })
	d.groupBySection()
}
