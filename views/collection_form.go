package views

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views/collections"
)

// CollectionForm holds a collection as it is typed. A new one has no ID.
type CollectionForm struct {
	ID              int64
	Name            string
	NameProblem     string
	Profile         *profile.Profile
	Profiles        profile.Set
	Languages       []string
	Defaults        []dc.Value // a box each
	DefaultsProblem string
	Pattern         string
	PatternProblem  string
	Next            string
	NextProblem     string
	NextAsOpened    string
	Example         string

	Placing         collections.PlacingForm
	InheritsProfile bool
	Inherited       []dc.Value // the defaults of the collections above
	Reference       string

	pressed collectionAction
	added   dc.Term
}

// collectionAction is a button that changes what the form shows, and saves nothing.
type collectionAction string

const (
	showProfile collectionAction = "profile"
	addDefault  collectionAction = "add"
	showExample collectionAction = "example"
)

// Refused reports whether anything typed has a problem.
func (f *CollectionForm) Refused() bool {
	return f.NameProblem+f.DefaultsProblem+f.PatternProblem+f.NextProblem != "" || f.Placing.Refused()
}

// Press carries out a button's action. The field is the term chosen for a further default.
func (f *CollectionForm) Press(action, field string) {
	f.pressed, f.NameProblem = collectionAction(action), "" // it is too soon to ask for the name
	if f.pressed == addDefault && f.Profile.Knows(dc.Term(field)) {
		f.added = dc.Term(field)
	}
}

// Offer adds an empty box for each of the profile's fields for the elements that has none, and any that was asked for.
func (f *CollectionForm) Offer(elements ...dc.Term) {
	filled := f.Profile.ByField(dc.Record{Values: f.Defaults})
	for _, element := range elements {
		if field := f.Profile.FieldOf(element); !field.IsOther() && filled[field] == nil && field != f.Profile.FieldOf(f.added) {
			f.addBox(field)
		}
	}
	rank := func(v dc.Value) int {
		if i := slices.Index(elements, f.Profile.FieldOf(v.Term).Term.Plain()); i >= 0 {
			return i
		}
		return len(elements)
	}
	slices.SortStableFunc(f.Defaults, func(a, b dc.Value) int { return cmp.Compare(rank(a), rank(b)) })
	if f.added != "" {
		f.addBox(f.Profile.FieldOf(f.added))
	}
}

func (f *CollectionForm) addBox(field *profile.Field) {
	v := dc.Value{Term: cmp.Or(field.Start, field.Term)}
	if field.Language && len(f.Languages) > 0 {
		v.Lang = f.Languages[0]
	}
	f.Defaults = append(f.Defaults, v)
}

// furtherFields leaves out identifiers, which no two records share, and what the system supplies.
func (f *CollectionForm) furtherFields() []*profile.Field {
	return slices.DeleteFunc(f.Profile.FormFields(), func(field *profile.Field) bool {
		return field.ReadOnly() || field.Identifies()
	})
}

func (f *CollectionForm) languagesFor(v dc.Value) []string {
	if v.Lang == "" || slices.Contains(f.Languages, v.Lang) {
		return f.Languages
	}
	return append(slices.Clip(f.Languages), v.Lang)
}

func (f *CollectionForm) labelOf(ctx context.Context, v dc.Value) string {
	return f.Profile.LabelOf(ui.Lang(ctx), v.Term)
}

func (f *CollectionForm) patternHint(ctx context.Context) string {
	if f.Reference != "" {
		return ui.F(ctx, "collection.pattern.coded", msg.Args{Text: f.Reference})
	}
	return ui.T(ctx, "collection.pattern.hint")
}

func (f *CollectionForm) path() string {
	if f.ID == 0 {
		return route.NewCollection.Path()
	}
	return route.Collection.Path(f.ID)
}
